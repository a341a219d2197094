//! The rotations of `nalgebra`.

use crate::frame::rotate::{ConstIdentity, Rotate, RotateInPlane, RotateInSpace};
use crate::number::Number;
use crate::number::float::Float;
use crate::number::square::identity;
use nalgebra::{
    ArrayStorage, Complex, Quaternion, RealField, Rotation, Rotation2, Rotation3, SMatrix, SVector,
    Unit, UnitComplex, UnitQuaternion,
};

macro_rules! rotations {
    ($([$($generics:tt)*] $rotation:ty, $size:tt, $identity:expr;)*) => {$(
        impl<T: RealField + Number + Copy, $($generics)*> Rotate for $rotation {
            type Number = T;
            type Vector = SVector<T, $size>;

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
                self.inverse()
            }
        }

        // nalgebra's own `identity` is not `const`, so only floats have this.
        impl<T: RealField + Float, $($generics)*> ConstIdentity for $rotation {
            const IDENTITY: Self = $identity;
        }
    )*};
}

rotations! {
    [const N: usize] Rotation<T, N>, N,
        Self::from_matrix_unchecked(SMatrix::from_array_storage(ArrayStorage(identity())));
    [] UnitQuaternion<T>, 3,
        Self::new_unchecked(Quaternion::new(T::__ONE, T::ZERO, T::ZERO, T::ZERO));
    [] UnitComplex<T>, 2, Self::new_unchecked(Complex::new(T::__ONE, T::ZERO));
}

macro_rules! from_angles {
    ($($plane:ident and $space:ident;)*) => {$(
        impl<T: RealField + Number + Copy> RotateInPlane for $plane<T> {
            #[inline]
            fn from_radians(radians: T) -> Self {
                Self::new(radians)
            }
        }

        impl<T: RealField + Number + Copy> RotateInSpace for $space<T> {
            #[inline]
            fn from_axis_radians(axis: Self::Vector, radians: T) -> Self {
                Self::from_axis_angle(&Unit::new_unchecked(axis), radians)
            }
        }
    )*};
}

from_angles! {
    Rotation2 and Rotation3;
    UnitComplex and UnitQuaternion;
}
