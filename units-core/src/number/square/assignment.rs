//! Gives each column a row of its own, so that the product of the chosen entries is the largest.
//!
//! Scaling a row or a column scales every such product alike, so the choice does not depend on
//! units. This is the Hungarian method, on the logarithms of the entries.

use crate::number::float::Float;

/// Logarithms count in steps of which this many make a doubling.
pub(super) const STEPS: i32 = 1 << STEP_BITS;
const STEP_BITS: u32 = 4;
const UNREACHED: i32 = i32::MAX;

/// What is found for the row and for the column of one index.
///
/// With its row's and its column's lift, the logarithm of a chosen entry is zero, and that of no
/// other is above zero.
#[derive(Clone, Copy)]
pub(crate) struct Assignment {
    pub(super) row_lift: i32,
    pub(super) column_lift: i32,
    /// The row that the column has.
    pub(super) owner: Option<usize>,
    search: Search,
}

impl Assignment {
    pub(super) const NONE: Self =
        Self { row_lift: 0, column_lift: 0, owner: None, search: Search::START };
}

/// How a column stands in the search for a free one.
#[derive(Clone, Copy)]
struct Search {
    /// How far its best entry in a reached row is below zero.
    gap: i32,
    /// The column through whose owner that row was reached, unless it is the new row.
    via: Option<usize>,
    is_reached: bool,
}

impl Search {
    const START: Self = Self { gap: UNREACHED, via: None, is_reached: false };
}

/// Assigns the rows and columns from `first` on, or gives `None` if every choice has a zero.
pub(super) fn assign<T: Float>(
    rows: &[impl AsRef<[T]>],
    first: usize,
    lines: &mut [Assignment],
) -> Option<()> {
    lines[first..].fill(Assignment::NONE);
    (first..rows.len()).try_for_each(|row| add_row(row, rows, first, lines))
}

/// Finds `new_row` a column, and moves earlier rows to other columns if it must.
fn add_row<T: Float>(
    new_row: usize,
    rows: &[impl AsRef<[T]>],
    first: usize,
    lines: &mut [Assignment],
) -> Option<()> {
    lines.iter_mut().for_each(|line| line.search = Search::START);
    let mut row = new_row;
    let mut last = None;
    loop {
        let row_lift = lines[row].row_lift;
        for (entry, line) in rows[row].as_ref().iter().zip(&mut *lines).skip(first) {
            let gap = -logarithm(entry.__to_f64()) - row_lift - line.column_lift;
            if *entry != T::ZERO && !line.search.is_reached && gap < line.search.gap {
                line.search = Search { gap, via: last, is_reached: false };
            }
        }
        let open = lines.iter().enumerate().filter(|(_, line)| !line.search.is_reached);
        let (gap, nearest) = open.map(|(column, line)| (line.search.gap, column)).min()?;
        (gap != UNREACHED).then_some(())?;
        close_gap(gap, new_row, lines);
        lines[nearest].search.is_reached = true;
        last = Some(nearest);
        let Some(owner) = lines[nearest].owner else { break };
        row = owner;
    }
    while let Some(column) = last {
        last = lines[column].search.via;
        lines[column].owner = last.map_or(Some(new_row), |via| lines[via].owner);
    }
    Some(())
}

/// Raises the reached rows by `gap`, and lowers the reached columns as much.
fn close_gap(gap: i32, new_row: usize, lines: &mut [Assignment]) {
    lines[new_row].row_lift += gap;
    for column in 0..lines.len() {
        let Assignment { owner, search, .. } = lines[column];
        if let (true, Some(owner)) = (search.is_reached, owner) {
            lines[owner].row_lift += gap;
            lines[column].column_lift -= gap;
        } else if search.gap != UNREACHED {
            lines[column].search.gap -= gap;
        }
    }
}

/// Roughly the binary logarithm of the size of a number, which the leading bits of a float are.
fn logarithm(number: f64) -> i32 {
    let size = number.abs();
    let (normal, bias) =
        if size < f64::MIN_POSITIVE { (size / f64::EPSILON, 1023 + 52) } else { (size, 1023) };
    (normal.to_bits() >> (52 - STEP_BITS)) as i32 - bias * STEPS
}
