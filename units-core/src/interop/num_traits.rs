//! `Zero`, `ConstZero`, `Bounded` and `Saturating`. There is no `One`, since a product has another
//! type.

use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::in_unit::InUnit;
use crate::level::Level;
use crate::number::Number;
use crate::number::digits::ToDigits;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::log_scale::LevelUnit;
use crate::unit::{LinearUnit, Unit};
use num_traits::{Bounded, ConstZero, Saturating, Zero};

macro_rules! amounts {
    ($($type:ident<$bound:ident, $number:ident>),*) => {$(
        impl<T: $bound, V: $number + Zero> Zero for $type<T, V> {
            fn zero() -> Self {
                Self::raw(V::zero())
            }

            fn is_zero(&self) -> bool {
                self.value.is_zero()
            }
        }

        impl<T: $bound, V: $number + ConstZero> ConstZero for $type<T, V> {
            const ZERO: Self = Self::raw(<V as ConstZero>::ZERO);
        }

        impl<T: $bound, V: $number + Saturating> Saturating for $type<T, V> {
            fn saturating_add(self, other: Self) -> Self {
                Self::raw(self.value.saturating_add(other.value))
            }

            fn saturating_sub(self, other: Self) -> Self {
                Self::raw(self.value.saturating_sub(other.value))
            }
        }
    )*};
}

amounts!(Quantity<Kind, Number>, InUnit<LinearUnit, ToDigits>);

macro_rules! bounded {
    ($($type:ident<$bound:ident, $number:ident>),*) => {$(
        impl<T: $bound, V: $number + Bounded> Bounded for $type<T, V> {
            fn min_value() -> Self {
                Self::raw(V::min_value())
            }

            fn max_value() -> Self {
                Self::raw(V::max_value())
            }
        }
    )*};
}

bounded! {
    Quantity<Kind, Number>, Point<Origin, Number>, InUnit<Unit, ToDigits>, Level<LevelUnit, Float>
}
