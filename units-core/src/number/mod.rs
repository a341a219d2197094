//! The number types that a quantity can hold.

pub(crate) mod closeness;
pub(crate) mod components;
pub(crate) mod constant;
pub(crate) mod conversion;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod elementary;
pub(crate) mod float;
mod in_place;
pub(crate) mod primitive;
pub(crate) mod reading;
pub(crate) mod rescale;
pub(crate) mod scaling;
pub(crate) mod written;

use crate::number::conversion::{Conversion, Converter};
use crate::number::float::FloatValue;
use core::ops::{Add, Div, Mul, Sub};

/// A type that can be the number of a scalar quantity. It need not be `Copy`.
///
/// Every primitive float and integer is one. A type of your own needs the four operators and two
/// methods:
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
    fn __convert<C: Converter>(self) -> Self {
        self.scale(const { &C::CONVERSION })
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

    /// Takes a reading to or from its scale by `steps`. A type with a best estimate takes that
    /// through `float` instead, so that it agrees with a plain `f64`.
    #[doc(hidden)]
    #[inline]
    fn __restate(self, _float: impl FnOnce(f64) -> f64, steps: impl FnOnce(Self) -> Self) -> Self {
        steps(self)
    }

    /// The value, if this is a primitive float, for which printing has rules of its own.
    #[doc(hidden)]
    #[inline(always)]
    fn __float(&self) -> Option<FloatValue> {
        None
    }

    /// The inverse of `__float`.
    #[doc(hidden)]
    #[inline(always)]
    fn __from_float(_: FloatValue) -> Option<Self> {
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

/// A value that has a `const` zero: a primitive number, or an array of them.
pub trait ConstZero {
    /// The zero.
    const ZERO: Self;
}

impl<T: ConstZero, const N: usize> ConstZero for [T; N] {
    const ZERO: Self = [const { T::ZERO }; N];
}
