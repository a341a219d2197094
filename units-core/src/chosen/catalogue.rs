//! The units that a system has for a quantity, as a menu.

use crate::chosen::label::Label;
use crate::chosen::measurable::{Measurable, target_of, vocabulary_of};
use crate::chosen::unit_of::UnitOf;
use crate::dynamic::measure::Measure;
use crate::dynamic::part::{Atom, Parts};
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::label::Usage;
use crate::table::unit_row::UnitRow;
use crate::text::read::target::Target;
use core::iter;

impl<Q: Measurable> UnitOf<Q> {
    /// The units that `parse` knows for a `Q` and that have Rust names, from small to large. Their
    /// prefixed forms are among them. Units of one size keep the order of their tables.
    ///
    /// ```
    /// use units_si::{UnitOf, prelude::*};
    ///
    /// let menu: Vec<String> = UnitOf::<Pressure>::all().map(|unit| unit.to_string()).collect();
    /// let place = |symbol| menu.iter().position(|listed| listed == symbol).unwrap();
    /// assert!(place("kPa") < place("psi") && place("psi") < place("bar"));
    /// ```
    ///
    /// A compound such as `m/s` or `m^2` is no row of a table, and so is not listed. The list grows
    /// with the catalogue, so store a unit's text and not its place.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let tables = vocabulary_of::<Q>().tables;
        let target = const { &target_of::<Q>() };
        let first = next_larger(tables, target, None);
        let units =
            iter::successors(first, move |&(rank, _)| next_larger(tables, target, Some(rank)));
        units.filter_map(|(_, unit)| Self::of_row(unit))
    }

    fn of_row(unit: Found) -> Option<Self> {
        let measure = Measure::of_unit(unit);
        let mut parts = Parts::EMPTY;
        parts.push(Atom::Unit(unit))?;
        let label = Label::of_parts(&parts, None, &measure, vocabulary_of::<Q>())?;
        Some(Self::of_measure(&measure, label))
    }
}

/// The bits of a unit's size, and its place in the tables.
type Rank = (u64, usize);

/// The unit that follows `last`. Each step looks at all of them, since a sorted list needs room.
fn next_larger(
    tables: &'static Tables,
    target: &Target,
    last: Option<Rank>,
) -> Option<(Rank, Found)> {
    let rows = tables.included.iter().flat_map(|table| table.rows);
    let units = rows
        .filter(|row| is_listed(row, target))
        .flat_map(|row| Found::all_of(row).take(1 + row.options.named_prefixes));
    units
        .enumerate()
        .map(|(place, unit)| ((unit.factor().to_f64().to_bits(), place), unit))
        .filter(|&(rank, _)| Some(rank) > last)
        .min_by_key(|&(rank, _)| rank)
}

/// Text may use the unit of a narrower kind too, but a menu should not offer it.
fn is_listed(row: &'static UnitRow, target: &Target) -> bool {
    let measure = || Measure::of_unit(Found { row, prefix: None });
    row.measurand.dimension == target.measurand.dimension
        && target.measurand.is_within(row.measurand)
        && has_rust_name(row)
        && measure().check(&target.measurand, target.origin).is_ok()
}

/// Every spelling of a `text` row is for text alone.
fn has_rust_name(row: &UnitRow) -> bool {
    row.label.entries().any(|entry| entry.usage() == Usage::Established)
}
