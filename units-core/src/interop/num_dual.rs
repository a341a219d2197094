//! Dual numbers as scalars, which carry their derivatives through a formula.

pub(crate) mod derivative;
mod functions;

use crate::interop::left_operand::number_on_the_left;
use crate::number::abs::Abs;
use crate::number::composite::Composite;
use crate::number::conversion::Conversion;
use crate::number::digits::{FromDigits, Places};
use crate::number::float::Sqrt;
use crate::number::unit_change::UnitChange;
use crate::number::{ConstZero, Number};
use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, U1};
use num_dual::{
    Derivative, Dual, Dual2, Dual2Vec, Dual3, DualNum, DualVec, HyperDual, HyperDualVec,
    HyperHyperDual, Real,
};
use num_traits::Signed;

/// Calls the macro with each type: its dimensions, the shapes that it allocates, the derivatives that
/// are one number, and those that are a matrix.
macro_rules! for_dual_numbers {
    ($macro:ident) => {
        $macro!(Real [] [] [] []);
        $macro!(Dual [] [] [eps] []);
        $macro!(Dual2 [] [] [v1 v2] []);
        $macro!(Dual3 [] [] [v1 v2 v3] []);
        $macro!(HyperDual [] [] [eps1 eps2 eps1eps2] []);
        $macro!(HyperHyperDual [] [] [eps1 eps2 eps3 eps1eps2 eps1eps3 eps2eps3 eps1eps2eps3] []);
        $macro!(DualVec [D] [Allocator<D>] [] [eps]);
        $macro!(Dual2Vec [D] [Allocator<U1, D> + Allocator<D, D>] [] [v1 v2]);
        $macro!(
            HyperDualVec [M N] [Allocator<M> + Allocator<M, N> + Allocator<U1, N>]
            [] [eps1 eps2 eps1eps2]
        );
    };
}
use for_dual_numbers;

macro_rules! dual_number {
    ($type:ident [$($dim:ident)*] [$($shapes:tt)*] [$($number:ident)*] [$($matrix:ident)*]) => {
        #[diagnostic::do_not_recommend]
        impl<T: DualNum + Number, $($dim: Dim),*> Number for $type<T, $($dim),*>
        where
            DefaultAllocator: $($shapes)*,
        {
            #[inline]
            fn one(&self) -> Self {
                num_traits::One::one()
            }

            #[inline]
            fn scale(self, by: &Conversion) -> Self {
                Self {
                    re: Number::scale(self.re, by),
                    $($number: Number::scale(self.$number, by),)*
                    $($matrix: each(self.$matrix, |part| Number::scale(part, by)),)*
                }
            }

            #[inline]
            #[allow(clippy::needless_update, reason = "`Real` has no other field")]
            fn change_unit(self, by: &impl UnitChange) -> Self {
                Self { re: by.apply(self.re.clone()), ..Number::scale(self, by.slope()) }
            }
        }

        impl<T: DualNum + ConstZero, $($dim: Dim),*> ConstZero for $type<T, $($dim),*>
        where
            DefaultAllocator: $($shapes)*,
        {
            const ZERO: Self =
                Self { re: T::ZERO, $($number: T::ZERO,)* $($matrix: Derivative(None),)* };
        }

        #[diagnostic::do_not_recommend]
        impl<T: DualNum + Composite, $($dim: Dim),*> Composite for $type<T, $($dim),*>
        where
            DefaultAllocator: $($shapes)*,
        {
            type Part = T::Part;

            #[inline]
            fn scale_parts(self, scale: impl Fn(T::Part) -> T::Part) -> Self {
                Self {
                    re: self.re.scale_parts(&scale),
                    $($number: self.$number.scale_parts(&scale),)*
                    $($matrix: each(self.$matrix, |part| part.scale_parts(&scale)),)*
                }
            }
        }

        /// A text gives a constant, whose derivatives are zero.
        #[diagnostic::do_not_recommend]
        impl<T: DualNum + FromDigits, $($dim: Dim),*> FromDigits for $type<T, $($dim),*>
        where
            DefaultAllocator: $($shapes)*,
        {
            type Digits = T::Digits;
            const PLACES: Places = T::PLACES;

            #[inline]
            fn from_digits(digits: T::Digits, places: u32) -> Option<Self> {
                T::from_digits(digits, places).map(Self::from_re)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: DualNum + Number, $($dim: Dim),*> Abs for $type<T, $($dim),*>
        where
            DefaultAllocator: $($shapes)*,
        {
            #[inline]
            fn abs(self) -> Self {
                Signed::abs(&self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: DualNum + Number, $($dim: Dim),*> Sqrt for $type<T, $($dim),*>
        where
            DefaultAllocator: $($shapes)*,
        {
            #[inline]
            fn sqrt(self) -> Self {
                DualNum::sqrt(&self)
            }
        }

        number_on_the_left!(
            [T: DualNum, $($dim: Dim),*] $type<T, $($dim),*> where DefaultAllocator: $($shapes)*
        );
    };
}

for_dual_numbers!(dual_number);

#[inline]
fn each<T: DualNum, R: Dim, C: Dim>(
    derivative: Derivative<T, R, C>,
    change: impl Fn(T) -> T,
) -> Derivative<T, R, C>
where
    DefaultAllocator: Allocator<R, C>,
{
    Derivative(derivative.0.map(|matrix| matrix.map(change)))
}
