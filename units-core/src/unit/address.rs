//! How a literal macro names its unit with no path, so that a table may stand inside a function.
//!
//! Each table has a number, and implements `Identifies` for it. That is the only impl for the
//! number, so the compiler infers the table. The table then lists its rows and prefixes by place.

use crate::unit::declared::{Delta, Named, Prefixed, Scale};
use crate::unit::log_scale::LogScale;

/// The number of a table.
pub enum TableId<const ID: u64> {}

/// Ties a `TableId` to the table `T`.
pub trait Identifies<T> {}

/// Stands for the row or the prefix that a table lists at this place.
pub enum Nth<const PLACE: usize> {}

/// A table that lists a row or a prefix at this place.
pub trait Lists<const PLACE: usize> {
    /// The type that the table has declared for it.
    type Marker;
}

/// The type of a unit, with an `Nth` for each of its parts: `Prefixed<Nth<1>, Nth<0>>`.
pub trait Address<T> {
    /// That unit in the table `T`.
    type Unit;
    const UNIT: Self::Unit;
}

macro_rules! addresses {
    ($($unit:ident)*) => {$(
        impl<T: Lists<ROW>, const ROW: usize> Address<T> for $unit<Nth<ROW>> {
            type Unit = $unit<T::Marker>;
            const UNIT: Self::Unit = $unit::__VALUE;
        }
    )*};
}

addresses!(Named Scale Delta LogScale);

impl<T, const PREFIX: usize, const ROW: usize, const SPELLED: bool> Address<T>
    for Prefixed<Nth<PREFIX>, Nth<ROW>, SPELLED>
where
    T: Lists<PREFIX> + Lists<ROW>,
{
    type Unit = Prefixed<<T as Lists<PREFIX>>::Marker, <T as Lists<ROW>>::Marker, SPELLED>;
    const UNIT: Self::Unit = Prefixed::__VALUE;
}

/// The unit at the address `A` in the table whose number is `ID`.
#[inline(always)]
pub const fn unit_at<const ID: u64, A: Address<T>, T>() -> A::Unit
where
    TableId<ID>: Identifies<T>,
{
    A::UNIT
}
