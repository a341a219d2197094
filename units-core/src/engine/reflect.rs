//! From a kind, which is a type, to the data that describes it.

use crate::engine::kind::Kind;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::system::QuantityRow;

impl Dimension {
    /// The dimension of the kind `K`.
    #[must_use]
    pub const fn of<K: Kind>() -> Self {
        K::DIMENSION
    }
}

impl Measurand {
    pub(crate) const fn of<K: Kind>() -> Self {
        let kind = if let Some(row) = K::ROW { row.as_kind() } else { None };
        Self { dimension: K::DIMENSION, kind, loose: false }
    }
}

impl QuantityRow {
    /// The printed symbol of `K`, if it has one of its own.
    pub(crate) const fn symbol_of<K: Kind>() -> [&'static str; 2] {
        match K::ROW {
            Some(row) => row.symbol,
            None => ["", ""],
        }
    }
}
