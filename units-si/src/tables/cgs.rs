units_core::unit! {
    /// The CGS units, each as the SI quantity that corresponds to it.
    pub mod cgs in crate::tables;

    Acceleration {
        galileo "Gal" = cm/s^2, prefixes [milli, micro];
    }
    Force {
        dyne "dyn" as dyne = g*cm/s^2;
    }
    Energy {
        erg "erg" = dyne*cm;
    }
    Pressure {
        barye "Ba" = dyne/cm^2;
    }
    DynamicViscosity {
        poise "P" = Ba*s, prefixes [centi], plural "poise";
    }
    KinematicViscosity {
        stokes "St" = cm^2/s, prefixes [centi];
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
        gilbert "gilbert" = abA/(4*pi);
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
        abohm "abohm" = abV/abA;
        statohm "statohm" = statV/statA;
    }
    Conductance {
        mho "mho" = S, prefixes [milli, micro];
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
        maxwell "Mx" = abV*s;
        unit_pole "unit_pole" = 4*pi Mx;
    }
    MagneticFluxDensity {
        gauss "G" = Mx/cm^2, prefixes [kilo, milli, micro];
        gamma "γ" as gamma = nT;
    }
    MagneticFieldStrength {
        oersted "Oe" = gilbert/cm, prefixes [kilo];
    }
    ElectricDipoleMoment {
        debye "D" = 1e-18 statC*cm;
    }
}
