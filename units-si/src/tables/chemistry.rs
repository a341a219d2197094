units_core::unit! {
    /// Chemistry and the clinic.
    pub mod chemistry;

    MolarConcentration {
        molar "M" = mol/L, prefixes [milli, micro, nano, pico, femto], plural "molar",
            text prefixes [atto, zepto];
    }
    Molality {
        molal "molal" = mol/kg, plural "molal", text prefixes [milli, micro];
    }
    AmountOfSubstance {
        pound_mole "lbmol" = mol * lb/g, text prefixes [kilo], text "lb-mol", "lb-mole";
        text thousand_moles "kilogram-mole" = kmol, plural "thousand moles", text symbol "kilogram-moles";
    }
    EquivalentAmount {
        equivalent "Eq" as eq = mol, prefixes [milli, micro], text prefixes si,
            text symbol "gram-equivalent", "gram-equivalents";
    }
    OsmoticAmount {
        osmole "Osm" = mol, prefixes [milli], also "Osmol", "osmol", text prefixes si;
    }
    Time {
        /// Of sedimentation. `S` is the siemens, and `Sv` the sievert.
        svedberg "svedberg" = 1e-13 s;
    }
    Length {
        /// The outer diameter of a catheter.
        French_gauge "French_gauge" = 1/3 mm, plural "French gauge";
    }
    ElectricCharge {
        /// A mole of elementary charges.
        faraday "faraday" = 1.602_176_634e-19 * 6.022_140_76e23 C;
    }
    CatalyticActivity {
        /// The international unit of a drug differs from drug to drug, and is no unit here.
        enzyme_unit "U" as enzyme_unit = umol/min, text prefixes [kilo, milli, micro];
    }
    Mass {
        /// The microgram, as prescriptions write it.
        clinical_microgram "mcg" = ug;
    }
    Volume {
        /// The cubic centimetre, as syringes and engines are marked.
        cc "cc" = cm^3;
        /// The microlitre, as laboratory reports write it.
        clinical_microlitre "mcL" = uL, also "clinical microliter";
    }
}
