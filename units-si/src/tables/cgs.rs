units_core::unit! {
    /// The CGS units, each as the SI quantity that corresponds to it.
    pub mod cgs;

    Acceleration {
        galileo "Gal" = cm/s^2, prefixes [milli, micro], text prefixes [nano];
    }
    Force {
        dyne "dyn" as dyne = g*cm/s^2, text prefixes si;
    }
    Energy {
        erg "erg" = dyne*cm, text prefixes si;
    }
    Pressure {
        barye "Ba" = dyne/cm^2;
    }
    DynamicViscosity {
        poise "P" = Ba*s, prefixes [centi], plural "poise", text prefixes [kilo, deca, milli, micro];
    }
    KinematicViscosity {
        stokes "St" = cm^2/s, prefixes [centi], text prefixes [kilo, deci, milli, micro, nano];
    }
    Fluidity {
        rhe "rhe" = 1/P;
    }
    Wavenumber {
        kayser "kayser" = 1/cm;
    }
    ElectricCurrent {
        abampere "abA" = 10 A, also "Bi", "biot";
        statampere "statA" = statC/s;
        gilbert "gilbert" = abA/(4*pi), text "Gb" for ElectricCurrent;
    }
    ElectricCharge {
        abcoulomb "abC" = abA*s;
        statcoulomb "statC" = abC/29_979_245_800, also "Fr", "franklin";
    }
    Voltage {
        abvolt "abV" = erg/abC;
        statvolt "statV" = erg/statC;
    }
    Resistance {
        abohm "abohm" = abV/abA, text "abΩ";
        statohm "statohm" = statV/statA, text "statΩ";
    }
    Conductance {
        mho "mho" = S, prefixes [milli, micro], text prefixes si, text "℧";
        abmho "abmho" = 1/abohm;
        statmho "statmho" = 1/statohm;
    }
    Capacitance {
        abfarad "abF" = abC/abV;
        statfarad "statF" = statC/statV;
    }
    Inductance {
        abhenry "abH" = abohm*s, also "abhenrys";
        stathenry "statH" = statohm*s;
    }
    MagneticFlux {
        maxwell "Mx" = abV*s, text prefixes [mega, kilo];
        unit_pole "unit_pole" = 4*pi Mx;
    }
    MagneticFluxDensity {
        gauss "G" = Mx/cm^2, prefixes [kilo, milli, micro], text prefixes [mega, nano], text "Gs";
        gamma "γ" as gamma = nT;
    }
    MagneticFieldStrength {
        oersted "Oe" = gilbert/cm, prefixes [kilo], text prefixes si;
    }
    ElectricDipoleMoment {
        debye "D" = 1e-18 statC*cm;
    }
}
