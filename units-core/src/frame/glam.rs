//! The rotations of `glam`, in each version that has a feature.

use crate::frame::rotate::{ConstIdentity, Rotate, RotateInPlane, RotateInSpace};

macro_rules! rotations {
    ($glam:ident: $($rotation:ident * $vector:ident of $float:ident, $reversed:ident, $room:ident;)*) => {$(
        impl Rotate for $glam::$rotation {
            type Number = $float;
            type Vector = $glam::$vector;

            #[inline(always)]
            fn rotate(self, vector: Self::Vector) -> Self::Vector {
                self * vector
            }

            #[inline(always)]
            fn after(self, first: Self) -> Self {
                self * first
            }

            #[inline(always)]
            fn reversed(self) -> Self {
                self.$reversed()
            }
        }

        impl ConstIdentity for $glam::$rotation {
            const IDENTITY: Self = Self::IDENTITY;
        }

        rotations!(@$room $glam::$rotation);
    )*};
    (@plane $rotation:ty) => {
        impl RotateInPlane for $rotation {
            #[inline]
            fn from_radians(radians: Self::Number) -> Self {
                Self::from_angle(radians)
            }
        }
    };
    (@space $rotation:ty) => {
        impl RotateInSpace for $rotation {
            #[inline]
            fn from_axis_radians(axis: Self::Vector, radians: Self::Number) -> Self {
                Self::from_axis_angle(axis.to_array().into(), radians)
            }
        }
    };
}

macro_rules! version {
    ($glam:ident) => {
        rotations! {
            $glam:
            Quat * Vec3 of f32, conjugate, space;
            DQuat * DVec3 of f64, conjugate, space;
            Mat3 * Vec3 of f32, transpose, space;
            Mat3A * Vec3A of f32, transpose, space;
            DMat3 * DVec3 of f64, transpose, space;
            Mat2 * Vec2 of f32, transpose, plane;
            DMat2 * DVec2 of f64, transpose, plane;
        }
    };
}

#[cfg(feature = "glam")]
version!(glam);
#[cfg(feature = "glam-033")]
version!(glam_033);
