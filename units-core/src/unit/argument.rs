//! What a method takes as its unit: one that is a type, or one that is chosen at run time.

use crate::engine::value::{NumberMap, Value};
use crate::exact::fault::Fault;
use crate::number::Number;
use crate::unit::Unit;
use crate::unit::conversion::{FromStored, Readings, ToStored};
use crate::unit::measure::{Measures, Reads};
use core::marker::PhantomData;

/// What `new`, `value_in` and `display` of a quantity of the kind `K` take: a unit that
/// [`Measures`] it, or a `UnitOf` it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of `{K}`",
    note = "`q!(km/h)`, with no number, is a unit, and so is each const in a table, such as `units::km`"
)]
pub trait UnitFor<K>: Converts {}

impl<U: Unit + Measures<K>, K> UnitFor<K> for U {}

/// What the methods of a point from the origin `O` take: a unit that [`Reads`] it, or a `UnitOf` it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read a point from `{O}`",
    note = "a point is read in a scale on its own origin, or in a unit of its quantity; a `delta_` unit measures only differences"
)]
pub trait UnitForPoint<O>: Converts {}

impl<U: Unit + Reads<O>, O> UnitForPoint<O> for U {}

/// The ways between a unit's numbers and stored ones. It cannot be named outside this crate.
pub trait Converts: Copy {
    /// The unit to which the checks apply when the program is built.
    #[doc(hidden)]
    type __Checked: Unit;
    /// Whether that unit only stands in for one that is chosen at run time.
    #[doc(hidden)]
    const __IS_CHOSEN: bool = false;

    /// Whether a number of this unit is the stored number itself.
    #[doc(hidden)]
    fn __is_stored(&self) -> bool;
    #[doc(hidden)]
    #[track_caller]
    fn __store<K, V: Value<K>>(self, amount: V) -> V;
    #[doc(hidden)]
    #[track_caller]
    fn __load<K, V: Value<K>>(self, stored: V) -> V;
    #[doc(hidden)]
    #[track_caller]
    fn __store_reading<K, V: Value<K>>(self, reading: V) -> V;
    #[doc(hidden)]
    #[track_caller]
    fn __load_reading<K, V: Value<K>>(self, stored: V) -> V;
}

impl<U: Unit> Converts for U {
    type __Checked = U;

    #[inline(always)]
    fn __is_stored(&self) -> bool {
        Readings::<U>::IS_STORED
    }

    #[inline(always)]
    fn __store<K, V: Value<K>>(self, amount: V) -> V {
        amount.__converted::<ToStored<U>>()
    }

    #[inline(always)]
    fn __load<K, V: Value<K>>(self, stored: V) -> V {
        stored.__converted::<FromStored<U>>()
    }

    #[inline(always)]
    fn __store_reading<K, V: Value<K>>(self, reading: V) -> V {
        reading.__mapped::<Store<U>>()
    }

    #[inline(always)]
    fn __load_reading<K, V: Value<K>>(self, stored: V) -> V {
        stored.__mapped::<Load<U>>()
    }
}

/// Checks that the number `N` can be printed in the unit `U`.
pub(crate) struct PrintsIn<N, U>(PhantomData<(N, U)>);

impl<N: Number, U: Converts> PrintsIn<N, U> {
    const FAULT: Fault = Fault::unless(
        !(N::WHOLE && U::__IS_CHOSEN),
        &["`display` of an integer needs a unit that is known when the program is built: call \
           `to_float()` first, or for an exact amount `display_among([unit])`"],
    );
    pub(crate) const OK: () = Self::FAULT.report();
}

/// From a reading in `U` to the stored number.
struct Store<U>(PhantomData<U>);

impl<U: Unit> NumberMap for Store<U> {
    #[inline(always)]
    fn apply<N: Number>(reading: N) -> N {
        Readings::<U>::store(reading)
    }
}

/// From the stored number to a reading in `U`.
struct Load<U>(PhantomData<U>);

impl<U: Unit> NumberMap for Load<U> {
    #[inline(always)]
    fn apply<N: Number>(stored: N) -> N {
        Readings::<U>::load(stored)
    }
}
