//! Printing in the one of several units that suits the value.

use crate::engine::kind::Kind;
use crate::exact::factor::Factor;
use crate::in_unit::InUnit;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use crate::text::write::amount::Amount;
use crate::text::write::typed::with_stored_unit;
use crate::text::write::unit_list::{Candidate, Candidates, ListedUnit, UnitChoice};
use crate::unit::LinearUnit;
use core::fmt;
use core::marker::PhantomData;

/// A quantity that prints in one of several units. [`Quantity::display_among`] makes one.
#[must_use]
pub struct DisplayAmong<K, V, L = &'static [ListedUnit]> {
    amount: Amount<V>,
    units: L,
    long: bool,
    kind: PhantomData<fn() -> K>,
}

impl<K: Kind, V: Primitive> Quantity<K, V> {
    /// Prints in the largest of these units of which there is at least one, or else in the smallest.
    /// They may come in any order. An integer is [exact](crate::text::DisplayIn). An empty list
    /// of `UnitOf`s prints the stored unit.
    ///
    /// ```
    /// use units_si::prelude::*;
    /// use units_si::units::{B, KiB, MiB};
    ///
    /// assert_eq!(B!(1536.0).display_among((B, KiB, MiB)).to_string(), "1.5 KiB");
    /// ```
    pub fn display_among<U: UnitChoice<K>>(self, units: U) -> DisplayAmong<K, V, U::Held> {
        DisplayAmong::new(Amount::of_quantity(self), units.__hold())
    }
}

impl<U: LinearUnit, V: Primitive> InUnit<U, V> {
    /// Prints in the one of these units that suits it, as [`Quantity::display_among`] does.
    ///
    /// ```
    /// use units_si::{InUnit, units::{ms, s, us}};
    ///
    /// assert_eq!(InUnit::<us, u32>::new(1500).display_among((us, ms, s)).to_string(), "1.5 ms");
    /// ```
    pub fn display_among<L: UnitChoice<U::Kind>>(
        self,
        units: L,
    ) -> DisplayAmong<U::Kind, V, L::Held> {
        DisplayAmong::new(Amount::of_number(self), units.__hold())
    }
}

impl<K, V, L> DisplayAmong<K, V, L> {
    fn new(amount: Amount<V>, units: L) -> Self {
        Self { amount, units, long: false, kind: PhantomData }
    }

    /// Prints the unit in words.
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

impl<K: Kind, V: Primitive, L: Candidates> fmt::Display for DisplayAmong<K, V, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let units = self.units.as_slice().iter();
        if L::MAY_BE_EMPTY && units.len() == 0 {
            return with_stored_unit::<K, _>(f.alternate(), |unit| {
                self.amount.write(f, Factor::ONE, unit, self.long)
            });
        }
        let rank = |unit: &&L::Unit| unit.rank();
        let fitting =
            units.clone().filter(|unit| self.amount.has_one(unit.factor())).max_by_key(rank);
        let unit = fitting.or(units.clone().min_by_key(rank)).ok_or(fmt::Error)?;
        let next = units.filter(|next| next.rank() > unit.rank()).min_by_key(rank);
        let is_reached =
            |next: &&L::Unit| self.amount.rounds_up_to(next.factor(), unit.factor(), f.precision());
        let unit = next.filter(is_reached).unwrap_or(unit);
        self.amount.write(f, unit.factor(), unit.terms(), self.long)
    }
}

impl<K: Kind, V: Primitive, L: Candidates> fmt::Debug for DisplayAmong<K, V, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
