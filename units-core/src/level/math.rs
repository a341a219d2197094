//! The ways between a level and its quantity, and rounding, which need the `std` or the `libm` feature.

use crate::engine::kind::Kind;
use crate::level::gain::as_written;
use crate::level::law::{Law, log10};
use crate::level::{Level, SameQuantity, restate};
use crate::number::Number;
use crate::number::conversion::{Conversion, Converter};
use crate::number::float::Float;
use crate::number::written::half_within;
use crate::quantity::Quantity;
use crate::quantity::shared::rounding_methods;
use crate::unit::log_scale::{DecibelUnit, LevelUnit, Logarithmic};
use crate::unit::measure::Within;
use core::marker::PhantomData;

/// From a multiple of the reference to the stored unit.
struct TimesReference<U>(PhantomData<U>);
/// The way back.
struct OverReference<U>(PhantomData<U>);

impl<U: LevelUnit> Converter for TimesReference<U> {
    const CONVERSION: Conversion = Conversion::by(U::REFERENCE);
}

impl<U: LevelUnit> Converter for OverReference<U> {
    const CONVERSION: Conversion = TimesReference::<U>::CONVERSION.reversed();
}

/// The methods that take logarithms, which need the `std` or the `libm` feature. They work in `f64`.
impl<U: LevelUnit, V: Float> Level<U, V> {
    /// The level of `quantity`. That of zero is −∞, or +∞ on a falling scale. A negative quantity
    /// has no level, and gives NaN. A level that only rounding keeps from a whole number or a half
    /// counts as that, so 3 dBm comes back from its power as exactly 3.
    #[inline]
    pub fn from_quantity<K: Kind + Within<U::Kind>>(quantity: Quantity<K, V>) -> Self {
        let stored = quantity.value.__to_f64();
        let ratio = stored.__convert::<OverReference<U>>();
        // The ratio may be out of the float's range where the quantity is not.
        let decades = if ratio.is_normal() {
            ratio.__log10()
        } else {
            stored.__log10() - const { log10(U::REFERENCE) }
        };
        let reach = decades.abs() + const { log10(U::REFERENCE).abs() };
        let level = U::PER_DECADE * decades;
        let level = as_written::<V>(level, U::PER_DECADE, reach).unwrap_or(level);
        // Adding zero keeps a falling scale from giving `-0.0` at its reference.
        Self::raw(V::of(level + 0.0))
    }

    /// The quantity that has this level. It is never negative, and is zero for −∞ on a rising scale.
    #[inline]
    pub fn to_quantity(self) -> Quantity<U::Kind, V> {
        let decades = self.value.__to_f64() / U::PER_DECADE;
        let ratio = 10.0_f64.__powf(decades);
        let stored = if ratio.is_normal() {
            ratio.__convert::<TimesReference<U>>()
        } else {
            10.0_f64.__powf(decades + const { log10(U::REFERENCE) })
        };
        Quantity::raw(V::of(stored))
    }

    /// The level of unrelated sources together, or `None` if there are none. Their powers add, so
    /// two equal levels give 3.01 dB more, in `dBV` as in `dBm`. A level of −∞ adds nothing, and a
    /// NaN makes the sum NaN.
    ///
    /// ```
    /// use units_si::{Level, levels::literals::*};
    ///
    /// let machines = Level::power_sum([dB_SPL!(80.0); 10]);
    /// assert_eq!(machines, Some(dB_SPL!(90.0)));
    /// ```
    #[must_use]
    pub fn power_sum(levels: impl IntoIterator<Item = Self>) -> Option<Self>
    where
        U: DecibelUnit,
    {
        let decibels = const { U::STEP.times(U::Gain::DECIBELS).to_f64() };
        let per_decade = (10.0 / decibels).copysign(U::PER_DECADE);
        let mut levels = levels.into_iter().map(|level| level.value.__to_f64());
        // Powers are counted in that of the strongest source so far, so that none overflows.
        let mut strongest = levels.next()?;
        let mut total = 1.0_f64;
        for level in levels {
            let decades = if level == strongest { 0.0 } else { (level - strongest) / per_decade };
            if decades > 0.0 {
                total = total * 10.0_f64.__powf(-decades) + 1.0;
                strongest = level;
            } else {
                total += 10.0_f64.__powf(decades);
            }
        }
        Some(Self::raw(V::of(strongest + per_decade * total.__log10())))
    }
}

/// Rounding, which needs the `std` or the `libm` feature. The result stays in the unit `U`.
impl<U: LevelUnit, V: Float> Level<U, V> {
    rounding_methods!(where T: LevelUnit, U::Kind: SameQuantity<T::Kind>);

    #[inline]
    fn rounded<T: LevelUnit>(self, _: T, round: fn(V) -> V) -> Self
    where
        U::Kind: SameQuantity<T::Kind>,
    {
        let count = restate::<U, T, V>(self.value);
        if Law::of::<U>() == Law::of::<T>() || !count.__is_finite() {
            return Self::raw(round(self.value));
        }
        let nearest = half_within(count, V::__ONE);
        let is_meant = |&count: &V| self.is_close(Level::<T, V>::raw(count));
        let count = nearest.filter(is_meant).unwrap_or(count);
        Self::raw(restate::<T, U, V>(round(count)))
    }
}
