//! Gains in decibels and nepers, and levels such as dBm and dB SPL.
//!
//! ```
//! use units_si::levels::{Gain, literals::*};
//! use units_si::prelude::*;
//!
//! let loss: Gain = q!(0.25 dB/km) * km!(80.0);
//! let received = dBm!(20.0) - loss;
//! assert_eq!(received.to_quantity(), mW!(1.0));
//! ```
//!
//! [`Level`](crate::Level) says what a level can do. The SI's own registry reads these units too.

use crate::quantities::{
    Area, ElectricCurrent, Energy, Frequency, Irradiance, Power, Pressure, SpectralFluxDensity,
    Temperature, Voltage,
};
use crate::units::literals::*;

pub use all::REGISTRY;
#[doc(inline)]
pub use units::literals;

units_core::quantity! {
    /// The SI, with a base for gains.
    pub system Levels: crate::Si;

    /// The difference of two levels: the logarithm of a ratio. A loss is a negative gain, or one
    /// that is subtracted.
    base Gain = "dB", decibels 1;
    /// The attenuation of a cable or a fibre.
    GainPerLength = Gain / Length => "dB/m";
}

units_core::unit! {
    /// The units of gains and of levels. Later ones are in [`extra_levels`](crate::extra_levels).
    pub mod units;

    include crate::extra_levels for text;

    Gain {
        decibel "dB" = 1;
        /// An amplitude ratio of e, which is 20/ln 10 dB. The factor is rounded to 28 digits.
        neper "Np" = 8.685_889_638_065_036_553_022_578_378;
    }
    Power {
        decibel_milliwatt "dBm" = 1 mW, level 10 log10 in dB, also "dBmW";
        decibel_watt "dBW" = 1 W, level 10 log10 in dB, also "dB(W)";
        decibel_of_sound_power "dB SWL" as dB_SWL = 1 pW, level 10 log10 in dB,
            also "dBSWL", "dB(SWL)", "dB PWL";
    }
    Voltage {
        decibel_volt "dBV" = 1 V, level 20 log10 in dB, also "dB(V)";
        decibel_millivolt "dBmV" = 1 mV, level 20 log10 in dB;
        decibel_microvolt "dBµV" as dBuV = 1 uV, level 20 log10 in dB, also "dB(µV)", "dB(uV)";
        /// Of audio. The reference is √0.6 V, which drives 1 mW through 600 Ω.
        decibel_unloaded "dBu" = 0.774_596_669_241_483_377_035_853_08 V, level 20 log10 in dB,
            plural "decibels unloaded";
    }
    ElectricCurrent {
        decibel_microampere "dBµA" as dBuA = 1 uA, level 20 log10 in dB, also "dB(µA)", "dB(uA)";
    }
    Pressure {
        /// With the reference for air.
        decibel_of_sound_pressure "dB SPL" as dB_SPL = 20 uPa, level 20 log10 in dB,
            also "dBSPL", "dB(SPL)";
    }
    Irradiance {
        decibel_of_sound_intensity "dB SIL" as dB_SIL = 1 pW/m^2, level 10 log10 in dB,
            also "dBSIL", "dB(SIL)";
    }
    Frequency {
        /// Of a bandwidth, or of a carrier over a density of noise.
        decibel_hertz "dBHz" = 1 Hz, level 10 log10 in dB, also "dB-Hz", "dB(Hz)";
    }
    Temperature {
        /// Of a noise temperature.
        decibel_kelvin "dBK" = 1 K, level 10 log10 in dB, also "dB(K)";
    }
    Area {
        /// Of a radar cross-section.
        decibel_square_metre "dBsm" = 1 m^2, level 10 log10 in dB, also "decibel square meter";
    }
    Energy {
        /// Of a power per bandwidth, which has the dimension of an energy.
        decibel_milliwatt_per_hertz "dBm/Hz" as dBm_per_Hz = 1 mW/Hz, level 10 log10 in dB,
            also "dBmW/Hz";
    }
    SpectralFluxDensity {
        /// Of astronomy: 8.90 at 1 Jy, and less for a brighter source.
        AB_magnitude "ABmag" = 3_630.780_547_701_013_424_673_712 Jy, level -2.5 log10,
            also "AB mag", "mag AB", "mag(AB)";
    }
}

units_core::unit! {
    mod all for Levels;

    include crate::units;
    include units;
}
