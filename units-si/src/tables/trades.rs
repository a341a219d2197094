units_core::unit! {
    /// Typography and textiles.
    pub mod trades in crate::tables;

    Length {
        /// The point of computers. `pt` is the pint.
        point "point" = inch/72;
        pica "pica" = 12 point;
        printers_point "printers_point" = 0.013_837 inch;
        printers_pica "printers_pica" = 12 printers_point;
    }
    LinearMassDensity {
        tex "tex" = g/km, prefixes [deci];
        denier "den" = tex/9;
    }
}
