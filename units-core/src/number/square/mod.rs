//! The inverse and the determinant of a square matrix, whose entries may be of any sizes.
//!
//! Each row and column of a physical matrix has its own unit, so the size of an entry says nothing
//! by itself. Neither the choice of pivots nor the verdict "singular" may depend on those units.

mod assignment;
mod cofactors;
pub(crate) mod elimination;

use crate::number::float::Float;
use crate::number::square::cofactors::Cofactors;
use crate::number::square::elimination::Size;

#[cfg(any(feature = "state", all(feature = "frames", feature = "nalgebra")))]
/// The rows of the identity matrix.
pub const fn identity<T: Float, const N: usize>() -> [[T; N]; N] {
    let mut rows = [[T::ZERO; N]; N];
    let mut index = 0;
    while index < N {
        rows[index][index] = T::__ONE;
        index += 1;
    }
    rows
}

/// Replaces `rows` by their inverse. It gives `None`, and leaves them spoiled, if they are singular
/// to the precision of `T`, or if they or their inverse are not finite.
#[inline]
pub(crate) fn invert<S: Size, T: Float, Row: AsRef<[T]> + AsMut<[T]>>(
    rows: &mut [Row],
) -> Option<()> {
    let Some(inverse) = Cofactors::of(rows).and_then(Cofactors::inverse) else {
        return elimination::invert::<S, T, Row>(rows);
    };
    let size = rows.len();
    for (row, entries) in rows.iter_mut().zip(inverse) {
        row.as_mut().copy_from_slice(&entries[..size]);
    }
    Some(())
}

/// The determinant, which is NaN if an entry is not finite.
#[inline]
pub(crate) fn determinant<T: Float, const N: usize>(rows: [[T; N]; N]) -> T {
    Cofactors::of(&rows).map_or_else(|| elimination::determinant(rows), |it| it.determinant)
}
