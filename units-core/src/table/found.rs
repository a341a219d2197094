//! What a search of the index gives.

use crate::exact::factor::Factor;
use crate::table::unit_row::{Prefix, UnitRow};

/// A row, with one of its prefixes or with none.
#[derive(Clone, Copy)]
pub(crate) struct Found {
    pub(crate) row: &'static UnitRow,
    pub(crate) prefix: Option<usize>,
}

impl Found {
    #[inline]
    pub(crate) const fn prefix(&self) -> Option<&'static Prefix> {
        match self.prefix {
            Some(index) => Some(self.row.words.prefixes[index]),
            None => None,
        }
    }

    /// Whether its symbol belongs to another unit.
    pub(crate) fn is_spelled(&self) -> bool {
        self.prefix.is_some_and(|index| self.row.words.spelled >> index & 1 == 1)
    }

    /// The `k` of a factor that is 10ᵏ, as those of most units are.
    #[inline]
    pub(crate) fn power_of_ten(&self) -> Option<i32> {
        let head = self.prefix().map_or(Some(0), |prefix| prefix.factor.power_of_ten())?;
        Some(head + self.row.factor.power_of_ten()?)
    }

    #[inline]
    pub(crate) const fn factor(&self) -> Factor {
        match self.prefix() {
            Some(prefix) => prefix.factor.times(self.row.factor),
            None => self.row.factor,
        }
    }
}
