//! What a unit does as a value.

use crate::unit::Unit;
use crate::unit::compound::{Per, Times};
use crate::unit::declared::{Scale, ScaleDefinition};
use core::ops::{Div, Mul};

/// Calls the macro with the generics and the type of each unit that has no offset.
macro_rules! for_linear_units {
    ($macro:ident) => {
        $macro!([D: $crate::unit::declared::Definition] $crate::unit::declared::Named<D>);
        $macro!(
            [P: $crate::unit::declared::PrefixDefinition, D: $crate::unit::declared::Definition, const S: bool]
            $crate::unit::declared::Prefixed<P, D, S>
        );
        $macro!([D: $crate::unit::declared::ScaleDefinition] $crate::unit::declared::Delta<D>);
        $macro!([J: $crate::unit::measure::Unitless] $crate::unit::compound::Unity<J>);
        $macro!([A: $crate::unit::Unit, B: $crate::unit::Unit] $crate::unit::compound::Times<A, B>);
        $macro!([A: $crate::unit::Unit, B: $crate::unit::Unit] $crate::unit::compound::Per<A, B>);
        $macro!(
            [U: $crate::unit::Unit<Kind: $crate::engine::algebra::Raise<N, D>>, const N: i16, const D: u8]
            $crate::unit::compound::ToThe<U, N, D>
        );
    };
}
pub(crate) use for_linear_units;

macro_rules! unit_value {
    ([$($generics:tt)*] $unit:ty) => {
        impl<$($generics)*> Clone for $unit {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> Copy for $unit {}

        impl<$($generics)*> Default for $unit {
            fn default() -> Self {
                Self::VALUE
            }
        }

        impl<R: Unit, $($generics)*> Mul<R> for $unit {
            type Output = Times<Self, R>;

            #[inline(always)]
            fn mul(self, _: R) -> Self::Output {
                Times::VALUE
            }
        }

        impl<R: Unit, $($generics)*> Div<R> for $unit {
            type Output = Per<Self, R>;

            #[inline(always)]
            fn div(self, _: R) -> Self::Output {
                Per::VALUE
            }
        }
    };
}

for_linear_units!(unit_value);
unit_value!([D: ScaleDefinition] Scale<D>);
