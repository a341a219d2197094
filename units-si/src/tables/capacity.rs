units_core::unit! {
    /// US and imperial measures of volume. A name with no country means the US one.
    pub mod capacity in crate::tables;

    Volume {
        teaspoon "tsp" = tbsp/3;
        tablespoon "tbsp" = fl_oz/2;
        US_fluid_ounce "fl oz" as fl_oz = gal/128, also "fluid ounce", "floz";
        US_gill "gi" = gal/32, also "gill";
        US_cup "cup" = gal/16, also "cups";
        /// The liquid pint.
        US_pint "pt" = gal/8, also "pint";
        /// The liquid quart.
        US_quart "qt" = gal/4, also "quart";
        /// `gal` and "gallon" mean this one, and not the imperial gallon.
        US_gallon "gal" = 231 inch^3, also "gallon", "US gal";
        /// The barrel of petroleum.
        oil_barrel "bbl" = 42 gal, also "barrel";
        dry_pint "dry_pt" = bu/64;
        dry_quart "dry_qt" = bu/32;
        US_peck "pk" = bu/4, also "peck";
        US_bushel "bu" = 2150.42 inch^3, also "bushel";
        imperial_fluid_ounce "imp_fl_oz" = imp_gal/160;
        imperial_gill "imp_gi" = imp_gal/32;
        imperial_pint "imp_pt" = imp_gal/8, also "UK pint";
        imperial_quart "imp_qt" = imp_gal/4;
        imperial_gallon "imp_gal" = 4.546_09 L, also "imp gal", "UK gallon";
        cord "cord" = 128 ft^3;
        register_ton "register_ton" = 100 ft^3;
        acre_foot "acre_ft" = ac * ft, plural "acre feet";
    }
    VolumeFlowRate {
        cubic_foot_per_minute "cfm" = ft^3/min, plural "cubic feet per minute", also "CFM";
        US_gallon_per_minute "gpm" = gal/min, also "GPM";
    }
    FuelEconomy {
        mile_per_US_gallon "mpg" = mi/gal;
    }
}
