units_core::unit! {
    /// The units of the international yard and pound of 1959.
    pub mod customary;

    Length {
        /// Also called the mil.
        thou "thou" = inch/1000, plural "thou", also "linear mil", text "mil", "mils";
        microinch "µin" as microinch = 1e-6 inch;
        inch "in" as inch = 2.54 cm, also "\"";
        hand "hand" = 4 inch, text "hh";
        foot "ft" = 12 inch, plural "feet", also "'";
        yard "yd" = 3 ft, text "yds";
        fathom "ftm" = 6 ft;
        rod "rd" = 16.5 ft;
        chain "ch" = 66 ft;
        furlong "fur" = 10 ch;
        mile "mi" = 1760 yd, also "statute mile", text "mi (statute)";
    }
    Area {
        circular_mil "cmil" = pi/4 thou^2, prefixes [kilo];
        acre "ac" = ch * fur;
        text sqin "sqin" = inch^2, plural "sqin";
        text sqft "sqft" = ft^2, plural "sqft";
        text sqyd "sqyd" = yd^2, plural "sqyd";
        text sqmi "sqmi" = mi^2, plural "sqmi";
    }
    Mass {
        grain "gr" = lb/7000;
        dram "dr" = oz/16;
        /// The avoirdupois ounce.
        ounce "oz" = lb/16, text "oz (avdp)";
        /// The avoirdupois pound.
        pound "lb" = 0.453_592_37 kg, also "lbs", "lbm", text prefixes [kilo], text "lb (avdp)";
        stone "st" = 14 lb;
        short_hundredweight "short_cwt" = 100 lb, text "cwt", "cwt (short)", "cwt (US)";
        long_hundredweight "long_cwt" = 112 lb, text "cwt", "cwt (long)", "cwt (UK)", "cwt (imp)";
        short_ton "short_ton" = 2000 lb, also "US ton", text "ton (short)", "ton (US)", "t (short)", "short tn";
        long_ton "long_ton" = 2240 lb, also "imperial ton",
            text "ton (long)", "ton (UK)", "ton (imp)", "t (long)", "long tn";
        pennyweight "dwt" = 24 gr;
        troy_ounce "ozt" = 20 dwt, also "troy oz", text "oz (troy)";
        troy_pound "lbt" = 12 ozt;
        assay_ton "assay_ton" = mg * short_ton / ozt;
        slug "slug" = lbf * s^2 / ft;
    }
    Speed {
        mile_per_hour "mph" = mi/h, also "MPH";
    }
    Force {
        poundal "pdl" = lb * ft / s^2;
        ounce_force "ozf" = oz * g_n, plural "ounces force", text "oz", "ounce" for Energy | Pressure;
        pound_force "lbf" = lb * g_n, plural "pounds force",
            text prefixes [kilo], text "lb", "lbs", "pound" for Energy | Pressure | Power | PowerDensity;
        kip "kip" = 1000 lbf, text "kipf", "kips";
        short_ton_force "tonf" = 2000 lbf, plural "short tons force",
            text "tf (short)", "tonf (short)", "tonf (US)";
    }
}
