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
    pub(crate) fn prefix(&self) -> Option<&'static Prefix> {
        self.prefix.map(|index| self.row.words.prefixes[index])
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
    pub(crate) fn factor(&self) -> Factor {
        self.prefix().map_or(self.row.factor, |prefix| prefix.factor.times(self.row.factor))
    }
}
