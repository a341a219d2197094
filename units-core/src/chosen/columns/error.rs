//! Why a column could not be found or read.

use crate::chosen::columns::format::NumberFormat;
use crate::text::read::error::{Excerpt, ParseError, ParseErrorKind};
use core::fmt::{self, Write};

/// Why a [`Column`](super::Column) was not found, or a cell of it not read. It names the column.
///
/// ```
/// use units_si::columns::{Column, ColumnErrorKind};
/// use units_si::prelude::*;
///
/// let error = Column::<Mass>::find(["wind [km/h]"], "wind").unwrap_err();
/// assert_eq!(error.kind(), ColumnErrorKind::BadUnit);
/// assert!(error.to_string().starts_with("column `wind`: unit `km/h`: expected Mass, found Speed"));
/// ```
#[derive(Clone)]
pub struct ColumnError(Held<Details>);

/// On the heap where there is one, so that the result of a cell that is read stays small.
#[cfg(feature = "alloc")]
type Held<T> = alloc::boxed::Box<T>;
#[cfg(not(feature = "alloc"))]
type Held<T> = T;

#[derive(Clone)]
struct Details {
    column: Excerpt,
    cause: Cause,
}

/// The cause of a [`ColumnError`], to match on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnErrorKind {
    /// No heading has the name.
    NotFound,
    /// Two headings have the name.
    Duplicate,
    /// The column's unit is unknown or does not fit, or the file gives it two.
    BadUnit,
    /// The row ends before the column.
    ShortRow,
    /// A number has no unit, and nor has its column.
    MissingUnit,
    /// The cell is not a value of the column's quantity.
    BadCell,
}

/// Places count from 0, and are printed from 1.
#[derive(Clone)]
pub(super) enum Cause {
    /// With a heading that has the name in it.
    NotFound(Option<Excerpt>),
    Duplicate([(usize, Excerpt); 2]),
    Unit(Excerpt, ParseError),
    /// A unit after a number that is no power of ten.
    Amount(Excerpt),
    /// That of the heading, and that of the row of units.
    TwoUnits(Excerpt, Excerpt),
    ShortRow {
        cells: usize,
        place: usize,
    },
    BareNumber(Excerpt),
    Cell(Excerpt, ParseError),
    OtherMark(Excerpt, NumberFormat),
}

impl ColumnError {
    #[cold]
    #[allow(clippy::useless_conversion, reason = "without `alloc` there is no box")]
    pub(super) fn new(column: Excerpt, cause: Cause) -> Self {
        Self(Details { column, cause }.into())
    }

    /// The cause.
    #[must_use]
    pub fn kind(&self) -> ColumnErrorKind {
        match self.0.cause {
            Cause::NotFound(_) => ColumnErrorKind::NotFound,
            Cause::Duplicate(_) => ColumnErrorKind::Duplicate,
            Cause::Unit(..) | Cause::Amount(_) | Cause::TwoUnits(..) => ColumnErrorKind::BadUnit,
            Cause::ShortRow { .. } => ColumnErrorKind::ShortRow,
            Cause::BareNumber(_) => ColumnErrorKind::MissingUnit,
            Cause::Cell(..) | Cause::OtherMark(..) => ColumnErrorKind::BadCell,
        }
    }

    /// The name that the column was asked for by, cut short after 64 bytes.
    #[must_use]
    pub fn column(&self) -> &str {
        self.0.column.as_str()
    }

    /// What the reader found wrong with the unit or the cell, if it was the reader that failed. Its
    /// span is in that text, without the spaces at its ends.
    #[must_use]
    pub fn parse_error(&self) -> Option<&ParseError> {
        match &self.0.cause {
            Cause::Unit(_, error) | Cause::Cell(_, error) => Some(error),
            _ => None,
        }
    }
}

impl fmt::Display for ColumnError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(&mut OnOneLine(f))
    }
}

/// Escapes control characters, since a cell may have a line break or a terminal's codes in it.
struct OnOneLine<'a>(&'a mut dyn Write);

impl Write for OnOneLine<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| {
            if c.is_control() {
                write!(self.0, "{}", c.escape_debug())
            } else {
                self.0.write_char(c)
            }
        })
    }
}

impl ColumnError {
    fn write(&self, f: &mut dyn Write) -> fmt::Result {
        let column = self.column();
        write!(f, "column `{column}`: ")?;
        match &self.0.cause {
            Cause::NotFound(None) => f.write_str("no heading has this name"),
            Cause::NotFound(Some(near)) => write!(
                f,
                "no heading is this name, alone or with a unit as in `{column} (unit)`; \
                 the nearest is `{near}`"
            ),
            Cause::Duplicate([(first, one), (second, other)]) => write!(
                f,
                "two headings have this name: `{one}` in cell {}, and `{other}` in cell {}",
                first + 1,
                second + 1
            ),
            Cause::Unit(unit, error) => write!(f, "unit `{unit}`: {error}"),
            Cause::Amount(text) => write!(
                f,
                "`{text}` is an amount and not a unit; only a power of ten may lead one, as in `1e3 kg`"
            ),
            Cause::TwoUnits(heading, row) => {
                write!(f, "its heading says `{heading}`, and the row of units says `{row}`")
            }
            Cause::ShortRow { cells, place } => {
                write!(f, "the row is too short: this is cell {}, and it has {cells}", place + 1)
            }
            Cause::BareNumber(cell) => write!(
                f,
                "`{cell}` has no unit: write one in the cell, or in the heading as `{column} (unit)`"
            ),
            Cause::Cell(cell, error) => {
                let has_comma =
                    cell.as_str().get(error.span()).is_some_and(|text| text.contains(','));
                let is_unclear = has_comma && error.kind() == ParseErrorKind::Ambiguous;
                let cure =
                    if is_unclear { ", or say which decimal mark the file uses" } else { "" };
                write!(f, "cell `{cell}`: {error}{cure}")
            }
            Cause::OtherMark(cell, format) => {
                let (name, example) = match format {
                    NumberFormat::DecimalPoint => ("point", "1,234.5"),
                    NumberFormat::DecimalComma => ("comma", "1.234,5"),
                };
                write!(
                    f,
                    "cell `{cell}`: expected a number with a decimal {name}, such as {example}"
                )
            }
        }
    }
}

impl fmt::Debug for ColumnError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ColumnError({:?}: {self})", self.kind())
    }
}

/// Errors are equal if they have the same kind and column, and the same [`ParseError`] if any.
impl PartialEq for ColumnError {
    fn eq(&self, other: &Self) -> bool {
        (self.kind(), self.column(), self.parse_error())
            == (other.kind(), other.column(), other.parse_error())
    }
}

impl Eq for ColumnError {}

impl core::error::Error for ColumnError {}
