//! The fixed-size column vectors, square matrices and rotations of `nalgebra`.

use crate::engine::character::Vector;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::Number;
use crate::number::components::Components;
use crate::quantity::Quantity;
use crate::quantity::multiply::MulBy;
use crate::quantity::vector::Dot;
use crate::quantity::vector::plain::direction;
use core::ops::Mul;
use nalgebra::{
    ArrayStorage, RealField, Rotation, SMatrix, SVector, Scalar, Unit, UnitComplex, UnitQuaternion,
};

impl<T: Scalar, const N: usize> Components for SVector<T, N> {
    type Array = [T; N];

    #[inline]
    fn into_array(self) -> [T; N] {
        let [column] = self.data.0;
        column
    }

    #[inline]
    fn from_array(array: [T; N]) -> Self {
        Self::from_array_storage(ArrayStorage([array]))
    }
}

// Size by size, since a 1 × 1 matrix is also a vector. nalgebra stores columns, and we want rows.
macro_rules! matrices {
    ($($size:literal)*) => {$(
        impl<T: Scalar> Components for SMatrix<T, $size, $size> {
            type Array = [[T; $size]; $size];

            #[inline]
            fn into_array(self) -> Self::Array {
                self.transpose().data.0
            }

            #[inline]
            fn from_array(rows: Self::Array) -> Self {
                Self::from_array_storage(ArrayStorage(rows)).transpose()
            }
        }
    )*};
}

matrices!(2 3 4 5 6);

direction!([T: Number + Scalar, const N: usize] SVector<T, N>, T);

// An axis, such as `Vector3::z_axis()`, is a direction as the vector inside it is.

#[diagnostic::do_not_recommend]
impl<K: Kind, T: Number + Scalar, const N: usize> Mul<Quantity<K, T>> for Unit<SVector<T, N>> {
    type Output = Quantity<Vector<K>, SVector<T, N>>;

    #[inline]
    fn mul(self, size: Quantity<K, T>) -> Self::Output {
        self.into_inner() * size
    }
}

#[diagnostic::do_not_recommend]
impl<K: Kind, T: Number + Scalar, const N: usize> MulBy<K, T> for Unit<SVector<T, N>> {
    type Output = Quantity<Vector<K>, SVector<T, N>>;

    #[inline]
    fn apply(self, size: T) -> Self::Output {
        MulBy::<K, T>::apply(self.into_inner(), size)
    }
}

#[diagnostic::do_not_recommend]
impl<K: Kind, T: Number + Scalar, const N: usize> Dot<Vector<K>, SVector<T, N>>
    for Unit<SVector<T, N>>
{
    type Output = Quantity<K, T>;

    #[inline]
    fn apply(self, left: SVector<T, N>) -> Self::Output {
        Dot::<Vector<K>, _>::apply(self.into_inner(), left)
    }
}

macro_rules! rotations {
    ($([$($generics:tt)*] $rotation:ty, $size:tt;)*) => {$(
        impl<K: Kind, T: RealField, $($generics)*> Mul<Quantity<Vector<K>, SVector<T, $size>>>
            for $rotation
        {
            type Output = Quantity<Vector<K>, SVector<T, $size>>;

            #[inline]
            fn mul(self, vector: Quantity<Vector<K>, SVector<T, $size>>) -> Self::Output {
                Quantity::raw(self * vector.value)
            }
        }
    )*};
}

rotations! {
    [const N: usize] Rotation<T, N>, N;
    [const N: usize] &Rotation<T, N>, N;
    [] UnitQuaternion<T>, 3;
    [] &UnitQuaternion<T>, 3;
    [] UnitComplex<T>, 2;
    [] &UnitComplex<T>, 2;
}
