units_core::unit! {
    /// Typography and textiles.
    pub mod trades;

    Length {
        /// The point of computers. `pt` is the pint.
        point "point" = inch/72, text "pt";
        pica "pica" = 12 point;
        text twip "twip" = point/20;
        printers_point "printers_point" = 0.013_837 inch, text "pt";
        printers_pica "printers_pica" = 12 printers_point;
    }
    LinearMassDensity {
        tex "tex" = g/km, prefixes [deci], text prefixes [kilo, milli];
        denier "den" = tex/9;
    }
}
