//! The fixed-size column vectors and square matrices of `nalgebra`.

use crate::number::components::Components;
use nalgebra::{ArrayStorage, SMatrix, SVector, Scalar};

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
