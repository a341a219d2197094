//! Photometry and optics.

use super::customary::units::literals::*;
use super::metric::units::literals::*;
use crate::quantities::*;

units_core::unit! {
    pub mod units in crate::tables::light;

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
