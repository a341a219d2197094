//! Several units of one quantity, to print a value in.

use crate::engine::kind::Kind;
use crate::exact::factor::Factor;
use crate::table::term::Spelling;
use crate::unit::Unit;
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
    pub(super) factor: Factor,
    /// Puts units in the order of their sizes, with no float at run time.
    pub(super) rank: u64,
    pub(super) spelling: &'static Spelling,
}

impl ListedUnit {
    const fn of<U: Unit>() -> Self {
        let factor = U::UNCHECKED_FACTOR;
        Self { factor, rank: factor.to_f64().to_bits(), spelling: U::SPELLING }
    }
}

macro_rules! unit_lists {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<K: Kind, $first: Measures<K>, $($rest: Measures<K>),+> UnitList<K> for ($first, $($rest),+) {
            const UNITS: &'static [ListedUnit] =
                &[ListedUnit::of::<$first>(), $(ListedUnit::of::<$rest>()),+];
        }

        unit_lists!($($rest)+);
    };
}

unit_lists!(A B C D E F G H);
