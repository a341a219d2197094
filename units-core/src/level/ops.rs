//! Sums and differences of levels and gains, and the messages for what a level cannot do.

use crate::level::{Level, SameQuantity, restate};
use crate::number::constant;
use crate::number::conversion::{Conversion, Converter};
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::unit::log_scale::{DecibelUnit, LevelUnit};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, Mul, Sub, SubAssign};

/// From a difference in `U` to a gain's stored unit.
struct ToGain<U>(PhantomData<U>);
/// The way back.
struct FromGain<U>(PhantomData<U>);

impl<U: DecibelUnit> Converter for ToGain<U> {
    const CONVERSION: Conversion = Conversion::by(U::STEP);
}

impl<U: DecibelUnit> Converter for FromGain<U> {
    const CONVERSION: Conversion = ToGain::<U>::CONVERSION.reversed();
}

impl<U: DecibelUnit, V: Float> Level<U, V> {
    /// `self + gain`, in a `const` item.
    #[inline]
    pub const fn const_add(self, gain: Quantity<U::Gain, V>) -> Self {
        Self::raw(constant::add(self.value, constant::convert::<V, FromGain<U>>(gain.value)))
    }

    /// `self - gain`, in a `const` item.
    #[inline]
    pub const fn const_sub(self, gain: Quantity<U::Gain, V>) -> Self {
        Self::raw(constant::sub(self.value, constant::convert::<V, FromGain<U>>(gain.value)))
    }
}

/// What can be added to a `Level<U, V>`: a gain.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a level",
    label = "only a gain moves a level",
    note = "two levels do not add: for unrelated sources write `Level::power_sum([a, b])`, and for a step a gain, such as `dB!(3.0)`",
    note = "a level has gains only if its row ends in `in dB` or the like"
)]
pub trait LevelShift<U, V> {
    #[doc(hidden)]
    fn steps(self) -> V;
}

#[diagnostic::do_not_recommend]
impl<U: DecibelUnit<Gain = K>, K, V: Float> LevelShift<U, V> for Quantity<K, V> {
    #[inline(always)]
    fn steps(self) -> V {
        self.value.__convert::<FromGain<U>>()
    }
}

/// What can be subtracted from a `Level<U, V>`: a gain, or a level of the same quantity.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from a level",
    label = "this needs a gain, such as `dB!(3.0)`, or a level of the same quantity",
    note = "to take a quantity away, subtract it from `level.to_quantity()`",
    note = "a level has gains only if its row ends in `in dB` or the like"
)]
pub trait LevelSubtrahend<U, V> {
    /// The difference.
    type Output;
    #[doc(hidden)]
    fn apply(self, left: V) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<U: DecibelUnit<Gain = K>, K, V: Float> LevelSubtrahend<U, V> for Quantity<K, V> {
    type Output = Level<U, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Level::raw(left - LevelShift::<U, V>::steps(self))
    }
}

impl<U: DecibelUnit, T: LevelUnit, V: Float> LevelSubtrahend<U, V> for Level<T, V>
where
    T::Kind: SameQuantity<U::Kind>,
{
    type Output = Quantity<U::Gain, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Quantity::raw((left - restate::<T, U, V>(self.value)).__convert::<ToGain<U>>())
    }
}

impl<U, V: Float, R: LevelShift<U, V>> Add<R> for Level<U, V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, gain: R) -> Self {
        Self::raw(self.value + gain.steps())
    }
}

impl<U, V, R: LevelSubtrahend<U, V>> Sub<R> for Level<U, V> {
    type Output = R::Output;

    #[inline(always)]
    fn sub(self, right: R) -> R::Output {
        right.apply(self.value)
    }
}

impl<U, V: Float, R: LevelShift<U, V>> AddAssign<R> for Level<U, V> {
    #[inline(always)]
    fn add_assign(&mut self, gain: R) {
        self.value = self.value + gain.steps();
    }
}

impl<U, V: Float, R: LevelShift<U, V>> SubAssign<R> for Level<U, V> {
    #[inline(always)]
    fn sub_assign(&mut self, gain: R) {
        self.value = self.value - gain.steps();
    }
}

/// Has no impl. It gives its message to a product with a level, and to a sum of levels.
#[diagnostic::on_unimplemented(
    message = "levels cannot be multiplied, divided or summed",
    label = "a level is a logarithm, not an amount",
    note = "for twice the power write `level + Gain::from_power_ratio(2.0)`, for unrelated sources `Level::power_sum(levels)`, and for the amount `level.to_quantity()`"
)]
pub trait Amount {
    fn refuse() -> !;
}

macro_rules! refusals {
    ($($trait:ident $method:ident [$($right:ident)?] $left:ty, $operand:ty, $refuser:ty;)*) => {$(
        #[doc(hidden)]
        impl<U, V $(, $right)?> $trait<$operand> for $left where $refuser: Amount {
            type Output = Level<U, V>;

            fn $method(self, _: $operand) -> Level<U, V> {
                <$refuser>::refuse()
            }
        }
    )*};
}

refusals! {
    Mul mul [] f64, Level<U, V>, U;
    Mul mul [R] Level<U, V>, R, R;
    Div div [R] Level<U, V>, R, R;
}

#[doc(hidden)]
impl<U: Amount, V, R> Sum<R> for Level<U, V> {
    fn sum<I>(_: I) -> Self {
        U::refuse()
    }
}
