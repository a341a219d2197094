units_core::unit! {
    /// Pressure and permeation. Units that name a temperature have NIST's measured values.
    pub mod pressure;

    Pressure {
        bar "bar" = 100 kPa, prefixes [mega, kilo, milli, micro], text prefixes [giga, deci, centi, nano, pico];
        // As weather reports write it. To a physicist `mb` is the millibarn.
        text weather_millibar "mb" = mbar;
        atmosphere "atm" = 101_325 Pa, also "standard atmosphere", text prefixes [milli, micro];
        technical_atmosphere "at" = kgf/cm^2;
        torr "Torr" = atm/760, plural "torr", prefixes [milli], text prefixes si;
        pound_per_square_inch "psi" = lbf/inch^2, also "PSI", text prefixes [kilo, mega], text "Psi";
        pound_per_square_foot "psf" = lbf/ft^2;
        kip_per_square_inch "ksi" = 1000 psi;
        /// The conventional one, of mercury at 13.5951 g/cm³ under standard gravity.
        millimetre_of_mercury "mmHg" = 13.5951 g/cm^3 * g_n * mm, also "millimeter of mercury", "mm Hg";
        centimetre_of_mercury "cmHg" = 10 mmHg, also "centimeter of mercury", text "cm Hg";
        inch_of_mercury "inHg" = mmHg * inch/mm, also "in Hg";
        foot_of_mercury "ftHg" = 12 inHg, plural "feet of mercury", text "ft Hg";
        /// The conventional one, of water at 1 g/cm³ under standard gravity.
        millimetre_of_water "mmH2O" = g/cm^3 * g_n * mm, also "millimeter of water", "mm H2O",
            text "mmWC", "mm wc", "mm wg";
        centimetre_of_water "cmH2O" = 10 mmH2O, also "centimeter of water", "cm H2O", text "cm wc", "cm wg";
        inch_of_water "inH2O" = mmH2O * inch/mm, also "in H2O",
            text "inWC", "in wc", "in wg", "inch wc", "inch H2O", "inches H2O";
        foot_of_water "ftH2O" = 12 inH2O, plural "feet of water", also "ft H2O";
        inch_of_mercury_at_32F "inHg_32" = 3386.38 Pa, text "inHg (32 °F)";
        inch_of_mercury_at_60F "inHg_60" = 3376.85 Pa, text "inHg (60 °F)";
        centimetre_of_water_at_4C "cmH2O_4" = 98.0638 Pa, text "cmH2O (4 °C)";
        inch_of_water_at_39F "inH2O_39" = 249.082 Pa, text "inH2O (39.2 °F)", "inH2O (4 °C)";
        inch_of_water_at_60F "inH2O_60" = 248.84 Pa, text "inH2O (60 °F)";
    }
    IntrinsicPermeability {
        darcy "darcy" = mPa*s * cm^2/s / atm, prefixes [milli], plural "darcys",
            text prefixes [micro, nano], text "D" for IntrinsicPermeability;
    }
    WaterVapourPermeance {
        /// The US perm at 0 °C.
        perm "perm" = 5.721_35e-11 kg/(Pa*s*m^2);
        perm_at_23C "perm_23" = 5.745_25e-11 kg/(Pa*s*m^2), plural "perms at 23C";
    }
}
