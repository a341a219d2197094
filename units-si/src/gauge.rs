//! Gauge pressure: what a gauge reads above the pressure around it.
//!
//! ```
//! use units_si::gauge::{Ambient, GaugePressurePoint, literals::*};
//! use units_si::prelude::*;
//!
//! let tyre: GaugePressurePoint = barg!(2.0);
//! let absolute: Pressure = (tyre - Ambient) + kPa!(100.0);
//! assert_eq!(absolute, bara!(3.0));
//! ```
//!
//! Only you know the ambient pressure, so no conversion assumes one. The SI's own registry reads
//! these units too.

use crate::quantities::Pressure;
use crate::units::literals::*;

#[doc(inline)]
pub use units::literals;

units_core::quantity! {
    /// The SI, with the origin of gauges.
    pub system Gauge: crate::Si;

    /// The pressure around a gauge, whatever that is.
    #[derive(PartialEq)]
    origin Ambient: Pressure, relative "g";
}

/// What a gauge reads: `psig!(30.0)`.
pub type GaugePressurePoint<V = f64> = crate::Point<Ambient, V>;

units_core::unit! {
    /// The scales of gauges, and the absolute pressures that are written beside them.
    pub mod units;

    Pressure {
        pascal_gauge "Pa(g)" as Pag = Pa, zero Ambient, plural "pascals gauge", also "Pa(gauge)";
        kilopascal_gauge "kPag" = kPa, zero Ambient, plural "kilopascals gauge",
            also "kPa(g)", "kPa(gauge)", "kPaG", text "kPa g", "kPa gauge" for Pressure;
        megapascal_gauge "MPag" = MPa, zero Ambient, plural "megapascals gauge",
            also "MPa(g)", "MPa(gauge)", "MPaG";
        bar_gauge "barg" = bar, zero Ambient, plural "bars gauge",
            also "bar(g)", "bar(gauge)", "barG", "BARG", text "bar g" for Pressure;
        millibar_gauge "mbarg" = mbar, zero Ambient, plural "millibars gauge",
            also "mbar(g)", "mbar(gauge)";
        pound_per_square_inch_gauge "psig" = psi, zero Ambient, plural "pounds per square inch gauge",
            also "psi(g)", "psi(gauge)", "PSIG", "psi gauge", text "psi g" for Pressure;

        /// The psi, written so as to say that a pressure is absolute.
        pound_per_square_inch_absolute "psia" = psi, plural "pounds per square inch absolute",
            also "psi(a)", "psi(abs)", "PSIA", also symbol "psi absolute";
        /// The bar, written so as to say that a pressure is absolute.
        bar_absolute "bara" = bar, plural "bars absolute", also "bar(a)", "bar(abs)", "barA", "BARA";
        text pascal_absolute "Pa(a)" = Pa, plural "pascals absolute", also "Pa(abs)";
        text kilopascal_absolute "kPa(a)" = kPa, plural "kilopascals absolute", also "kPa(abs)", "kPaa";
        text megapascal_absolute "MPa(a)" = MPa, plural "megapascals absolute", also "MPa(abs)", "MPaa";
        text millibar_absolute "mbar(a)" = mbar, plural "millibars absolute", also "mbar(abs)", "mbara";
    }
}
