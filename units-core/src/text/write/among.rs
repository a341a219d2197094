//! Printing in the one of several units that suits the value.

use crate::engine::kind::Kind;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::text::write::layout::write_quantity;
use crate::text::write::number::{self, rounds_up_to};
use crate::text::write::unit_list::{ListedUnit, UnitList};
use core::fmt;

/// A quantity that prints in one of several units. [`Quantity::display_among`] makes one.
#[must_use]
pub struct DisplayAmong<K, V> {
    quantity: Quantity<K, V>,
    units: &'static [ListedUnit],
    long: bool,
}

impl<K: Kind, V: Float> Quantity<K, V> {
    /// Prints in the largest of these units of which there is at least one, or else in the smallest.
    /// They may come in any order.
    ///
    /// ```
    /// use units_si::prelude::*;
    /// use units_si::units::{B, KiB, MiB};
    ///
    /// assert_eq!(B!(1536.0).display_among((B, KiB, MiB)).to_string(), "1.5 KiB");
    /// ```
    pub fn display_among<U: UnitList<K>>(self, _units: U) -> DisplayAmong<K, V> {
        DisplayAmong { quantity: self, units: U::UNITS, long: false }
    }
}

impl<K, V> DisplayAmong<K, V> {
    /// Prints the unit in words.
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

impl<K: Kind, V: Float> fmt::Display for DisplayAmong<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stored = self.quantity.value;
        let size = |unit: &ListedUnit| unit.to_stored.factor.to_f64();
        let by_size = |a: &&ListedUnit, b: &&ListedUnit| size(a).total_cmp(&size(b));
        let has_one = |unit: &&ListedUnit| {
            unit.rough_number(stored).__to_f64().abs() > 0.99
                && unit.number(stored).__to_f64().abs() >= 1.0
        };
        let fitting = self.units.iter().filter(has_one).max_by(by_size);
        let unit = fitting.or(self.units.iter().min_by(by_size)).ok_or(fmt::Error)?;
        // 59.96 s to one decimal would be 60.0 s, which is 1.0 min.
        let next = self.units.iter().filter(|next| size(next) > size(unit)).min_by(by_size);
        let is_reached = |next: &&ListedUnit| {
            let step = next.to_stored.factor.over(unit.to_stored.factor).to_f64();
            rounds_up_to(unit.number(stored).__to_f64(), step, f.precision())
        };
        let unit = next.filter(is_reached).unwrap_or(unit);
        write_quantity::<K, V>(f, &unit.number(stored), number::display, unit.spelling, self.long)
    }
}

impl<K: Kind, V: Float> fmt::Debug for DisplayAmong<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
