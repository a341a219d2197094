//! Approximate comparison. Tolerances are bare numbers, and an absolute one is in the unit that the
//! value is held in.
//!
//! Under approx 0.7 a quantity is compared by its value's own impl, which generic programs rely on.
//! Coherence allows no second impl beside that one, so there `by_component` does what approx 0.5
//! does unasked.

pub(crate) mod components;
mod epsilon;

use crate::in_unit::InUnit;
use crate::interop::approx::components::{ByComponent, Paired};
use crate::interop::approx::epsilon::unless_default;
use crate::level::Level;
use crate::point::Point;
use crate::quantity::Quantity;

/// Implements the traits of one version of approx for `$type`, whose parts are of the type `$part`.
/// `$parts` is the macro that applies a comparison to them.
macro_rules! comparisons {
    ($approx:ident for [$($generics:tt)*] $type:ty, $parts:ident of $part:ty
        $(where [$($bounds:tt)*])?) => {
        impl<$($generics)*> ::$approx::AbsDiffEq for $type
        where
            $part: ::$approx::AbsDiffEq,
            $($($bounds)*)?
        {
            type Epsilon = <$part as ::$approx::AbsDiffEq>::Epsilon;

            fn default_epsilon() -> Self::Epsilon {
                <$part>::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: Self::Epsilon) -> bool {
                $parts!(self.abs_diff_eq(other, epsilon))
            }
        }

        impl<$($generics)*> ::$approx::RelativeEq for $type
        where
            $part: ::$approx::RelativeEq,
            $($($bounds)*)?
        {
            relative_epsilon!($approx, default of $part);

            fn default_max_relative() -> Self::Epsilon {
                <$part>::default_max_relative()
            }

            fn relative_eq(
                &self,
                other: &Self,
                epsilon: Self::Epsilon,
                max_relative: Self::Epsilon,
            ) -> bool {
                let epsilon = relative_epsilon!($approx, epsilon);
                $parts!(self.relative_eq(other, epsilon, max_relative))
            }
        }

        impl<$($generics)*> ::$approx::UlpsEq for $type
        where
            $part: ::$approx::UlpsEq,
            $($($bounds)*)?
        {
            fn default_max_ulps() -> u32 {
                <$part>::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                let epsilon = unless_default(epsilon);
                $parts!(self.ulps_eq(other, epsilon, max_ulps))
            }
        }
    };
}

/// Where the versions differ: 0.7 has a tiny default of its own for `relative_eq!`, and 0.5 takes
/// that of `abs_diff_eq!`.
macro_rules! relative_epsilon {
    (approx, default of $part:ty) => {
        fn default_relative_epsilon() -> Self::Epsilon {
            <$part>::default_relative_epsilon()
        }
    };
    (approx_05, default of $part:ty) => {};
    (approx, $epsilon:ident) => {
        $epsilon
    };
    (approx_05, $epsilon:ident) => {
        unless_default($epsilon)
    };
}

macro_rules! each_component {
    ($left:ident.$compare:ident($right:ident, $($tolerance:ident),*)) => {
        $left.__all_pairs($right, &|a, b| a.$compare(b, $($tolerance.clone()),*))
    };
}

macro_rules! by_component {
    ($approx:ident for [$($generics:tt)*] $type:ty as $paired:ty) => {
        comparisons! {
            $approx for [$($generics)* N] $type, each_component of N where [
                $paired: Paired<Number = N> + PartialEq,
                <N as ::$approx::AbsDiffEq>::Epsilon: Clone,
            ]
        }
    };
}

#[cfg(feature = "approx")]
mod version_07 {
    use super::*;

    macro_rules! whole_value {
        ($left:ident.$compare:ident($right:ident, $($tolerance:ident),*)) => {
            $left.value.$compare(&$right.value, $($tolerance),*)
        };
    }

    comparisons!(approx for [K, V] Quantity<K, V>, whole_value of V);
    comparisons!(approx for [O, V] Point<O, V>, whole_value of V);
    by_component!(approx for [U, V,] InUnit<U, V> as Self);
    by_component!(approx for [U, V,] Level<U, V> as Self);
    by_component!(approx for [T,] ByComponent<'_, T> as T);
}

#[cfg(feature = "approx-05")]
mod version_05 {
    use super::*;

    by_component!(approx_05 for [K, V,] Quantity<K, V> as Self);
    by_component!(approx_05 for [O, V,] Point<O, V> as Self);
    by_component!(approx_05 for [U, V,] InUnit<U, V> as Self);
    by_component!(approx_05 for [U, V,] Level<U, V> as Self);
    by_component!(approx_05 for [T,] ByComponent<'_, T> as T);
}
