units_core::unit! {
    /// The units that people use beside the SI's own.
    pub mod everyday;

    Dimensionless {
        percent "%" as percent = 1/100, plural "percent", also "per cent";
        permille "‰" as permille = 1/1000, plural "permille", also "per mille",
            text "ppt", "ppth", "part per thousand";
        part_per_million "ppm" = 1e-6, text "PPM";
        part_per_billion "ppb" = 1e-9, text "PPB";
        part_per_trillion "pptr" = 1e-12, text "ppt";
    }
    Angle {
        revolution "rev" = 2*pi rad, also "turn", text "r", "revs";
        degree "°" as deg = rev/360,
            text prefixes [milli, micro, nano], text "Deg", "degs",
            text "degree_north", "degrees_north", "degree_N", "degrees_N", "degree_east", "degrees_east", "degree_E", "degrees_E";
        arcminute "′" as arcmin = deg/60, also "minute of arc", text "amin", text "min", "minute", "m" in sums;
        arcsecond "″" as arcsec = arcmin/60, also "second of arc", also symbol "asec", text "s", "sec", "second" in sums;
        gon "gon" = rev/400, also "gradian";
        /// The artillery mil. The length is `thou`.
        angular_mil "angular_mil" = rev/6400, text "mil", "mils";
    }
    AngularVelocity {
        revolution_per_minute "rpm" = rev/min, also "RPM";
        text revolution_per_second "rps" = rev/s, text "RPS";
        text revolution_per_hour "rph" = rev/h;
    }
    Time {
        minute "min" = 60 s, also "mins", text "m" in sums;
        hour "h" = 60 min, also "hr", "hrs", text "Hr", "Hrs";
        day "d" = 24 h;
        week "wk" = 7 d, text "wks";
        /// `yr` and "year" mean this one.
        Julian_year "yr" = 365.25 d, prefixes [kilo, mega, giga], also "year", "yrs", text "a";
        // A lone `a` is either year to the sources that write it. In `mm/a` it is the Julian one.
        common_year "yr_common" = 365 d, text "a" for Time;
        Gregorian_year "yr_gregorian" = 365.2425 d;
        // "Month" has no one length, so it names both, and the error lists them.
        text Julian_month "mo_julian" = yr/12, text "mo", "month";
        text thirty_day_month "mo_30" = 30 d, text "mo", "month";
    }
    Length {
        micron "micron" = um;
        angstrom "Å" as angstrom = 1e-10 m, also "ångström";
    }
    Area {
        are "are" = dam^2, text "a" for Area;
        hectare "ha" = 100 are;
        text decare "daa" = 10 are;
    }
    Volume {
        litre "L" = dm^3, prefixes [mega, kilo, hecto, deci, centi, milli, micro, nano, pico, femto], also "l", "ℓ", "liter",
            text prefixes si;
        stere "stere" = m^3;
    }
    Mass {
        /// The word "ton" alone names no unit: see also `short_ton` and `long_ton`.
        tonne "t" = 1000 kg, also "metric ton",
            text prefixes [deci, kilo, mega, giga], text "t (metric)", "ton (metric)";
        carat "carat" = 200 mg, text "ct";
    }
    Speed {
        /// Kilometres per hour, as road signs write it.
        kph "kph" = km/h, plural "kph", also "kmh", "kmph", text "KPH", splits "km h";
    }
    Torque {
        /// As data sheets write it. `N*m` also measures an energy.
        newton_metre_of_torque "Nm" = N*m, prefixes [milli, kilo], plural "newton metres of torque",
            text prefixes si, splits "N m";
    }
    Acceleration {
        standard_gravity "g_n" = 9.806_65 m/s^2, text "g0", "gn";
    }
    Force {
        kilogram_force "kgf" = kg * g_n, plural "kilograms force", also "kp", "kilopond";
        gram_force "gf" = g * g_n, plural "grams force", text prefixes [milli];
        tonne_force "tf" = t * g_n, plural "tonnes force", text prefixes [kilo, mega];
    }
}
