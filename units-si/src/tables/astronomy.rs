//! Astronomy. The sidereal and tropical times are NIST's measured values.

use super::everyday::units::literals::*;
use super::metric::units::literals::*;
use crate::quantities::*;

units_core::unit! {
    pub mod units in crate::tables::astronomy;

    Length {
        astronomical_unit "au" = 149_597_870_700 m, also "AU";
        light_year "ly" = 299_792_458 m/s * yr;
        parsec "pc" = 648_000/pi au, prefixes [kilo, mega, giga];
    }
    Angle {
        milliarcsecond "mas" = arcsec/1000;
        microarcsecond "µas" as uas = mas/1000;
    }
    Time {
        sidereal_day "sidereal_d" = 86_164.09 s;
        sidereal_hour "sidereal_h" = sidereal_d/24;
        sidereal_minute "sidereal_min" = sidereal_h/60;
        sidereal_second "sidereal_s" = sidereal_min/60;
        sidereal_year "yr_sidereal" = 3.155_815e7 s;
        tropical_year "yr_tropical" = 3.155_693e7 s;
    }
    SpectralFluxDensity {
        jansky "Jy" = 1e-26 W/(m^2*Hz), prefixes [milli, micro], plural "janskys";
    }
}
