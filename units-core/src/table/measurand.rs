//! A dimension together with a kind, as a value.

use crate::table::dimension::Dimension;
use crate::table::system::QuantityRow;
use core::ptr;

/// What a unit or a run-time quantity measures.
#[derive(Clone, Copy)]
pub struct Measurand {
    pub(crate) dimension: Dimension,
    /// `None` for the plain quantity.
    pub(crate) kind: Option<&'static QuantityRow>,
    /// Whether it fits every kind of its dimension, as a compound of plain units does.
    pub(crate) loose: bool,
}

/// Whether two rows are one, where `None` is the plain quantity.
#[inline]
pub(crate) fn is_same_kind(
    a: Option<&'static QuantityRow>,
    b: Option<&'static QuantityRow>,
) -> bool {
    a.map(ptr::from_ref) == b.map(ptr::from_ref)
}

impl Measurand {
    pub(crate) fn of_row(row: &'static QuantityRow) -> Self {
        Self { dimension: row.dimension(), kind: row.as_kind(), loose: false }
    }

    pub(crate) const fn loose(dimension: Dimension) -> Self {
        Self { dimension, kind: None, loose: true }
    }

    /// The row that owns this measurand's type, if it has a name.
    pub(crate) fn row(&self) -> Option<&'static QuantityRow> {
        let mut rows = self.dimension.system.all_rows();
        self.kind
            .or_else(|| rows.find(|row| row.kin.is_none() && row.dimension() == self.dimension))
    }
}

impl PartialEq for Measurand {
    fn eq(&self, other: &Self) -> bool {
        self.dimension == other.dimension
            && is_same_kind(self.kind, other.kind)
            && self.loose == other.loose
    }
}
