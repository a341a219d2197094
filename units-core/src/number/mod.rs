//! The number types that a quantity can hold.

pub(crate) mod abs;
pub(crate) mod closeness;
pub(crate) mod components;
pub(crate) mod composite;
pub(crate) mod constant;
pub(crate) mod conversion;
pub(crate) mod digits;
pub(crate) mod elementary;
pub(crate) mod flat_scale;
pub(crate) mod float;
mod in_place;
pub(crate) mod primitive;
pub(crate) mod reading;
pub(crate) mod recode;
pub(crate) mod rescale;
pub(crate) mod scaling;
pub(crate) mod square;
pub(crate) mod unit_change;
pub(crate) mod written;

use crate::number::conversion::{Conversion, Converter};
use crate::number::float::FloatValue;
use crate::number::unit_change::{Linear, UnitChange};
use core::convert::Infallible;
use core::fmt::Display;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Sub};

/// A type that can be the number of a scalar quantity. It need not be `Copy`.
///
/// Every primitive float and integer is one. A type of your own needs the four operators and two
/// methods. The traits of [`numbers`](crate::numbers) give it more.
///
/// ```
/// # use core::ops::{Add, Div, Mul, Sub};
/// use units_si::{Conversion, Number, prelude::*};
///
/// /// A value and its derivative.
/// #[derive(Clone, Debug, PartialEq)]
/// struct Dual(f64, f64);
/// # impl Add for Dual { type Output = Self; fn add(self, b: Self) -> Self { Dual(self.0 + b.0, self.1 + b.1) } }
/// # impl Sub for Dual { type Output = Self; fn sub(self, b: Self) -> Self { Dual(self.0 - b.0, self.1 - b.1) } }
/// # impl Mul for Dual { type Output = Self; fn mul(self, b: Self) -> Self { Dual(self.0 * b.0, self.1 * b.0 + self.0 * b.1) } }
/// # impl Div for Dual { type Output = Self; fn div(self, b: Self) -> Self { Dual(self.0 / b.0, (self.1 * b.0 - self.0 * b.1) / (b.0 * b.0)) } }
///
/// impl Number for Dual {
///     fn one(&self) -> Self {
///         Dual(1.0, 0.0)
///     }
///
///     fn scale(self, by: &Conversion) -> Self {
///         Dual(self.0.scale(by), self.1.scale(by))
///     }
/// }
///
/// let side = km!(Dual(3.0, 1.0));
/// assert_eq!(side.powi::<2>().value_in(q!(km^2)), Dual(9.0, 6.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the number of a scalar quantity",
    label = "not a scalar number",
    note = "an array belongs in a vector quantity, such as `vector::Force`",
    note = "a number type of your own implements `Number`, and a vector type `Components`"
)]
pub trait Number:
    Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    /// Whether the type holds only whole numbers. If so, a conversion whose factor is not whole
    /// does not build.
    const WHOLE: bool = false;

    /// The number 1, in the shape of `self` if the type has shapes.
    #[must_use]
    fn one(&self) -> Self;

    /// Multiplies by a unit's factor. A type that is made of numbers scales each of them.
    #[must_use]
    fn scale(self, by: &Conversion) -> Self;

    /// `self` to the power `exponent`, for [`Quantity::powi`](crate::Quantity::powi).
    ///
    /// By default it is a repeated product. Override it if the type has a power of its own: the
    /// square of an interval from -1 to 2 starts at 0, while its product with itself starts at -2.
    #[inline(always)]
    #[must_use]
    fn whole_power(self, exponent: i32) -> Self {
        if exponent == 2 { self.clone().__mul(self) } else { repeated_product(self, exponent) }
    }

    /// Takes the number to another unit, or to or from a scale.
    ///
    /// By default it is [`scale`](Self::scale) and a sum, which round twice. A type that can do
    /// better calls [`by.exactly`](UnitChange::exactly), or passes its parts to
    /// [`by.apply`](UnitChange::apply).
    #[inline(always)]
    #[must_use]
    #[track_caller]
    fn change_unit(self, by: &impl UnitChange) -> Self {
        by.__in_steps(self)
    }

    /// The float that this number is, for a float or a type that only wraps one. With
    /// [`from_wrapped_float`](Self::from_wrapped_float), it makes the type print, and convert on a
    /// scale, as that float does.
    #[inline(always)]
    fn wrapped_float(&self) -> Option<FloatValue> {
        None
    }

    /// The inverse of [`wrapped_float`](Self::wrapped_float).
    #[inline(always)]
    fn from_wrapped_float(_float: FloatValue) -> Option<Self> {
        None
    }

    /// The number to print with this precision, for a type whose own formatting would cut the further
    /// digits off and not round them.
    #[inline(always)]
    fn rounded_for_printing(&self, _precision: Precision) -> Option<Self> {
        None
    }

    /// What a quantity prints for `{}` and `{:?}` in the place of this number, for a type whose own
    /// text will not do, as when it does not read back. It is given the precision and the `+`.
    #[inline(always)]
    fn printed_as(&self) -> Option<impl Display> {
        None::<Infallible>
    }

    /// Whether values can differ in shape, as arrays do.
    #[doc(hidden)]
    const __SHAPED: bool = false;

    /// Panics if `self += other` would change the shape of `self`.
    #[doc(hidden)]
    #[inline(always)]
    fn __assert_assignable(&self, _other: &Self) {}

    // Floats override the rest with built-in operators, which cost no call in a debug build.

    #[doc(hidden)]
    #[inline(always)]
    #[track_caller]
    fn __convert<C: Converter>(self) -> Self {
        self.change_unit(&Linear::<C>(PhantomData))
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __add(self, other: Self) -> Self {
        self + other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __sub(self, other: Self) -> Self {
        self - other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __mul(self, other: Self) -> Self {
        self * other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __div(self, other: Self) -> Self {
        self / other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __update<const OP: char>(&mut self, other: Self) {
        in_place::update::<OP, Self>(self, other);
    }

    #[doc(hidden)]
    #[inline]
    fn __update_row<const OP: char, const N: usize>(row: &mut [Self; N], other: &[Self; N]) {
        for (component, other) in row.iter_mut().zip(other) {
            component.__update::<OP>(other.clone());
        }
    }

    #[doc(hidden)]
    #[inline]
    fn __scale_row<const OP: char, const N: usize>(row: &mut [Self; N], by: Self) {
        for component in row {
            component.__update::<OP>(by.clone());
        }
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __inner<const N: usize>(a: &[Self; N], b: &[Self; N]) -> Self {
        in_place::inner(a, b)
    }

    /// Adds or subtracts a scale's offset. Integers check this, as they do every conversion.
    #[doc(hidden)]
    #[inline]
    #[track_caller]
    fn __shift(self, offset: Self, down: bool) -> Self {
        if down { self - offset } else { self + offset }
    }

    /// For a type with a best estimate, sets that to what `convert` makes of the one of `stored`.
    #[doc(hidden)]
    #[inline(always)]
    fn __with_estimate(self, _stored: &Self, _convert: impl FnOnce(f64) -> f64) -> Self {
        self
    }

    /// Whether this is a primitive integer, which prints exactly in any unit.
    #[doc(hidden)]
    const __IS_INTEGER: bool = false;

    /// The sign and the magnitude, if this is a primitive integer.
    #[doc(hidden)]
    #[inline(always)]
    fn __integer(&self) -> Option<(bool, u128)> {
        None
    }
}

#[inline(always)]
fn repeated_product<T: Number>(base: T, exponent: i32) -> T {
    let mut result = base.one();
    let mut square = base;
    let mut remaining = exponent.unsigned_abs();
    while remaining > 0 {
        if remaining % 2 == 1 {
            result = result.__mul(square.clone());
        }
        remaining /= 2;
        if remaining > 0 {
            square = square.clone().__mul(square);
        }
    }
    if exponent < 0 { result.one().__div(result) } else { result }
}

/// What a format string's precision asks of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Precision {
    /// This many decimal places: 2 for `{:.2}`.
    Places(usize),
    /// This many significant digits: 3 for `{:.2e}`.
    Significant(usize),
}

/// A value that has a `const` zero: a primitive number, or an array of them.
pub trait ConstZero {
    /// The zero.
    const ZERO: Self;
}

impl<T: ConstZero, const N: usize> ConstZero for [T; N] {
    const ZERO: Self = [const { T::ZERO }; N];
}
