//! The ways between a gain and a plain ratio, which need the `std` or the `libm` feature.

use crate::engine::algebra::One;
use crate::number::float::Float;
use crate::number::written::half_within;
use crate::quantity::Quantity;
use crate::quantity::sum::Addend;
use crate::unit::log_scale::Logarithmic;

/// The decibels in a tenfold power, and in a tenfold amplitude.
const POWER_DECADE: f64 = 10.0;
const AMPLITUDE_DECADE: f64 = 20.0;

/// Gains, which need the `std` or the `libm` feature. Each method says which ratio it means.
impl<K: Logarithmic, V: Float> Quantity<K, V> {
    /// The ratio of two powers that differ by this gain: 100 for 20 dB.
    ///
    /// ```
    /// use units_si::{levels::{Gain, literals::*}, prelude::*};
    ///
    /// assert_eq!(W!(2.0) * dB!(20.0_f64).power_ratio(), W!(200.0));
    /// assert_eq!(Gain::from_amplitude_ratio(V!(10.0) / V!(1.0)), dB!(20.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn power_ratio(self) -> V {
        ratio_of::<K, V>(self.value, POWER_DECADE)
    }

    /// The ratio of two amplitudes, such as voltages, that differ by this gain: 10 for 20 dB.
    #[inline]
    #[must_use]
    pub fn amplitude_ratio(self) -> V {
        ratio_of::<K, V>(self.value, AMPLITUDE_DECADE)
    }

    /// The gain of this ratio of powers, which is a number or a dimensionless quantity. Zero gives
    /// −∞, and a negative ratio NaN. A gain that only rounding keeps from a whole or a half decibel
    /// counts as that.
    #[inline]
    pub fn from_power_ratio(ratio: impl Addend<One<K>, V>) -> Self {
        Self::raw(gain_of::<K, V>(ratio.number(), POWER_DECADE))
    }

    /// The gain of this ratio of amplitudes, as in [`from_power_ratio`](Self::from_power_ratio).
    #[inline]
    pub fn from_amplitude_ratio(ratio: impl Addend<One<K>, V>) -> Self {
        Self::raw(gain_of::<K, V>(ratio.number(), AMPLITUDE_DECADE))
    }
}

#[inline]
fn ratio_of<K: Logarithmic, V: Float>(stored: V, decade: f64) -> V {
    let decibels = stored.__to_f64() * const { K::DECIBELS.to_f64() };
    V::of(10.0_f64.__powf(decibels / decade))
}

#[inline]
fn gain_of<K: Logarithmic, V: Float>(ratio: V, decade: f64) -> V {
    let decades = ratio.__to_f64().__log10();
    let decibels = decade * decades;
    let decibels = as_written::<V>(decibels, decade, decades.abs()).unwrap_or(decibels);
    V::of(decibels / const { K::DECIBELS.to_f64() })
}

/// The whole number or the half that a `logarithm` stands for, if the rounding of a `V` and of the
/// power that made it is all that parts them. The latter grows with the power's `decades`.
#[inline]
pub(super) fn as_written<V: Float>(logarithm: f64, per_decade: f64, decades: f64) -> Option<f64> {
    let slack = V::__EPSILON.__to_f64() + 4.0 * f64::EPSILON * (decades + 1.0);
    half_within(logarithm, slack * per_decade.abs())
}
