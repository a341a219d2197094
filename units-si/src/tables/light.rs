units_core::unit! {
    /// Photometry and optics.
    pub mod light;

    Illuminance {
        footcandle "fc" = lm/ft^2, also "foot candle";
        phot "ph" = lm/cm^2, text prefixes [milli];
    }
    Luminance {
        nit "nit" = cd/m^2, text prefixes [kilo], text "nt" for Luminance;
        stilb "sb" = cd/cm^2;
        lambert "lambert" = sb/pi, text prefixes [milli];
        footlambert "ftL" = cd/ft^2/pi, also "foot lambert";
    }
    RefractivePower {
        dioptre "dpt" = 1/m, also "diopter";
    }
}
