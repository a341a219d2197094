//! The closed formulas for up to three rows. They need no pivots and so no balancing, which makes
//! them several times as fast as elimination.

use crate::number::float::Float;
use core::array;

/// How many times the terms of a determinant may exceed their sum.
const MAX_CANCELLATION: f64 = 256.0;

/// Of a matrix that is filled up to three rows with those of the identity.
pub(super) struct Cofactors<T> {
    rows: [[T; 3]; 3],
    pub(super) determinant: T,
    /// The sum of the sizes of the determinant's six terms.
    terms: T,
}

impl<T: Float> Cofactors<T> {
    /// `None` for a larger matrix, or for one where a product of three entries could leave the
    /// range of `T`.
    #[inline(always)]
    pub(super) fn of(rows: &[impl AsRef<[T]>]) -> Option<Self> {
        if rows.len() > 3 {
            return None;
        }
        let limit = T::of(if size_of::<T>() == size_of::<f32>() { 1e11 } else { 1e100 });
        let mut matrix = [[T::ZERO; 3]; 3];
        let mut is_in_range = true;
        for (i, row) in matrix.iter_mut().enumerate() {
            row[i] = T::__ONE;
            for (entry, &given) in row.iter_mut().zip(rows.get(i).map_or(&[][..], AsRef::as_ref)) {
                *entry = given;
                let size = given.__abs();
                is_in_range &= (size < limit) & ((size > T::__ONE / limit) | (size == T::ZERO));
            }
        }

        let at = |i: usize, j: usize| matrix[i % 3][j % 3];
        let products =
            |i, j| (at(i + 1, j + 1) * at(i + 2, j + 2), at(i + 1, j + 2) * at(i + 2, j + 1));
        let rows: [[T; 3]; 3] = array::from_fn(|i| {
            array::from_fn(|j| {
                let (falling, rising) = products(i, j);
                falling - rising
            })
        });
        let sizes = array::from_fn(|j| {
            let (falling, rising) = products(0, j);
            falling.__abs() + rising.__abs()
        });
        let determinant = T::__inner(&matrix[0], &rows[0]);
        let terms = T::__inner(&matrix[0].map(T::__abs), &sizes);
        is_in_range.then_some(Self { rows, determinant, terms })
    }

    /// Whether the inverse is finite, and little cancels in the determinant. Where much does,
    /// elimination is more accurate.
    #[inline(always)]
    pub(super) fn keep_their_digits(&self) -> bool {
        let total = self.rows.as_flattened().iter().fold(T::ZERO, |sum, it| sum + it.__abs());
        self.determinant.__abs() * T::of(MAX_CANCELLATION) > self.terms
            && (total / self.determinant).__is_finite()
    }

    #[inline(always)]
    pub(super) fn write_inverse(&self, rows: &mut [impl AsMut<[T]>]) {
        for (i, row) in rows.iter_mut().enumerate() {
            for (entry, cofactors) in row.as_mut().iter_mut().zip(&self.rows) {
                *entry = cofactors[i] / self.determinant;
            }
        }
    }
}
