units_core::unit! {
    /// Photometry and optics.
    pub mod light in crate::tables;

    Illuminance {
        footcandle "fc" = lm/ft^2, also "foot candle";
        phot "ph" = lm/cm^2;
    }
    Luminance {
        nit "nit" = cd/m^2;
        stilb "sb" = cd/cm^2;
        lambert "lambert" = sb/pi;
        footlambert "ftL" = cd/ft^2/pi, also "foot lambert";
    }
    RefractivePower {
        dioptre "dpt" = 1/m, also "diopter";
    }
}
