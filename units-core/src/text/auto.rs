//! Printing with the prefix that a person would choose.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::part::{Atom, Part};
use crate::engine::algebra::Home;
use crate::engine::kind::{Kind, System};
use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::number::conversion::Conversion;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::system::QuantityRow;
use crate::text::read::unit::read_unit_as;
use crate::text::write::buffer::Buffer;
use crate::text::write::layout::write_quantity;
use crate::text::write::number::{self, rounds_up_to};
use core::f64::consts::LOG10_2;
use core::fmt::{self, Write};

/// A quantity that prints with a fitting prefix. [`Quantity::display_auto`] makes one.
#[must_use]
#[derive(Debug)]
pub struct DisplayAuto<K: Kind, V: Float> {
    quantity: Quantity<K, V>,
    long: bool,
}

impl<K: Kind, V: Float> Quantity<K, V> {
    /// Prints in the stored unit, with the power of 1000 on its first symbol that leaves the least
    /// number of at least 1. This looks the prefixes up, so it brings the registry into the binary.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(kg!(0.002).display_auto().to_string(), "2 g");
    /// assert_eq!(format!("{:.1}", m!(999.96).display_auto()), "1.0 km");
    /// ```
    pub fn display_auto(self) -> DisplayAuto<K, V> {
        DisplayAuto { quantity: self, long: false }
    }
}

impl<K: Kind, V: Float> DisplayAuto<K, V> {
    /// Prints the unit in words.
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

impl<K: Kind, V: Float> fmt::Display for DisplayAuto<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tables = Home::<K>::TABLES;
        let Some(mut unit) = stored_unit::<K>(tables) else { return self.quantity.fmt(f) };
        let number = choose_prefix(&mut unit, self.quantity.value, f.precision());
        unit.parts.as_mut_slice()[0].spell_out_if_needed(tables);
        write_quantity::<K, V>(f, &number, number::display, &unit, self.long)
    }
}

/// The unit that a `K` prints with, if it has any and the tables read it.
fn stored_unit<K: Kind>(tables: &'static Tables) -> Option<AnyUnit> {
    let mut in_bases = Buffer::<256>::new();
    let symbol = match const { QuantityRow::symbol_of::<K>()[1] } {
        "" => write!(in_bases, "{}", K::DIMENSION).ok().map(|()| in_bases.as_str())?,
        symbol => symbol,
    };
    read_unit_as(symbol, tables, Some(&K::DIMENSION)).ok().filter(|unit| unit.parts.len() > 0)
}

/// A unit's first word under one prefix.
#[derive(Clone, Copy)]
struct Choice {
    word: Found,
    /// The power of ten of the prefix.
    ten: i32,
}

/// Puts the fitting prefix on the first word of `unit`, and gives the number of that unit.
fn choose_prefix<V: Float>(unit: &mut AnyUnit, stored: V, precision: Option<usize>) -> V {
    let Part { atom, power, .. } = unit.parts.as_slice()[0];
    let size = stored.__to_f64().abs();
    let (Atom::Unit(first), true) = (atom, power > 0 && size != 0.0 && size.is_finite()) else {
        return unit.shortest(stored);
    };
    let power = Exponent { twelfths: power };
    let own_factor = unit.measure.factor;
    let own_prefix = first.prefix().map_or(Factor::ONE, |prefix| prefix.size.factor());
    let factor_with = |choice: Choice| {
        let change = Factor::ten_to_the(choice.ten).over(own_prefix);
        own_factor.times(change.raised(power.numerator(), power.denominator() as u32))
    };
    let mut apply = |choice: Choice| {
        unit.parts.as_mut_slice()[0].atom = Atom::Unit(choice.word);
        unit.measure.factor = factor_with(choice);
        unit.shortest(stored)
    };
    let below = |ten: i32| {
        choices(first).filter(move |choice| choice.ten < ten).max_by_key(|choice| choice.ten)
    };
    let above = |ten: i32| {
        choices(first).filter(move |choice| choice.ten > ten).min_by_key(|choice| choice.ten)
    };
    // Logarithms rule out the prefixes that are far too large, with no slow conversion.
    let log2 = f64::from((size.to_bits() >> 52) as i32 - 1023) - own_factor.rough_log2() as f64;
    let own_log2 = own_prefix.rough_log2() as f64;
    let too_large = ((log2 + 3.0) * 12.0 / f64::from(power.twelfths) + own_log2 + 2.0) * LOG10_2;
    let Some(mut choice) = below(too_large as i32 + 1).or_else(|| above(i32::MIN)) else {
        return stored;
    };
    let is_below_one = |choice: Choice| {
        stored.scale(&Conversion::by(factor_with(choice)).reversed()).__to_f64().abs() < 0.99
    };
    while let Some(smaller) = is_below_one(choice).then(|| below(choice.ten)).flatten() {
        choice = smaller;
    }
    let mut number = apply(choice);
    if let Some(smaller) = (number.__to_f64().abs() < 1.0).then(|| below(choice.ten)).flatten() {
        choice = smaller;
        number = apply(choice);
    }
    // 999.96 m to one decimal would be 1000.0 m, which is the next prefix's 1.0.
    let reaches = |next: &Choice| {
        rounds_up_to(
            number.__to_f64(),
            factor_with(*next).over(factor_with(choice)).to_f64(),
            precision,
        )
    };
    precision.and_then(|_| above(choice.ten)).filter(reaches).map_or(number, apply)
}

/// The word with no prefix, and with each power of 1000 that has a Rust name.
fn choices(word: Found) -> impl Iterator<Item = Choice> {
    Found::all_of(word.row).take(1 + word.row.options.named_prefixes).filter_map(|word| {
        let ten = word.prefix().map_or(Some(0), |prefix| prefix.size.power_of_ten())?;
        (ten % 3 == 0).then_some(Choice { word, ten })
    })
}
