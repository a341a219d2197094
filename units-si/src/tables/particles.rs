units_core::unit! {
    /// Particle physics and radiation. The dalton and the hartree are CODATA's values of 2022.
    pub mod particles;

    Energy {
        electronvolt "eV" = 1.602_176_634e-19 J, prefixes [micro, milli, kilo, mega, giga, tera, peta], also "electron volt",
            text prefixes si;
        hartree "E_h" = 4.359_744_722_206_0e-18 J, text "Eh", "Ha" for Energy;
    }
    Mass {
        dalton "Da" = 1.660_539_068_92e-27 kg, prefixes [kilo, mega], also "u", "amu", "atomic mass unit",
            text prefixes [giga, tera];
    }
    Length {
        fermi "fermi" = fm;
    }
    Area {
        barn "barn" = 100 fm^2, prefixes [milli, micro, nano, pico, femto],
            text prefixes [atto, zepto], text "b";
    }
    Time {
        shake "shake" = 10 ns;
    }
    Activity {
        curie "Ci" = 37 GBq, prefixes [kilo, milli, micro, nano, pico], text prefixes si;
    }
    AbsorbedDose {
        /// The rad of dosimetry. `rad` is the radian.
        radiation_absorbed_dose "rad_dose" = cGy;
    }
    DoseEquivalent {
        rem "rem" = cSv, prefixes [milli, micro], plural "rem", text prefixes si;
    }
    Exposure {
        roentgen "R" = 2.58e-4 C/kg, prefixes [milli, micro], also "röntgen", text prefixes [kilo];
    }
}
