//! What a unit does as a value.

use super::declared::{Definition, PrefixDefinition, ScaleDefinition};
use super::{Delta, Named, Per, Prefixed, Scale, Times, ToThe, Unit};
use crate::engine::Check;
use crate::kind::Raise;
use crate::number::{FromStored, Stays, ToStored};
use crate::quantity::{DivBy, MulBy};
use crate::text::print::{self, Style};
use crate::{Character, Point, Product, Quantity, Quotient, Value};
use core::fmt;
use core::ops::{Div, Mul};

macro_rules! unit_values {
    ($($generics:tt $unit:ty $(, $linear:ident)?;)*) => {$(
        unit_values!(@any $generics $unit);
        $(unit_values!(@$linear $generics $unit);)?
    )*};
    (@any [$($generics:tt)*] $unit:ty) => {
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

        impl<$($generics)*> fmt::Display for $unit {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let style = Style::of(f);
                print::padded_unit(f, Self::SPELLING, style)
            }
        }

        impl<$($generics)*> fmt::Debug for $unit {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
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
    (@linear [$($generics:tt)*] $unit:ty) => {
        // For `f64` alone: with a second impl, `(5.0 * km).value_in(m)` would not infer.
        impl<$($generics)*> Mul<$unit> for f64 {
            type Output = Quantity<<$unit as Unit>::Kind>;

            #[inline(always)]
            fn mul(self, _: $unit) -> Self::Output {
                Quantity::raw(crate::Number::__convert::<ToStored<$unit>>(self))
            }
        }

        impl<$($generics)*> Div<$unit> for f64 {
            type Output = Quantity<crate::Reciprocal<<$unit as Unit>::Kind>>;

            #[inline(always)]
            fn div(self, _: $unit) -> Self::Output {
                Quantity::raw(crate::Number::__convert::<FromStored<$unit>>(self))
            }
        }

        unit_values!(@operand [$($generics)*] $unit, MulBy Product ToStored);
        unit_values!(@operand [$($generics)*] $unit, DivBy Quotient FromStored);
    };
    (@operand [$($generics:tt)*] $unit:ty, $trait:ident $result:ident $converter:ident) => {
        #[diagnostic::do_not_recommend]
        impl<K: Character, V: Value<K>, $($generics)*> $trait<K, V> for $unit {
            type Output = Quantity<K::With<$result<K::Scalar, <Self as Unit>::Kind>>, V>;
            const OK: () = {
                let () = Stays::<V::Component, $converter<Self>>::WHOLE;
                Check::<K::Scalar, <Self as Unit>::Kind, $result<K::Scalar, <Self as Unit>::Kind>>::OK
            };

            #[inline(always)]
            fn apply(self, left: V) -> Self::Output {
                Quantity::raw(left.__converted::<$converter<Self>>())
            }
        }
    };
}

unit_values! {
    [D: Definition] Named<D>, linear;
    [P: PrefixDefinition, D: Definition, const S: bool] Prefixed<P, D, S>, linear;
    [D: ScaleDefinition] Delta<D>, linear;
    [A: Unit, B: Unit] Times<A, B>, linear;
    [A: Unit, B: Unit] Per<A, B>, linear;
    [U: Unit<Kind: Raise<N, D>>, const N: i16, const D: u8] ToThe<U, N, D>, linear;
    [D: ScaleDefinition] Scale<D>;
}

impl<D: ScaleDefinition> Mul<Scale<D>> for f64 {
    type Output = Point<D::Origin>;

    #[inline]
    fn mul(self, scale: Scale<D>) -> Self::Output {
        Point::new(self, scale)
    }
}
