//! Printing in the one of several units that suits the value.

use crate::engine::kind::Kind;
use crate::in_unit::InUnit;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use crate::text::write::amount::Amount;
use crate::text::write::unit_list::{ListedUnit, UnitList};
use crate::unit::LinearUnit;
use core::fmt;
use core::marker::PhantomData;

/// A quantity that prints in one of several units. [`Quantity::display_among`] makes one.
#[must_use]
pub struct DisplayAmong<K, V> {
    amount: Amount<V>,
    units: &'static [ListedUnit],
    long: bool,
    kind: PhantomData<fn() -> K>,
}

impl<K: Kind, V: Primitive> Quantity<K, V> {
    /// Prints in the largest of these units of which there is at least one, or else in the smallest.
    /// They may come in any order. An integer is [exact](crate::text::DisplayIn).
    ///
    /// ```
    /// use units_si::prelude::*;
    /// use units_si::units::{B, KiB, MiB};
    ///
    /// assert_eq!(B!(1536.0).display_among((B, KiB, MiB)).to_string(), "1.5 KiB");
    /// ```
    pub fn display_among<U: UnitList<K>>(self, _units: U) -> DisplayAmong<K, V> {
        DisplayAmong::new(Amount::of_quantity(self), U::UNITS)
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
    pub fn display_among<L: UnitList<U::Kind>>(self, _units: L) -> DisplayAmong<U::Kind, V> {
        DisplayAmong::new(Amount::of_number(self), L::UNITS)
    }
}

impl<K, V> DisplayAmong<K, V> {
    fn new(amount: Amount<V>, units: &'static [ListedUnit]) -> Self {
        Self { amount, units, long: false, kind: PhantomData }
    }

    /// Prints the unit in words.
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

impl<K: Kind, V: Primitive> fmt::Display for DisplayAmong<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let units = self.units.iter();
        let rank = |unit: &&ListedUnit| unit.rank;
        let fitting =
            units.clone().filter(|unit| self.amount.has_one(unit.factor)).max_by_key(rank);
        let unit = fitting.or(units.clone().min_by_key(rank)).ok_or(fmt::Error)?;
        let next = units.filter(|next| next.rank > unit.rank).min_by_key(rank);
        let is_reached =
            |next: &&ListedUnit| self.amount.rounds_up_to(next.factor, unit.factor, f.precision());
        let unit = next.filter(is_reached).unwrap_or(unit);
        self.amount.write(f, unit.factor, unit.spelling, self.long)
    }
}

impl<K: Kind, V: Primitive> fmt::Debug for DisplayAmong<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
