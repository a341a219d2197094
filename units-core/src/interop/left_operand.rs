//! Another crate's number on the left of a quantity, which takes an impl for each type.

/// `number * quantity` and `number / quantity`, for a type whose product commutes.
macro_rules! number_on_the_left {
    ([$($generics:tt)*] $number:ty $(where $($bound:tt)*)?) => {
        const _: () = {
            use $crate::engine::algebra::Reciprocal;
            use $crate::engine::character::Character;
            use $crate::engine::kind::Kind;
            use $crate::engine::value::Value;
            use $crate::number::Number;
            use $crate::quantity::Quantity;
            use core::ops::{Div, Mul};

            #[diagnostic::do_not_recommend]
            impl<K: Character, V, $($generics)*> Mul<Quantity<K, V>> for $number
            where
                V: Value<K, Component = Self>,
                Quantity<K, V>: Mul<Self, Output = Quantity<K, V>>,
                $($($bound)*)?
            {
                type Output = Quantity<K, V>;

                #[inline]
                fn mul(self, right: Quantity<K, V>) -> Self::Output {
                    right * self
                }
            }

            #[diagnostic::do_not_recommend]
            impl<K: Kind, $($generics)*> Div<Quantity<K, Self>> for $number
            where
                Self: Number,
                $($($bound)*)?
            {
                type Output = Quantity<Reciprocal<K>, Self>;

                #[inline]
                fn div(self, right: Quantity<K, Self>) -> Self::Output {
                    Quantity::from_stored(<Self as Div>::div(self, right.into_stored()))
                }
            }
        };
    };
}
pub(super) use number_on_the_left;
