//! Printing with the prefix that a person would choose.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::part::{Atom, Part};
use crate::engine::algebra::Home;
use crate::engine::kind::{Kind, System};
use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::in_unit::InUnit;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::system::QuantityRow;
use crate::text::read::unit::read_unit_as;
use crate::text::write::amount::Amount;
use crate::text::write::buffer::Buffer;
use crate::text::write::typed::with_stored_unit;
use crate::unit::LinearUnit;
use core::fmt::{self, Write};
use core::marker::PhantomData;

/// A quantity that prints with a fitting prefix. [`Quantity::display_auto`] makes one.
#[must_use]
pub struct DisplayAuto<K: Kind, V: Primitive> {
    amount: Amount<V>,
    long: bool,
    kind: PhantomData<fn() -> K>,
}

impl<K: Kind, V: Primitive> Quantity<K, V> {
    /// Prints in the stored unit, with the power of 1000 on its first symbol that leaves the least
    /// number of at least 1. This looks the prefixes up, so it brings the registry into the binary.
    /// An integer is [exact](crate::text::DisplayIn).
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(kg!(0.002).display_auto().to_string(), "2 g");
    /// assert_eq!(format!("{:.1}", m!(999.96).display_auto()), "1.0 km");
    /// ```
    pub fn display_auto(self) -> DisplayAuto<K, V> {
        DisplayAuto { amount: Amount::of_quantity(self), long: false, kind: PhantomData }
    }
}

impl<U: LinearUnit, V: Primitive> InUnit<U, V> {
    /// Prints in the stored unit with a fitting prefix, as [`Quantity::display_auto`] does.
    ///
    /// ```
    /// use units_si::{InUnit, units::uA};
    ///
    /// assert_eq!(InUnit::<uA, i32>::new(20_500).display_auto().to_string(), "20.5 mA");
    /// ```
    pub fn display_auto(self) -> DisplayAuto<U::Kind, V> {
        DisplayAuto { amount: Amount::of_number(self), long: false, kind: PhantomData }
    }
}

impl<K: Kind, V: Primitive> DisplayAuto<K, V> {
    /// Prints the unit in words.
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

impl<K: Kind, V: Primitive> fmt::Display for DisplayAuto<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tables = Home::<K>::TABLES;
        let Some(mut unit) = stored_unit::<K>(tables) else {
            if !V::WHOLE && self.amount.factor.is_one() {
                return fmt::Display::fmt(&Quantity::<K, V>::raw(self.amount.value), f);
            }
            return with_stored_unit::<K, _>(f.alternate(), |stored| {
                self.amount.write(f, Factor::ONE, stored, false)
            });
        };
        let factor = choose_prefix(&mut unit, self.amount, f.precision());
        unit.parts.as_mut_slice()[0].spell_out_if_needed(tables);
        self.amount.write(f, factor, &unit, self.long)
    }
}

impl<K: Kind, V: Primitive> fmt::Debug for DisplayAuto<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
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

/// Puts the fitting prefix on the first word of `unit`, and gives the size that it then has.
fn choose_prefix<V: Primitive>(
    unit: &mut AnyUnit,
    amount: Amount<V>,
    precision: Option<usize>,
) -> Factor {
    let Part { atom, power, .. } = unit.parts.as_slice()[0];
    let own_factor = unit.measure.factor;
    let (Atom::Unit(first), 1.., Some(log2)) = (atom, power, amount.rough_log2()) else {
        return own_factor;
    };
    let power = Exponent { twelfths: power };
    let own_prefix = first.prefix().map_or(Factor::ONE, |prefix| prefix.size.factor());
    let factor_with = |choice: Choice| {
        let change = Factor::ten_to_the(choice.ten).over(own_prefix);
        own_factor.times(change.raised(power.numerator(), power.denominator() as u32))
    };
    let below = |ten: i32| {
        choices(first).filter(move |choice| choice.ten < ten).max_by_key(|choice| choice.ten)
    };
    let above = |ten: i32| {
        choices(first).filter(move |choice| choice.ten > ten).min_by_key(|choice| choice.ten)
    };
    // Logarithms rule out the prefixes that are far too large, with no slow conversion.
    let in_own_unit = (log2 - own_factor.rough_log2()) as i32;
    let of_prefix = (in_own_unit + 6) * 12 / i32::from(power.twelfths);
    let too_large = (of_prefix + own_prefix.rough_log2() as i32 + 2) * 301 / 1000 + 2;
    let Some(mut choice) = below(too_large).or_else(|| above(i32::MIN)) else { return own_factor };
    while let Some(smaller) = below(choice.ten).filter(|_| !amount.has_one(factor_with(choice))) {
        choice = smaller;
    }
    let is_reached =
        |next: &Choice| amount.rounds_up_to(factor_with(*next), factor_with(choice), precision);
    let choice = precision.and_then(|_| above(choice.ten)).filter(is_reached).unwrap_or(choice);
    unit.parts.as_mut_slice()[0].atom = Atom::Unit(choice.word);
    factor_with(choice)
}

/// The word with no prefix, and with each power of 1000 that has a Rust name.
fn choices(word: Found) -> impl Iterator<Item = Choice> {
    Found::all_of(word.row).take(1 + word.row.options.named_prefixes).filter_map(|word| {
        let ten = word.prefix().map_or(Some(0), |prefix| prefix.size.power_of_ten())?;
        (ten % 3 == 0).then_some(Choice { word, ten })
    })
}
