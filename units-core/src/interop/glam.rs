//! The float vectors, matrices and quaternions of `glam`, in each version that has a feature.

use crate::engine::character::Vector;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::components::Components;
use crate::quantity::Quantity;
use crate::quantity::vector::plain::direction;
use core::ops::Mul;

macro_rules! vectors {
    ($glam:ident: $($vector:ident [$float:ident; $size:literal]),*) => {$(
        impl Components for $glam::$vector {
            type Array = [$float; $size];

            #[inline]
            fn into_array(self) -> Self::Array {
                self.to_array()
            }

            #[inline]
            fn from_array(array: Self::Array) -> Self {
                array.into()
            }
        }

        direction!([] $glam::$vector, $float);
    )*};
}

// glam's arrays hold columns, and ours hold rows.
macro_rules! matrices {
    ($glam:ident: $($matrix:ident [$float:ident; $size:literal]),*) => {$(
        impl Components for $glam::$matrix {
            type Array = [[$float; $size]; $size];

            #[inline]
            fn into_array(self) -> Self::Array {
                self.transpose().to_cols_array_2d()
            }

            #[inline]
            fn from_array(rows: Self::Array) -> Self {
                Self::from_cols_array_2d(&rows).transpose()
            }
        }
    )*};
}

// The matrices are here because glam has no other type for a rotation in the plane.
macro_rules! rotations {
    ($glam:ident: $($rotation:ident * $vector:ident),*) => {$(
        impl<K: Kind> Mul<Quantity<Vector<K>, $glam::$vector>> for $glam::$rotation {
            type Output = Quantity<Vector<K>, $glam::$vector>;

            #[inline]
            fn mul(self, vector: Quantity<Vector<K>, $glam::$vector>) -> Self::Output {
                Quantity::raw(self * vector.value)
            }
        }
    )*};
}

macro_rules! version {
    ($glam:ident) => {
        vectors!($glam: Vec2 [f32; 2], Vec3 [f32; 3], Vec3A [f32; 3], Vec4 [f32; 4]);
        vectors!($glam: DVec2 [f64; 2], DVec3 [f64; 3], DVec4 [f64; 4]);
        matrices!($glam: Mat2 [f32; 2], Mat3 [f32; 3], Mat3A [f32; 3], Mat4 [f32; 4]);
        matrices!($glam: DMat2 [f64; 2], DMat3 [f64; 3], DMat4 [f64; 4]);
        rotations!($glam: Quat * Vec3, Quat * Vec3A, DQuat * DVec3);
        rotations!($glam: Mat3 * Vec3, Mat3 * Vec3A, Mat3A * Vec3, Mat3A * Vec3A, DMat3 * DVec3);
        rotations!($glam: Mat2 * Vec2, DMat2 * DVec2);
    };
}

#[cfg(feature = "glam")]
version!(glam);
#[cfg(feature = "glam-033")]
version!(glam_033);
