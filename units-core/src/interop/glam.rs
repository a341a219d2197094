//! The float vectors and matrices of `glam`.

use crate::number::components::Components;

macro_rules! components {
    ($($type:ident $array:ty, $into:expr, $from:expr;)*) => {$(
        impl Components for glam::$type {
            type Array = $array;

            #[inline]
            fn into_array(self) -> $array {
                $into(self)
            }

            #[inline]
            fn from_array(array: $array) -> Self {
                $from(array)
            }
        }
    )*};
}

macro_rules! vectors {
    ($($type:ident $array:ty),*) => {
        components!($($type $array, Into::into, Self::from;)*);
    };
}

// glam's arrays hold columns, and ours hold rows.
macro_rules! matrices {
    ($($type:ident $float:ident $size:literal),*) => {
        components!($(
            $type [[$float; $size]; $size],
            |matrix: Self| matrix.transpose().to_cols_array_2d(),
            |rows| Self::from_cols_array_2d(&rows).transpose();
        )*);
    };
}

vectors!(Vec2 [f32; 2], Vec3 [f32; 3], Vec3A [f32; 3], Vec4 [f32; 4]);
vectors!(DVec2 [f64; 2], DVec3 [f64; 3], DVec4 [f64; 4]);
matrices!(Mat2 f32 2, Mat3 f32 3, Mat3A f32 3, Mat4 f32 4, DMat2 f64 2, DMat3 f64 3, DMat4 f64 4);
