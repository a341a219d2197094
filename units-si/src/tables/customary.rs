units_core::unit! {
    /// The units of the international yard and pound of 1959.
    pub mod customary in crate::tables;

    Length {
        /// Also called the mil.
        thou "thou" = inch/1000, plural "thou", also "linear mil";
        microinch "µin" as microinch = 1e-6 inch;
        inch "in" as inch = 2.54 cm, also "\"";
        hand "hand" = 4 inch;
        foot "ft" = 12 inch, plural "feet", also "'";
        yard "yd" = 3 ft;
        fathom "ftm" = 6 ft;
        rod "rd" = 16.5 ft;
        chain "ch" = 66 ft;
        furlong "fur" = 10 ch;
        mile "mi" = 1760 yd, also "statute mile";
    }
    Area {
        circular_mil "cmil" = pi/4 thou^2, prefixes [kilo];
        acre "ac" = ch * fur;
    }
    Mass {
        grain "gr" = lb/7000;
        dram "dr" = oz/16;
        /// The avoirdupois ounce.
        ounce "oz" = lb/16;
        /// The avoirdupois pound.
        pound "lb" = 0.453_592_37 kg, also "lbs", "lbm";
        stone "st" = 14 lb;
        short_hundredweight "short_cwt" = 100 lb;
        long_hundredweight "long_cwt" = 112 lb;
        short_ton "short_ton" = 2000 lb, also "US ton";
        long_ton "long_ton" = 2240 lb, also "imperial ton";
        pennyweight "dwt" = 24 gr;
        troy_ounce "ozt" = 20 dwt, also "troy oz";
        troy_pound "lbt" = 12 ozt;
        assay_ton "assay_ton" = mg * short_ton / ozt;
        slug "slug" = lbf * s^2 / ft;
    }
    Speed {
        mile_per_hour "mph" = mi/h, also "MPH";
    }
    Force {
        poundal "pdl" = lb * ft / s^2;
        ounce_force "ozf" = oz * g_n, plural "ounces force";
        pound_force "lbf" = lb * g_n, plural "pounds force";
        kip "kip" = 1000 lbf;
        short_ton_force "tonf" = 2000 lbf, plural "short tons force";
    }
}
