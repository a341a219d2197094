//! The closed formulas for up to three rows. They need no pivots, which makes them about ten times
//! as fast as elimination, and a Kalman step more than twice as fast.

use crate::number::float::Float;
use core::array;

/// Up to this much cancellation, an inverse is good as it is.
const MILD_CANCELLATION: f64 = 64.0;

/// A smaller matrix is filled up with the rows and columns of the identity.
type Square<T> = [[T; 3]; 3];

pub(super) struct Cofactors<T> {
    matrix: Square<T>,
    cofactors: Square<T>,
    pub(super) determinant: T,
}

impl<T: Float> Cofactors<T> {
    /// `None` for a larger matrix, or for one where a product of three entries could leave the
    /// range of `T`.
    #[inline(always)]
    pub(super) fn of(rows: &[impl AsRef<[T]>]) -> Option<Self> {
        if rows.len() > 3 {
            return None;
        }
        let matrix = square(|i, j| match rows.get(i).and_then(|row| row.as_ref().get(j)) {
            Some(&entry) => entry,
            None => identity(i, j),
        });
        let limit = T::of(if size_of::<T>() == size_of::<f32>() { 1e11 } else { 1e100 });
        let is_in_range = all(&matrix, |entry| {
            let size = entry.__abs();
            (size < limit) & ((size > T::__ONE / limit) | (size == T::ZERO))
        });
        let cofactors = square(|i, j| {
            let (falling, rising) = minor_terms(&matrix, i, j);
            falling - rising
        });
        let determinant = T::__inner(&matrix[0], &cofactors[0]);
        is_in_range.then_some(Self { matrix, cofactors, determinant })
    }

    /// The inverse, or `None` where elimination would be more accurate.
    #[inline(always)]
    pub(super) fn inverse(self) -> Option<Square<T>> {
        let mut inverse = square(|i, j| self.cofactors[j][i] / self.determinant);
        let cancellation = self.cancellation();
        if cancellation > T::of(MILD_CANCELLATION) {
            // The error is up to ε times the cancellation, and Newton's method squares it. That must
            // bring it below what elimination leaves, which is at least ε times the root.
            let error = T::__EPSILON * cancellation;
            (error * error * cancellation < T::__ONE).then_some(())?;
            inverse = newton_step(&self.matrix, &inverse);
        }
        all(&inverse, T::__is_finite).then_some(inverse)
    }

    /// How many times the sizes of the determinant's six terms exceed their sum.
    #[inline(always)]
    fn cancellation(&self) -> T {
        let minors = array::from_fn(|j| {
            let (falling, rising) = minor_terms(&self.matrix, 0, j);
            falling.__abs() + rising.__abs()
        });
        T::__inner(&self.matrix[0].map(T::__abs), &minors) / self.determinant.__abs()
    }
}

/// The two products whose difference is the cofactor of an entry.
#[inline(always)]
fn minor_terms<T: Float>(matrix: &Square<T>, i: usize, j: usize) -> (T, T) {
    let at = |down: usize, right: usize| matrix[(i + down) % 3][(j + right) % 3];
    (at(1, 1) * at(2, 2), at(1, 2) * at(2, 1))
}

fn newton_step<T: Float>(matrix: &Square<T>, inverse: &Square<T>) -> Square<T> {
    let product = |a: &Square<T>, b: &Square<T>, i: usize, j: usize| {
        T::__inner(&a[i], &[b[0][j], b[1][j], b[2][j]])
    };
    let residual = square(|i, j| identity::<T>(i, j) - product(matrix, inverse, i, j));
    square(|i, j| inverse[i][j] + product(inverse, &residual, i, j))
}

#[inline(always)]
fn identity<T: Float>(i: usize, j: usize) -> T {
    if i == j { T::__ONE } else { T::ZERO }
}

#[inline(always)]
fn square<T>(entry: impl Fn(usize, usize) -> T) -> Square<T> {
    let row = |i| [entry(i, 0), entry(i, 1), entry(i, 2)];
    [row(0), row(1), row(2)]
}

/// It does not stop early, so that it has no branches.
#[inline(always)]
fn all<T: Copy>(matrix: &Square<T>, holds: impl Fn(T) -> bool) -> bool {
    matrix.as_flattened().iter().fold(true, |all, &entry| all & holds(entry))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Its determinant is `gap`, and the terms of that are about `2 / gap` times as large.
    fn inverse_with(gap: f64) -> Option<Square<f64>> {
        Cofactors::of(&[[1.0, 1.0], [1.0, 1.0 + gap]])?.inverse()
    }

    #[test]
    fn the_formulas_serve_while_one_step_of_newton_mends_them() {
        // The cancellation may be up to ε^(-2/3), which is between 2³⁴ and 2³⁵.
        for doublings in [0, 10, 33] {
            let size = 2_f64.powi(doublings);
            let expected = [[size + 1.0, -size, 0.0], [-size, size, 0.0], [0.0, 0.0, 1.0]];
            assert_eq!(inverse_with(1.0 / size), Some(expected));
        }
        assert_eq!(inverse_with(2_f64.powi(-34)), None);
    }
}
