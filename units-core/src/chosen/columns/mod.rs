//! Columns of data whose unit is in the heading, as in a CSV file or a spreadsheet.
//!
//! A [`Column`] knows no file format. It takes a row as any iterator of text, so the dialect and
//! the encoding stay with the crate that reads the file.

#![allow(
    clippy::result_large_err,
    reason = "an error that borrows nothing may have no heap either"
)]

mod cell;
mod error;
mod format;
mod heading;
mod search;

use crate::chosen::columns::error::Cause;
use crate::chosen::columns::heading::trimmed;
use crate::chosen::columns::search::{Place, search};
use crate::chosen::measurable::FloatScalar;
use crate::chosen::unit_of::UnitOf;
use crate::text::read::error::{Excerpt, excerpt};
use core::fmt;
pub use error::{ColumnError, ColumnErrorKind};
pub use format::NumberFormat;

/// A column that holds values of `Q`, which is a quantity or a point of `f32` or `f64`.
///
/// ```
/// use units_si::{columns::Column, prelude::*};
///
/// let air = Column::<TemperaturePoint>::find(["Station", "Air (°F)"], "air")?;
/// assert_eq!(air.read(["north", "68"])?, Some(degC!(20.0)));
/// assert_eq!(air.read(["south", "5 °C"])?, Some(degC!(5.0)));
/// assert_eq!(air.read(["west", "N/A"])?, None);
/// # Ok::<(), units_si::columns::ColumnError>(())
/// ```
///
/// A cell's own unit comes first, then the file's unit for the column, and then the program's. A
/// number with none of them is an error, unless `Q` is a plain ratio.
pub struct Column<Q> {
    name: Excerpt,
    index: usize,
    unit: Option<UnitOf<Q>>,
    format: Option<NumberFormat>,
}

impl<Q: FloatScalar> Column<Q> {
    /// The column whose heading is `name`, alone or with a unit in one of these forms:
    ///
    /// `speed (km/h)`, `speed [km/h]`, `speed / km/h`, `speed, km/h`, `speed in km/h`
    ///
    /// Case does not matter in the name, and nor do spaces at the ends or a byte-order mark. A
    /// suffix is never taken for a unit, since `time_min` may be a minimum. To pick one of two
    /// columns with one name, give its whole heading as the name.
    ///
    /// # Errors
    /// If no heading or more than one has the name, or its unit is not one of `Q`.
    pub fn find(
        headings: impl IntoIterator<Item: AsRef<str>>,
        name: &str,
    ) -> Result<Self, ColumnError> {
        let name = trimmed(name);
        match search(headings, name) {
            Ok(Place { index, unit }) => {
                Ok(Self { name: excerpt(name), index, unit, format: None })
            }
            Err(cause) => Err(ColumnError::new(excerpt(name), cause)),
        }
    }

    /// As [`find`](Self::find), for a file that has a row of units under its row of names. A unit
    /// there may be in brackets, and an empty cell or `-` gives none.
    ///
    /// ```
    /// use units_si::{columns::Column, prelude::*};
    ///
    /// let depth = Column::<Length>::find_with_units(["time", "depth"], ["[s]", "[ft]"], "depth")?;
    /// assert_eq!(depth.read(["0.5", "12"])?, Some(ft!(12.0)));
    /// # Ok::<(), units_si::columns::ColumnError>(())
    /// ```
    ///
    /// # Errors
    /// As in `find`. Also if the row of units is too short, or has a unit that is not one of `Q`,
    /// or another one than the heading has.
    pub fn find_with_units(
        names: impl IntoIterator<Item: AsRef<str>>,
        units: impl IntoIterator<Item: AsRef<str>>,
        name: &str,
    ) -> Result<Self, ColumnError> {
        let column = Self::find(names, name)?;
        let cell = column.cell_of(units)?;
        let text = trimmed(cell.as_ref());
        let stated = search::unit::<Q>(text).map_err(|cause| column.error(cause))?;
        let Some(unit) = stated else { return Ok(column) };
        match column.unit {
            Some(above) if !above.converts_as(&unit) => {
                let in_heading = excerpt(trimmed(above.label.symbols().as_str()));
                Err(column.error(Cause::TwoUnits(in_heading, excerpt(text))))
            }
            _ => Ok(Self { unit: Some(unit), ..column }),
        }
    }

    /// As [`find`](Self::find), with `unit` for a column whose heading has none.
    ///
    /// ```
    /// use units_si::{columns::Column, prelude::*, units::min};
    ///
    /// let lap = Column::<Time>::find_assuming(["rider", "time_min"], "time_min", min)?;
    /// assert_eq!(lap.read(["Ada", "1.5"])?, Some(s!(90.0)));
    /// # Ok::<(), units_si::columns::ColumnError>(())
    /// ```
    ///
    /// # Errors
    /// As in `find`.
    pub fn find_assuming(
        headings: impl IntoIterator<Item: AsRef<str>>,
        name: &str,
        unit: impl Into<UnitOf<Q>>,
    ) -> Result<Self, ColumnError> {
        let column = Self::find(headings, name)?;
        Ok(Self { unit: column.unit.or(Some(unit.into())), ..column })
    }

    /// Says which decimal mark the file uses. The other mark may then only part thousands.
    ///
    /// Without this, a cell is read as any text is: `1.5` and `1,5` are alike, `1.500` is one and a
    /// half, and `1,500` is an error.
    ///
    /// ```
    /// use units_si::columns::{Column, NumberFormat};
    /// use units_si::prelude::*;
    ///
    /// let load = Column::<Mass>::find(["Last (kg)"], "last")?.with_number_format(NumberFormat::DecimalComma);
    /// assert_eq!(load.read(["1,500"])?, Some(kg!(1.5)));
    /// assert_eq!(load.read(["1.500"])?, Some(kg!(1500.0)));
    /// assert!(load.read(["1.5"]).is_err());
    /// # Ok::<(), units_si::columns::ColumnError>(())
    /// ```
    #[must_use]
    pub fn with_number_format(self, format: NumberFormat) -> Self {
        Self { format: Some(format), ..self }
    }

    /// The value in this column of `row`, as [`read_cell`](Self::read_cell) gives it.
    ///
    /// # Errors
    /// If the row ends before the column, or the cell cannot be read.
    #[inline]
    pub fn read(&self, row: impl IntoIterator<Item: AsRef<str>>) -> Result<Option<Q>, ColumnError> {
        self.read_cell(self.cell_of(row)?.as_ref())
    }

    /// The place of the column in a row, from 0.
    #[must_use]
    pub fn index(&self) -> usize {
        self.index
    }

    /// The unit of a number that has none of its own.
    #[must_use]
    pub fn unit(&self) -> Option<UnitOf<Q>> {
        self.unit
    }

    #[inline]
    fn cell_of<R: IntoIterator>(&self, row: R) -> Result<R::Item, ColumnError> {
        let mut cells = 0;
        let cell = row.into_iter().inspect(|_| cells += 1).nth(self.index);
        cell.ok_or_else(|| self.error(Cause::ShortRow { cells, place: self.index }))
    }

    #[cold]
    fn error(&self, cause: Cause) -> ColumnError {
        ColumnError::new(self.name, cause)
    }
}

impl<Q> Clone for Column<Q> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<Q> fmt::Debug for Column<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Column")
            .field("name", &self.name.as_str())
            .field("index", &self.index)
            .field("unit", &self.unit)
            .field("number_format", &self.format)
            .finish()
    }
}
