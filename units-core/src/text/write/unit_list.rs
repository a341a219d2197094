//! Several units of one quantity, to print a value in.

use crate::engine::kind::Kind;
use crate::number::conversion::{Conversion, Converter};
use crate::number::float::Float;
use crate::table::term::Spelling;
use crate::text::write::number::shortest;
use crate::unit::conversion::ToStored;
use crate::unit::measure::Measures;

/// A tuple of two to eight units that measure a `K`, such as `(ft, inch)`. It cannot be implemented
/// outside this crate.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of units of `{K}`",
    note = "write two to eight units in a tuple, as in `(ft, inch)`"
)]
pub trait UnitList<K>: Copy {
    #[doc(hidden)]
    const UNITS: &'static [ListedUnit];
}

#[derive(Clone, Copy)]
pub struct ListedUnit {
    pub(super) to_stored: Conversion,
    pub(super) spelling: &'static Spelling,
}

impl ListedUnit {
    /// A stored number in this unit, with the conversion's rounding taken out of the digits.
    pub(super) fn number<V: Float>(&self, stored: V) -> V {
        shortest(self.rough_number(stored), &stored, |number| number.scale(&self.to_stored))
    }

    pub(super) fn rough_number<V: Float>(&self, stored: V) -> V {
        stored.scale(&self.to_stored.reversed())
    }
}

macro_rules! unit_lists {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<K: Kind, $first: Measures<K>, $($rest: Measures<K>),+> UnitList<K> for ($first, $($rest),+) {
            const UNITS: &'static [ListedUnit] = &[
                ListedUnit { to_stored: ToStored::<$first>::CONVERSION, spelling: $first::SPELLING },
                $(ListedUnit { to_stored: ToStored::<$rest>::CONVERSION, spelling: $rest::SPELLING }),+
            ];
        }

        unit_lists!($($rest)+);
    };
}

unit_lists!(A B C D E F G H);
