//! What a search of the index gives.

use crate::exact::factor::Factor;
use crate::table::unit_row::{Prefix, UnitRow};

/// A row, with one of its prefixes or with none.
#[derive(Clone, Copy)]
pub(crate) struct Found {
    pub(crate) row: &'static UnitRow,
    /// The place among the row's.
    pub(crate) prefix: Option<u8>,
}

impl Found {
    #[inline]
    pub(crate) const fn prefix(self) -> Option<&'static Prefix> {
        match self.prefix {
            Some(place) => Some(self.row.options.prefixes[place as usize]),
            None => None,
        }
    }

    #[inline]
    pub(crate) const fn factor(self) -> Factor {
        match self.prefix() {
            Some(prefix) => prefix.size.factor().times(self.row.size.factor()),
            None => self.row.size.factor(),
        }
    }

    /// The row with no prefix, and then with each.
    pub(crate) fn all_of(row: &'static UnitRow) -> impl Iterator<Item = Self> + Clone {
        (0..=row.options.prefixes.len() as u8)
            .map(move |place| Self { row, prefix: place.checked_sub(1) })
    }
}
