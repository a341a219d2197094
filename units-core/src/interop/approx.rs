//! Approximate comparison. Tolerances are bare numbers, and an absolute one is in the stored unit.

use crate::point::Point;
use crate::quantity::Quantity;
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

macro_rules! comparisons {
    ($($type:ident)*) => {$(
        impl<K, V: AbsDiffEq> AbsDiffEq for $type<K, V> {
            type Epsilon = V::Epsilon;

            fn default_epsilon() -> V::Epsilon {
                V::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
                self.value.abs_diff_eq(&other.value, epsilon)
            }
        }

        impl<K, V: RelativeEq> RelativeEq for $type<K, V> {
            fn default_relative_epsilon() -> V::Epsilon {
                V::default_relative_epsilon()
            }

            fn default_max_relative() -> V::Epsilon {
                V::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, max_relative: V::Epsilon) -> bool {
                self.value.relative_eq(&other.value, epsilon, max_relative)
            }
        }

        impl<K, V: UlpsEq> UlpsEq for $type<K, V> {
            fn default_max_ulps() -> u32 {
                V::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
                self.value.ulps_eq(&other.value, epsilon, max_ulps)
            }
        }
    )*};
}

comparisons!(Quantity Point);
