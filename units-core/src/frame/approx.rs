//! A framed value is compared as the vector inside it is.

use crate::frame::in_frame::InFrame;

macro_rules! comparisons {
    ($approx:ident $(, $own_default:ident)?) => {
        impl<F, V: ::$approx::AbsDiffEq> ::$approx::AbsDiffEq for InFrame<F, V> {
            type Epsilon = V::Epsilon;

            fn default_epsilon() -> V::Epsilon {
                V::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
                self.value.abs_diff_eq(&other.value, epsilon)
            }
        }

        impl<F, V: ::$approx::RelativeEq> ::$approx::RelativeEq for InFrame<F, V> {
            $(fn $own_default() -> V::Epsilon {
                V::$own_default()
            })?

            fn default_max_relative() -> V::Epsilon {
                V::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, relative: V::Epsilon) -> bool {
                self.value.relative_eq(&other.value, epsilon, relative)
            }
        }

        impl<F, V: ::$approx::UlpsEq> ::$approx::UlpsEq for InFrame<F, V> {
            fn default_max_ulps() -> u32 {
                V::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
                self.value.ulps_eq(&other.value, epsilon, max_ulps)
            }
        }
    };
}

#[cfg(feature = "approx")]
comparisons!(approx, default_relative_epsilon);
#[cfg(feature = "approx-05")]
comparisons!(approx_05);
