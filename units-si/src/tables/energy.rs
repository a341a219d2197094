units_core::unit! {
    /// Energy, power and heat. Units that name a temperature or a mean have NIST's measured values.
    pub mod energy in crate::tables;

    Energy {
        watt_hour "Wh" = W*h, prefixes [milli, kilo, mega, giga, tera], also "Whr";
        /// `cal` and "calorie" mean this one, the thermochemical calorie.
        calorie "cal" = 4.184 J, prefixes [kilo], also "cal_th", "thermochemical calorie";
        /// "Calorie" with a capital means this one.
        food_calorie "Cal" = kcal, also "Calorie", "Calories";
        International_Table_calorie "cal_IT" = 4.1868 J, prefixes [kilo];
        mean_calorie "cal_mean" = 4.190_02 J, prefixes [kilo];
        calorie_at_15C "cal_15" = 4.1858 J, plural "calories at 15C";
        calorie_at_20C "cal_20" = 4.1819 J, plural "calories at 20C";
        /// `Btu` means this one, of the International Table.
        British_thermal_unit "Btu" = cal_IT * lb/g * degR/K, also "BTU", "Btus", "BTUs", "Btu_IT";
        thermochemical_Btu "Btu_th" = cal * lb/g * degR/K;
        mean_Btu "Btu_mean" = 1055.87 J;
        Btu_at_39F "Btu_39" = 1059.67 J, plural "Btus at 39F";
        Btu_at_59F "Btu_59" = 1054.804 J, plural "Btus at 59F";
        Btu_at_60F "Btu_60" = 1054.68 J, plural "Btus at 60F";
        EC_therm "therm_EC" = 105.506 MJ;
        US_therm "therm_US" = 1e5 Btu_59;
        quad "quad" = 1e15 Btu;
        ton_of_TNT "tTNT" = 1e9 cal, prefixes [kilo, mega];
        tonne_of_oil_equivalent "toe" = 1e10 cal_IT, prefixes [kilo, mega];
    }
    Power {
        /// `hp` and "horsepower" mean this one, the mechanical horsepower.
        horsepower "hp" = 550 ft*lbf/s, plural "horsepower";
        metric_horsepower "hp_metric" = 75 kgf*m/s, plural "metric horsepower";
        electric_horsepower "hp_electric" = 746 W, plural "electric horsepower";
        boiler_horsepower "hp_boiler" = 9809.5 W, plural "boiler horsepower";
        water_horsepower "hp_water" = 746.043 W, plural "water horsepower";
        ton_of_refrigeration "ton_refrigeration" = 12_000 Btu/h;
    }
    RadiantExposure {
        langley "langley" = cal/cm^2;
    }
    ThermalInsulance {
        clo "clo" = 0.155 m^2*K/W, plural "clo";
    }
    ElectricCharge {
        ampere_hour "Ah" = A*h, prefixes [milli], also "amp hour";
    }
    ApparentPower {
        volt_ampere "VA" = V*A, prefixes [kilo, mega];
    }
    ReactivePower {
        var "var" = V*A, prefixes [kilo, mega], also "VAR", "VAr";
    }
}
