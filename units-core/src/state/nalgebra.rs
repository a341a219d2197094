//! Matrices as those of `nalgebra`, for the decompositions and the exponential that it has.

use crate::number::float::Float;
use crate::state::matrix::Matrix;
use crate::state::space::Space;
use nalgebra::SMatrix;

/// nalgebra, which needs the feature of that name.
impl<R, C, T: Float, const ROWS: usize, const COLUMNS: usize> Matrix<R, C>
where
    R: Space<Number = T, Array<u8> = [u8; ROWS]>,
    C: Space<Array<u8> = [u8; COLUMNS]>,
{
    /// The numbers, each in the stored unit of its entry.
    #[inline]
    #[must_use]
    pub fn to_nalgebra(self) -> SMatrix<T, ROWS, COLUMNS> {
        SMatrix::from_fn(|row, column| self.at(row, column))
    }

    /// Takes each number to be in the stored unit of its entry.
    #[inline]
    pub fn from_nalgebra(numbers: SMatrix<T, ROWS, COLUMNS>) -> Self {
        Self::from_fn(|row, column| numbers[(row, column)])
    }
}
