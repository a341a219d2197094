//! A multiple of a scale, such as `0.1 °C`. It counts steps, and has no zero to read from.

use crate::table::index::Tables;
use crate::table::unit_row::UnitRow;
use core::{fmt, ptr};

/// The scale whose steps a compound counts, and the tables that may have finer ones.
#[derive(Clone, Copy)]
pub(crate) struct Steps {
    pub(crate) scale: &'static UnitRow,
    pub(crate) tables: &'static Tables,
}

impl PartialEq for Steps {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.scale, other.scale)
    }
}

impl fmt::Debug for Steps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.scale.label.symbol())
    }
}

/// Says why it is no reading, and names the scales that share its zero.
impl fmt::Display for Steps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a multiple of `{self:?}` counts only differences, and has no zero to read from"
        )?;
        let rows = self.tables.included.iter().flat_map(|table| table.rows);
        let mut lead = ": use the scale";
        for row in rows.filter(|row| row.options.zero == self.scale.options.zero) {
            write!(f, "{} `{}`", core::mem::replace(&mut lead, " or"), row.label.rust_name())?;
        }
        Ok(())
    }
}
