units_core::unit! {
    /// Energy, power and heat. Units that name a temperature or a mean have NIST's measured values.
    pub mod energy;

    Energy {
        watt_hour "Wh" = W*h, prefixes [milli, kilo, mega, giga, tera], also "Whr", text prefixes si;
        /// `cal` and "calorie" mean this one, the thermochemical calorie.
        calorie "cal" = 4.184 J, prefixes [kilo], also "cal_th", "thermochemical calorie",
            text prefixes si, text "cal (th)", text symbol "gram-calorie", "gram-calories", "g-cal";
        /// "Calorie" with a capital means this one.
        food_calorie "Cal" = kcal, also "Calorie", "Calories",
            text symbol "kilogram-calorie", "kilogram-calories";
        International_Table_calorie "cal_IT" = 4.1868 J, prefixes [kilo], text "cal (IT)";
        mean_calorie "cal_mean" = 4.190_02 J, prefixes [kilo], text "cal (mean)";
        calorie_at_15C "cal_15" = 4.1858 J, plural "calories at 15C", text "cal (15 °C)";
        calorie_at_20C "cal_20" = 4.1819 J, plural "calories at 20C", text "cal (20 °C)";
        /// `Btu` means this one, of the International Table.
        British_thermal_unit "Btu" = cal_IT * lb/g * degR/K, also "BTU", "Btus", "BTUs", "Btu_IT",
            text prefixes [kilo, giga], text "btu", "Btu (IT)";
        thermochemical_Btu "Btu_th" = cal * lb/g * degR/K, text "Btu (th)";
        mean_Btu "Btu_mean" = 1055.87 J, text "Btu (mean)";
        Btu_at_39F "Btu_39" = 1059.67 J, plural "Btus at 39F", text "Btu (39 °F)";
        Btu_at_59F "Btu_59" = 1054.804 J, plural "Btus at 59F", text "Btu (59 °F)";
        Btu_at_60F "Btu_60" = 1054.68 J, plural "Btus at 60F", text "Btu (60 °F)";
        // The M is a Roman thousand to some, and mega to others.
        text thousand_Btu "thousand_Btu" = 1000 Btu, plural "thousand Btu", text "MBtu", "MBTU";
        text million_Btu "MMBtu" = 1e6 Btu, plural "million Btu", text "MBtu", "MBTU", "MMBTU";
        EC_therm "therm_EC" = 105.506 MJ, text "therm (EC)";
        US_therm "therm_US" = 1e5 Btu_59, text "therm (US)";
        quad "quad" = 1e15 Btu;
        ton_of_TNT "tTNT" = 1e9 cal, prefixes [kilo, mega], text prefixes [giga];
        tonne_of_oil_equivalent "toe" = 1e10 cal_IT, prefixes [kilo, mega], text prefixes [giga];
    }
    Power {
        /// `hp` and "horsepower" mean this one, the mechanical horsepower.
        horsepower "hp" = 550 ft*lbf/s, plural "horsepower", text "HP", "hp (I)", "hp (mechanical)";
        metric_horsepower "hp_metric" = 75 kgf*m/s, plural "metric horsepower",
            text "PS", "hp (M)", "hp (metric)";
        electric_horsepower "hp_electric" = 746 W, plural "electric horsepower", text "hp (E)", "hp (electric)";
        boiler_horsepower "hp_boiler" = 9809.5 W, plural "boiler horsepower", text "hp (boiler)";
        water_horsepower "hp_water" = 746.043 W, plural "water horsepower", text "hp (water)", "water hp";
        ton_of_refrigeration "ton_refrigeration" = 12_000 Btu/h, text "TR", "TOR", text "RT" for Power;
    }
    RadiantExposure {
        langley "langley" = cal/cm^2, text "Ly" for RadiantExposure;
    }
    ThermalInsulance {
        clo "clo" = 0.155 m^2*K/W, plural "clo";
    }
    ElectricCharge {
        ampere_hour "Ah" = A*h, prefixes [milli], also "amp hour", text prefixes si, text "Ahr";
    }
    ApparentPower {
        volt_ampere "VA" = V*A, prefixes [kilo, mega], text prefixes si;
    }
    ReactivePower {
        var "var" = V*A, prefixes [kilo, mega], also "VAR", "VAr", text prefixes si;
    }
}
