//! Gauss-Jordan elimination, for a matrix of any size.
//!
//! The largest entry of a column is no guide to a pivot, since other units make another the largest.
//! So the pivots are those of the best assignment, which is the same in all units. Its lifts also
//! scale the matrix, by powers of two, until the pivots are near 1 and nothing is much larger.

use crate::exact::wide::power_of_two;
use crate::number::ConstZero;
use crate::number::float::Float;
use crate::number::square::assignment::{Assignment, STEPS, assign};

/// A pivot that cancels to less than this share of itself calls for a new assignment.
const MIN_REMAINDER: f64 = 0.25;

/// Lends elimination an item for each row of a matrix, so that nothing is allocated.
pub(crate) trait Size {
    type Array<T: Copy + ConstZero>: ConstZero + AsMut<[T]>;
}

pub(crate) struct Rows<const N: usize>;

impl<const N: usize> Size for Rows<N> {
    type Array<T: Copy + ConstZero> = [T; N];
}

impl ConstZero for Assignment {
    const ZERO: Self = Self::NONE;
}

/// As `square::invert`.
pub(super) fn invert<S: Size, T: Float, Row: AsRef<[T]> + AsMut<[T]>>(
    rows: &mut [Row],
) -> Option<()> {
    is_finite(rows).then_some(())?;
    let mut balance = balance::<S, T, Row>(rows)?;
    eliminate::<S, T, Row>(rows, balance.as_mut())?;

    // The balanced matrix has a norm near 1, so that of its inverse is its condition number.
    let norm: T = rows.iter().flat_map(AsRef::as_ref).map(|entry| entry.__abs()).sum();
    (norm * T::__EPSILON * T::of(rows.len() as f64) < T::__ONE).then_some(())?;

    scale(rows, balance.as_mut(), |row, column| doublings(column, row));
    is_finite(rows).then_some(())
}

/// As `square::determinant`.
pub(super) fn determinant<T: Float, const N: usize>(mut rows: [[T; N]; N]) -> T {
    if !is_finite(&rows) {
        return T::of(f64::NAN);
    }
    let Some(balance) = balance::<Rows<N>, T, _>(&mut rows) else { return T::ZERO };
    let power: i32 = balance.iter().map(|line| doublings(line, line)).sum();
    let balanced = eliminate::<Rows<N>, T, _>(&mut rows, &balance);
    balanced.map_or(T::ZERO, |balanced| times_power_of_two(balanced, -power))
}

fn is_finite<T: Float>(rows: &[impl AsRef<[T]>]) -> bool {
    rows.iter().flat_map(AsRef::as_ref).all(|entry| entry.__is_finite())
}

/// Scales the rows and columns, or gives `None` if their zeros alone make them singular.
fn balance<S: Size, T: Float, Row: AsRef<[T]> + AsMut<[T]>>(
    rows: &mut [Row],
) -> Option<S::Array<Assignment>> {
    let mut lines = <S::Array<Assignment>>::ZERO;
    assign(rows, 0, lines.as_mut())?;
    scale(rows, lines.as_mut(), doublings);
    Some(lines)
}

fn doublings(row: &Assignment, column: &Assignment) -> i32 {
    let nearest = |lift: i32| (lift + STEPS / 2).div_euclid(STEPS);
    nearest(row.row_lift) + nearest(column.column_lift)
}

fn scale<T: Float>(
    rows: &mut [impl AsMut<[T]>],
    lines: &[Assignment],
    power: impl Fn(&Assignment, &Assignment) -> i32,
) {
    for (row, row_line) in rows.iter_mut().zip(lines) {
        for (entry, column_line) in row.as_mut().iter_mut().zip(lines) {
            *entry = times_power_of_two(*entry, power(row_line, column_line));
        }
    }
}

fn times_power_of_two<T: Float>(number: T, mut power: i32) -> T {
    let mut number = number.__to_f64();
    while power != 0 {
        let step = power.clamp(-1000, 1000);
        number *= power_of_two(step);
        power -= step;
    }
    T::of(number)
}

/// Inverts in place, starting from the assignment `first`. It gives the determinant, unless that
/// is zero.
fn eliminate<S: Size, T: Float, Row: AsRef<[T]> + AsMut<[T]>>(
    rows: &mut [Row],
    first: &[Assignment],
) -> Option<T> {
    let mut lines = <S::Array<Assignment>>::ZERO;
    let lines = lines.as_mut();
    lines.copy_from_slice(first);
    let pivot_size = |rows: &[Row], lines: &[Assignment], column: usize| {
        lines[column].owner.map_or(T::ZERO, |row| rows[row].as_ref()[column].__abs())
    };
    let mut sizes_when_assigned = <S::Array<T>>::ZERO;
    let sizes_when_assigned = sizes_when_assigned.as_mut();
    sizes_when_assigned.fill(T::__ONE);

    let mut determinant = T::__ONE;
    for step in 0..rows.len() {
        if pivot_size(rows, lines, step) <= sizes_when_assigned[step] * T::of(MIN_REMAINDER) {
            assign(rows, step, lines)?;
            for (column, size) in sizes_when_assigned.iter_mut().enumerate().skip(step) {
                *size = pivot_size(rows, lines, column);
            }
        }
        // From here on, the owner of this column only records the swap.
        let pivot_row = lines[step].owner?;
        if let Some(line) = lines[step + 1..].iter_mut().find(|line| line.owner == Some(step)) {
            line.owner = Some(pivot_row);
            rows.swap(step, pivot_row);
            determinant = -determinant;
        }
        determinant = determinant * clear_column(rows, step)?;
    }
    // Swapping rows of a matrix swaps columns of its inverse.
    for (step, line) in lines.iter().enumerate().rev() {
        let pivot_row = line.owner?;
        rows.iter_mut().for_each(|row| row.as_mut().swap(step, pivot_row));
    }
    Some(determinant)
}

/// Clears a column by its entry on the diagonal, which it gives, and puts a column of the inverse in
/// its place.
fn clear_column<T: Float>(rows: &mut [impl AsMut<[T]>], column: usize) -> Option<T> {
    let (above, rest) = rows.split_at_mut(column);
    let (pivot_row, below) = rest.split_first_mut()?;
    let pivot_row = pivot_row.as_mut();
    let pivot = core::mem::replace(&mut pivot_row[column], T::__ONE);
    pivot_row.iter_mut().for_each(|entry| *entry = *entry / pivot);
    for row in above.iter_mut().chain(below).map(AsMut::as_mut) {
        let factor = core::mem::replace(&mut row[column], T::ZERO);
        for (entry, &subtrahend) in row.iter_mut().zip(&*pivot_row) {
            *entry = *entry - factor * subtrahend;
        }
    }
    Some(pivot)
}
