//! Several units of one quantity, to print a value in.

use crate::engine::kind::Kind;
use crate::exact::factor::Factor;
use crate::table::term::Spelling;
use crate::text::write::unit::Terms;
use crate::unit::Unit;
use crate::unit::measure::Measures;

/// A tuple of two to eight units that measure a `K`, such as `(ft, inch)`. It cannot be implemented
/// outside this crate.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of units of `{K}`",
    note = "write two to eight units in a tuple, as in `(ft, inch)`"
)]
pub trait UnitList<K>: Copy + Typed {
    #[doc(hidden)]
    const UNITS: &'static [ListedUnit];
}

/// A tuple of units' types. It tells the compiler that a list of `UnitOf`s is no `UnitList`.
pub trait Typed {}

/// What `display_among` chooses from: a [`UnitList`], or an array, a slice or a tuple of
/// [`UnitOf`](crate::UnitOf)s. It cannot be implemented outside this crate.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of units of `{K}`",
    note = "write two to eight units in a tuple, as in `(ft, inch)`, or `UnitOf`s in an array"
)]
pub trait UnitChoice<K> {
    /// What a [`DisplayAmong`](crate::text::DisplayAmong) keeps of them.
    type Held: Candidates;

    #[doc(hidden)]
    fn __hold(self) -> Self::Held;
}

impl<K, L: Typed + UnitList<K>> UnitChoice<K> for L {
    type Held = &'static [ListedUnit];

    fn __hold(self) -> Self::Held {
        L::UNITS
    }
}

pub trait Candidates {
    type Unit: Candidate;
    const MAY_BE_EMPTY: bool = true;

    fn as_slice(&self) -> &[Self::Unit];
}

impl Candidates for &'static [ListedUnit] {
    type Unit = ListedUnit;
    const MAY_BE_EMPTY: bool = false;

    fn as_slice(&self) -> &[ListedUnit] {
        self
    }
}

/// A unit that a value may be printed in.
pub trait Candidate {
    fn factor(&self) -> Factor;
    /// Rises with the factor.
    fn rank(&self) -> u64;
    fn terms(&self) -> &dyn Terms;
}

impl Candidate for ListedUnit {
    fn factor(&self) -> Factor {
        self.factor
    }

    fn rank(&self) -> u64 {
        self.rank
    }

    fn terms(&self) -> &dyn Terms {
        self.spelling
    }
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
        impl<$first: Unit, $($rest: Unit),+> Typed for ($first, $($rest),+) {}

        impl<K: Kind, $first: Measures<K>, $($rest: Measures<K>),+> UnitList<K> for ($first, $($rest),+) {
            const UNITS: &'static [ListedUnit] =
                &[ListedUnit::of::<$first>(), $(ListedUnit::of::<$rest>()),+];
        }

        unit_lists!($($rest)+);
    };
}

unit_lists!(A B C D E F G H);
