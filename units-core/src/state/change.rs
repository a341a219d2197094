//! The difference of two states.

use crate::number::ConstZero;
use crate::quantity::Quantity;
use crate::state::field::{Difference, Field, FieldValue, KindOf, WithKind, gather, scatter};
use crate::state::matrix::Matrix;
use crate::state::space::{Record, Space, array_of};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// The difference of two states of the type `S`, or a rate times a time.
///
/// Changes add and scale, which states do not. Where the state has a point, its change has a
/// quantity. An angle is not wrapped.
///
/// ```
/// use units_si::{prelude::*, state::Change};
///
/// units_si::state! {
///     struct Kettle { water: Mass, heat: TemperaturePoint }
/// }
///
/// let cold = Kettle { water: kg!(1.0), heat: degC!(20.0) };
/// let warm = cold + Change::ZERO.with(Kettle::heat, K!(30.0)) * 2.0;
/// assert_eq!((warm - cold).get(Kettle::heat), K!(60.0));
/// assert_eq!((warm - cold).to_string(), "water: 0 kg, heat: 60 K");
/// ```
#[must_use]
pub struct Change<S: Space> {
    numbers: S::Array<S::Number>,
}

impl<S: Space> Change<S> {
    /// No change.
    pub const ZERO: Self = Self::from_stored(ConstZero::ZERO);

    /// The change that has these numbers, in their stored units and in the order of the fields.
    #[inline(always)]
    pub const fn from_stored(numbers: S::Array<S::Number>) -> Self {
        Self { numbers }
    }

    /// The inverse of [`from_stored`](Self::from_stored).
    #[inline(always)]
    #[must_use]
    pub const fn stored(self) -> S::Array<S::Number> {
        self.numbers
    }

    /// The change of one field.
    #[inline]
    pub fn get<V: FieldValue<Number = S::Number>>(
        self,
        field: Field<S::Base, V>,
    ) -> WithKind<V, S::Entry<KindOf<V>>> {
        Quantity::raw(gather::<V::Character, _>(|index| self.at(field.start + index)))
    }

    /// The sum of the products of the fields, in which all kinds cancel. With a covariance `s`,
    /// `y.dot(s.inverse()? * y)` is the square of the Mahalanobis distance.
    #[inline]
    #[must_use]
    pub fn dot(self, other: Change<S::Dual>) -> S::Number {
        (0..S::LEN).map(|index| self.at(index) * other.at(index)).sum()
    }

    /// The matrix whose entry for two fields is their product. Of a change with itself, it is the
    /// covariance of a disturbance that has that direction and that standard deviation.
    #[inline]
    pub fn outer<T: Space<Number = S::Number>>(self, other: Change<T>) -> Matrix<S, T::Dual> {
        Matrix::from_fn(|row, column| self.at(row) * other.at(column))
    }

    #[inline(always)]
    pub(super) fn from_fn(number: impl Fn(usize) -> S::Number) -> Self {
        Self::from_stored(array_of::<S, _>(number))
    }

    #[inline(always)]
    pub(super) fn at(&self, index: usize) -> S::Number {
        self.numbers.as_ref()[index]
    }

    #[inline(always)]
    pub(super) fn map(self, map: impl Fn(S::Number) -> S::Number) -> Self {
        Self::from_fn(|index| map(self.at(index)))
    }

    #[inline(always)]
    fn zip(self, other: Self, join: impl Fn(S::Number, S::Number) -> S::Number) -> Self {
        Self::from_fn(|index| join(self.at(index), other.at(index)))
    }
}

// With `S` and not `S::Base` in the field's type, `Change::ZERO.with(…)` needs no annotation.
impl<S: Record> Change<S> {
    /// The same, but with `value` as the change of `field`.
    #[inline]
    pub fn with<V: FieldValue<Number = S::Number>>(
        mut self,
        field: Field<S, V>,
        value: Difference<V>,
    ) -> Self {
        let numbers = self.numbers.as_mut();
        scatter::<V::Character, _>(value.value, |index, it| numbers[field.start + index] = it);
        self
    }
}

impl<S: Space> PartialEq for Change<S> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.numbers.as_ref() == other.numbers.as_ref()
    }
}

impl<S: Space> Mul<S::Number> for Change<S> {
    type Output = Self;

    #[inline]
    fn mul(self, factor: S::Number) -> Self {
        self.map(|number| number * factor)
    }
}

/// What a change and a matrix share. `$type` has `ZERO`, `map` and `zip`, and `$rows` is the space
/// whose float it holds.
macro_rules! linear_traits {
    ([$($generics:tt)*] $type:ty, $rows:ident) => {
        impl<$($generics)*> Clone for $type {
            #[inline(always)]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> Copy for $type {}

        /// Zero.
        impl<$($generics)*> Default for $type {
            #[inline]
            fn default() -> Self {
                Self::ZERO
            }
        }

        impl<$($generics)*> Neg for $type {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                self.map(Neg::neg)
            }
        }

        impl<$($generics)*> Div<$rows::Number> for $type {
            type Output = Self;

            #[inline]
            fn div(self, divisor: $rows::Number) -> Self {
                self.map(|number| number / divisor)
            }
        }

        linear_traits!(@sum [$($generics)*] $type, Add add AddAssign add_assign);
        linear_traits!(@sum [$($generics)*] $type, Sub sub SubAssign sub_assign);
        linear_traits!(@assign [$($generics)*] $type, $rows, Mul mul MulAssign mul_assign);
        linear_traits!(@assign [$($generics)*] $type, $rows, Div div DivAssign div_assign);
        linear_traits!(@left [$($generics)*] $type, $rows, f32);
        linear_traits!(@left [$($generics)*] $type, $rows, f64);
    };
    (@sum [$($generics:tt)*] $type:ty, $trait:ident $method:ident $assign:ident $update:ident) => {
        impl<$($generics)*> $trait for $type {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                self.zip(other, $trait::$method)
            }
        }

        impl<$($generics)*> $assign for $type {
            #[inline]
            fn $update(&mut self, other: Self) {
                *self = $trait::$method(*self, other);
            }
        }
    };
    (@assign [$($generics:tt)*] $type:ty, $rows:ident, $trait:ident $method:ident $assign:ident $update:ident) => {
        impl<$($generics)*> $assign<$rows::Number> for $type {
            #[inline]
            fn $update(&mut self, by: $rows::Number) {
                *self = self.map(|number| $trait::$method(number, by));
            }
        }
    };
    (@left [$($generics:tt)*] $type:ty, $rows:ident, $float:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Mul<$type> for $float
        where
            $rows: Space<Number = $float>,
        {
            type Output = $type;

            #[inline]
            fn mul(self, right: $type) -> $type {
                right.map(|number| self * number)
            }
        }
    };
}
pub(super) use linear_traits;

linear_traits!([S: Space] Change<S>, S);
