//! Levels, such as 20 dBm.

#[cfg(any(feature = "std", feature = "libm"))]
mod gain;
pub(crate) mod law;
pub(crate) mod literal;
#[cfg(any(feature = "std", feature = "libm"))]
mod math;
pub(crate) mod ops;

use crate::engine::kind::Kind;
use crate::level::law::{Law, Line};
use crate::number::closeness::Closeness;
use crate::number::constant;
use crate::number::float::Float;
use crate::quantity::shared::{float_methods, order_methods};
use crate::unit::log_scale::LevelUnit;
use core::cmp::Ordering;
use core::marker::PhantomData;

/// The logarithm of a quantity over a reference, as a number of the unit `U`: 20 dBm, or 94 dB SPL.
///
/// A level is to a gain as a point is to a length. Two levels subtract to a gain, and a gain moves a
/// level. Levels neither add nor scale; [`power_sum`](Self::power_sum) joins unrelated sources.
///
/// ```
/// use units_si::levels::{literals::*, units::{dBW, dBm}};
/// use units_si::{Level, prelude::*};
///
/// const SENT: Level<dBm> = dBm!(30.0);
/// let received = SENT - dB!(10.0);
/// assert_eq!(received.value_in(dBW), -10.0);
/// assert_eq!(received.to_quantity(), mW!(100.0));
/// ```
#[repr(transparent)]
#[must_use]
pub struct Level<U, V = f64> {
    pub(crate) value: V,
    unit: PhantomData<fn() -> U>,
}

/// Holds for the kind `K` alone, since levels go together only if they are of one quantity.
#[diagnostic::on_unimplemented(
    message = "a level of `{Self}` does not go with a level of `{K}`",
    label = "these are levels of two quantities",
    note = "take `to_quantity()`, work the other quantity out (a power is `voltage * voltage / resistance`), and pass that to `Level::from_quantity`"
)]
pub trait SameQuantity<K> {}

#[diagnostic::do_not_recommend]
impl<K: Kind> SameQuantity<K> for K {}

// With one impl, the compiler would infer the other kind from it, and report a bare mismatch. No
// level is of this type.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<K: Kind> SameQuantity<core::convert::Infallible> for K {}

impl<U, V> Level<U, V> {
    #[inline(always)]
    pub(crate) const fn raw(value: V) -> Self {
        Self { value, unit: PhantomData }
    }
}

impl<U: LevelUnit, V: Float> Level<U, V> {
    /// `value` of the unit `U`.
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        Self::raw(value)
    }

    /// The number of `U`.
    #[inline(always)]
    #[must_use]
    pub const fn value(self) -> V {
        self.value
    }

    /// The number in `unit`: the [`value`](Self::value) after a [`rescale`](Self::rescale).
    #[inline]
    #[must_use]
    pub const fn value_in<T: LevelUnit>(self, unit: T) -> V
    where
        U::Kind: SameQuantity<T::Kind>,
    {
        let _ = unit;
        self.rescale::<T>().value
    }

    /// The same level in the unit `T`. The compiler works the offset out, so this needs no logarithm.
    #[inline]
    pub const fn rescale<T: LevelUnit>(self) -> Level<T, V>
    where
        U::Kind: SameQuantity<T::Kind>,
    {
        Level::raw(restate::<U, T, V>(self.value))
    }

    /// The same level in the nearest float of the type `W`.
    #[inline(always)]
    pub const fn to_float<W: Float>(self) -> Level<U, W> {
        Level::raw(constant::to_float(self.value))
    }

    /// The same level in a float that holds every `V`.
    #[inline]
    pub fn into_number<W: Float + From<V>>(self) -> Level<U, W> {
        Level::raw(self.value.into())
    }

    /// The level that lies the fraction `t` of the way to `other`, on the logarithmic scale.
    #[inline]
    pub fn lerp(self, other: Self, t: V) -> Self {
        Self::raw(self.value * (V::__ONE - t) + other.value * t)
    }

    /// Whether the two differ only by rounding, in their own numbers or in their quantities. So a
    /// level that should be zero is close to zero.
    #[inline]
    #[must_use]
    pub fn is_close<T: LevelUnit>(self, other: Level<T, V>) -> bool
    where
        U::Kind: SameQuantity<T::Kind>,
    {
        let (left, right) = in_one_unit(self, other);
        let scale = V::of(const { Law::of::<U>().rounding_scale(Law::of::<T>()) });
        let mut closeness = Closeness::new();
        closeness.add(left, right);
        closeness.add(scale, scale);
        closeness.holds()
    }

    order_methods!();
    float_methods!();
}

/// A number of `U`, as one of `T`.
#[inline]
pub(crate) const fn restate<U: LevelUnit, T: LevelUnit, V: Float>(value: V) -> V {
    let line = const { Line::between(Law::of::<U>(), Law::of::<T>()) };
    constant::from_f64(line.apply(constant::to_f64(value)))
}

/// The numbers of two levels, in the same one of their units whichever comes first.
#[inline]
fn in_one_unit<U: LevelUnit, T: LevelUnit, V: Float>(a: Level<U, V>, b: Level<T, V>) -> (V, V) {
    if const { Law::of::<U>().precedes(Law::of::<T>()) } {
        (a.value, restate::<T, U, V>(b.value))
    } else {
        (restate::<U, T, V>(a.value), b.value)
    }
}

impl<U: LevelUnit, T: LevelUnit, V: Float> PartialEq<Level<T, V>> for Level<U, V>
where
    U::Kind: SameQuantity<T::Kind>,
{
    #[inline]
    fn eq(&self, other: &Level<T, V>) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

/// The order is that of the numbers, also on a scale that falls as its quantity grows.
impl<U: LevelUnit, T: LevelUnit, V: Float> PartialOrd<Level<T, V>> for Level<U, V>
where
    U::Kind: SameQuantity<T::Kind>,
{
    #[inline]
    fn partial_cmp(&self, other: &Level<T, V>) -> Option<Ordering> {
        let (left, right) = in_one_unit(*self, *other);
        left.partial_cmp(&right)
    }
}

impl<U, V: Clone> Clone for Level<U, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::raw(self.value.clone())
    }
}

impl<U, V: Copy> Copy for Level<U, V> {}

/// The level of the reference: 0 dBm, and not silence.
impl<U: LevelUnit, V: Float> Default for Level<U, V> {
    #[inline]
    fn default() -> Self {
        Self::raw(V::ZERO)
    }
}
