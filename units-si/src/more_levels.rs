//! The gains and levels that came after [`levels`](crate::levels), whose names are fixed.

use crate::levels::Gain;
use crate::quantities::Time;
use crate::units::literals::s;

units_core::unit! {
    /// More units of gains and of levels. This module grows, so import from it by name. The SI's own
    /// registry reads these too.
    ///
    /// ```
    /// use units_si::extra_levels::dBi;
    /// use units_si::levels::literals::*;
    ///
    /// assert_eq!(dBm!(20.0) + dBi!(6.0), dBm!(26.0));
    /// ```
    pub mod extra_levels;

    Gain {
        /// Of an antenna, over one that radiates equally in all directions.
        decibel_isotropic "dBi" = 1, plural "decibels isotropic",
            refuses "dBd" because "a gain in dBd is 2.15 dB less than the same in dBi: add 2.15 and write dBi";
        /// Of a spur or a sideband, over its carrier.
        decibel_relative_to_carrier "dBc" = 1, plural "decibels relative to carrier";
    }
    Time {
        // Phase noise. As a gain over a frequency, it would convert as if it were linear.
        text decibel_relative_to_carrier_per_hertz "dBc/Hz" = 1 s, level 10 log10,
            plural "decibels relative to carrier per hertz";
    }
}
