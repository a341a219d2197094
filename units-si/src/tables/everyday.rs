units_core::unit! {
    /// The units that people use beside the SI's own.
    pub mod everyday in crate::tables;

    Dimensionless {
        percent "%" as percent = 1/100, plural "percent", also "per cent";
        permille "‰" as permille = 1/1000, plural "permille", also "per mille";
        part_per_million "ppm" = 1e-6;
        part_per_billion "ppb" = 1e-9;
        part_per_trillion "pptr" = 1e-12;
    }
    Angle {
        revolution "rev" = 2*pi rad, also "turn";
        degree "°" as deg = rev/360;
        arcminute "′" as arcmin = deg/60, also "minute of arc";
        arcsecond "″" as arcsec = arcmin/60, also "second of arc";
        gon "gon" = rev/400, also "gradian";
        /// The artillery mil. The length is `thou`.
        angular_mil "angular_mil" = rev/6400;
    }
    AngularVelocity {
        revolution_per_minute "rpm" = rev/min, also "RPM";
    }
    Time {
        minute "min" = 60 s, also "mins";
        hour "h" = 60 min, also "hr", "hrs";
        day "d" = 24 h;
        week "wk" = 7 d;
        /// `yr` and "year" mean this one.
        Julian_year "yr" = 365.25 d, prefixes [kilo, mega, giga], also "year", "yrs";
        common_year "yr_common" = 365 d;
        Gregorian_year "yr_gregorian" = 365.2425 d;
    }
    Length {
        micron "micron" = um;
        angstrom "Å" as angstrom = 1e-10 m, also "ångström";
    }
    Area {
        are "are" = dam^2;
        hectare "ha" = 100 are;
    }
    Volume {
        litre "L" = dm^3, prefixes [mega, kilo, hecto, deci, centi, milli, micro, nano, pico, femto], also "l", "ℓ", "liter";
        stere "stere" = m^3;
    }
    Mass {
        /// The word "ton" alone names no unit: see also `short_ton` and `long_ton`.
        tonne "t" = 1000 kg, also "metric ton";
        carat "carat" = 200 mg;
    }
    Speed {
        /// Kilometres per hour, as road signs write it.
        kph "kph" = km/h, plural "kph", also "kmh", "kmph";
    }
    Torque {
        /// As data sheets write it. `N*m` also measures an energy.
        newton_metre_of_torque "Nm" = N*m, prefixes [milli, kilo], plural "newton metres of torque";
    }
    Acceleration {
        standard_gravity "g_n" = 9.806_65 m/s^2;
    }
    Force {
        kilogram_force "kgf" = kg * g_n, plural "kilograms force", also "kp", "kilopond";
        gram_force "gf" = g * g_n, plural "grams force";
        tonne_force "tf" = t * g_n, plural "tonnes force";
    }
}
