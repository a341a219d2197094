units_core::unit! {
    /// US and imperial measures of volume. A name with no country means the US one.
    pub mod capacity;

    Volume {
        teaspoon "tsp" = tbsp/3, text "tsp (US)";
        tablespoon "tbsp" = fl_oz/2, text "tbsp (US)", "Tbsp";
        US_fluid_ounce "fl oz" as fl_oz = gal/128, also "fluid ounce", "floz",
            text "fl oz (US)", text "oz (US)" for Volume;
        US_gill "gi" = gal/32, also "gill", text "gi (US)";
        US_cup "cup" = gal/16, also "cups", text "cup (US customary)";
        /// The liquid pint.
        US_pint "pt" = gal/8, also "pint", text "pt (US)";
        /// The liquid quart.
        US_quart "qt" = gal/4, also "quart", text "qt (US)";
        /// `gal` and "gallon" mean this one, and not the imperial gallon.
        US_gallon "gal" = 231 inch^3, also "gallon", "US gal", text prefixes [kilo], text "gal (US)";
        /// The barrel of petroleum.
        oil_barrel "bbl" = 42 gal, also "barrel", text "bbl (oil)", "bbl (US)";
        dry_pint "dry_pt" = bu/64;
        dry_quart "dry_qt" = bu/32;
        US_peck "pk" = bu/4, also "peck", text "pk (US)";
        US_bushel "bu" = 2150.42 inch^3, also "bushel", text "bu (US)";
        imperial_fluid_ounce "imp_fl_oz" = imp_gal/160,
            text "fl oz (imp)", "fl oz (UK)", text "oz (imp)", "oz (UK)" for Volume;
        imperial_gill "imp_gi" = imp_gal/32, text "gi (imp)", "gi (UK)";
        imperial_pint "imp_pt" = imp_gal/8, also "UK pint", text "pt (imp)", "pt (UK)", "UK pt";
        imperial_quart "imp_qt" = imp_gal/4, text "qt (imp)", "qt (UK)";
        imperial_gallon "imp_gal" = 4.546_09 L, also "imp gal", "UK gallon",
            text prefixes [kilo], text "gal (imp)", "gal (UK)", "UK gal";
        cord "cord" = 128 ft^3;
        register_ton "register_ton" = 100 ft^3, text "RT" for Volume;
        acre_foot "acre_ft" = ac * ft, plural "acre feet";
        text cuin "cuin" = inch^3, plural "cuin";
        text cuft "cuft" = ft^3, plural "cuft", text "cf";
        // In the gas trade C, M and MM are Roman numerals.
        text hundred_cubic_feet "Ccf" = 100 ft^3, plural "hundred cubic feet", text "CCF", "ccf";
        text thousand_cubic_feet "Mcf" = 1000 ft^3, plural "thousand cubic feet", text "MCF", "kcf";
        text million_cubic_feet "MMcf" = 1e6 ft^3, plural "million cubic feet", text "MMCF";
    }
    VolumeFlowRate {
        cubic_foot_per_minute "cfm" = ft^3/min, plural "cubic feet per minute", also "CFM";
        US_gallon_per_minute "gpm" = gal/min, also "GPM", text "gpm (US)";
    }
    FuelEconomy {
        mile_per_US_gallon "mpg" = mi/gal, text "mpg (US)", "MPG";
    }
}
