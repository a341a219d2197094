//! `const` literals of the vectors of `glam` and `nalgebra`. A `const fn` cannot call the methods
//! of `Components`, so each type takes the way of an array through `literal`.

use crate::engine::character::Vector;
use crate::literal::{Constant, row};
use crate::quantity::Quantity;
use crate::unit::Unit;

#[cfg(any(feature = "glam", feature = "glam-033"))]
macro_rules! glam_vectors {
    ($glam:ident) => {
        glam_vectors!($glam: Vec2 [f32; 2], Vec3 [f32; 3], Vec3A [f32; 3], Vec4 [f32; 4]);
        glam_vectors!($glam: DVec2 [f64; 2], DVec3 [f64; 3], DVec4 [f64; 4]);
    };
    ($glam:ident: $($vector:ident [$float:ty; $size:literal]),*) => {$(
        impl<U: Unit> Constant<U, $glam::$vector> {
            #[inline]
            pub const fn __make(
                self,
                value: $glam::$vector,
            ) -> Quantity<Vector<U::Kind>, $glam::$vector> {
                let stored = row::<U, $float, $size>(value.to_array());
                Quantity::raw($glam::$vector::from_array(stored))
            }
        }
    )*};
}

#[cfg(feature = "glam")]
glam_vectors!(glam);
#[cfg(feature = "glam-033")]
glam_vectors!(glam_033);

#[cfg(feature = "nalgebra")]
mod of_nalgebra {
    use super::{Constant, Quantity, Unit, Vector, row};
    use crate::number::conversion::Stays;
    use crate::number::primitive::Primitive;
    use crate::unit::conversion::ToStored;
    use nalgebra::{ArrayStorage, SVector};

    // A matrix has no such impl. It would claim `Matrix3::zeros()` before its numbers are inferred,
    // and those may turn out to be complex.
    impl<U: Unit, P: Primitive, const N: usize> Constant<U, SVector<P, N>> {
        #[inline]
        #[track_caller]
        pub const fn __make(
            self,
            value: SVector<P, N>,
        ) -> Quantity<Vector<U::Kind>, SVector<P, N>> {
            let () = Stays::<P, ToStored<U>>::WHOLE;
            let stored = row::<U, P, N>(value.data.0[0]);
            Quantity::raw(SVector::from_array_storage(ArrayStorage([stored])))
        }
    }
}
