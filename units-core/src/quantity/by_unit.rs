//! A number or a quantity, times or over a unit: `5.0 * km`.

use crate::engine::algebra::{Product, Quotient, Reciprocal};
use crate::engine::character::Character;
use crate::engine::check::Check;
use crate::engine::value::Value;
use crate::exact::fault::Fault;
use crate::number::Number;
use crate::number::conversion::Stays;
use crate::quantity::Quantity;
use crate::quantity::multiply::{DivBy, MulBy};
use crate::unit::Unit;
use crate::unit::conversion::{FromStored, ToStored};
use crate::unit::ops::for_linear_units;
use core::ops::{Div, Mul};

macro_rules! unit_operand {
    ([$($generics:tt)*] $unit:ty) => {
        // For `f64` alone: with a second impl, `(5.0 * km).value_in(m)` would not infer.
        impl<$($generics)*> Mul<$unit> for f64 {
            type Output = Quantity<<$unit as Unit>::Kind>;

            #[inline(always)]
            fn mul(self, _: $unit) -> Self::Output {
                Quantity::raw(Number::__convert::<ToStored<$unit>>(self))
            }
        }

        impl<$($generics)*> Div<$unit> for f64 {
            type Output = Quantity<Reciprocal<<$unit as Unit>::Kind>>;

            #[inline(always)]
            fn div(self, _: $unit) -> Self::Output {
                Quantity::raw(Number::__convert::<FromStored<$unit>>(self))
            }
        }

        unit_operand!(@operand [$($generics)*] $unit, MulBy Product ToStored);
        unit_operand!(@operand [$($generics)*] $unit, DivBy Quotient FromStored);
    };
    (@operand [$($generics:tt)*] $unit:ty, $trait:ident $result:ident $converter:ident) => {
        #[diagnostic::do_not_recommend]
        impl<K: Character, V: Value<K>, $($generics)*> $trait<K, V> for $unit {
            type Output = Quantity<K::With<$result<K::Scalar, <Self as Unit>::Kind>>, V>;
            const FAULT: Fault = Stays::<V::Component, $converter<Self>>::FAULT.or(
                Check::<K::Scalar, <Self as Unit>::Kind, $result<K::Scalar, <Self as Unit>::Kind>>::FAULT,
            );

            #[inline(always)]
            fn apply(self, left: V) -> Self::Output {
                Quantity::raw(left.__converted::<$converter<Self>>())
            }
        }
    };
}

for_linear_units!(unit_operand);
