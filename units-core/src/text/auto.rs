//! Printing with the prefix that a person would choose.

use crate::dynamic::any_unit::AnyUnit;
use crate::engine::algebra::Home;
use crate::engine::kind::{Kind, System};
use crate::exact::factor::Factor;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::table::index::Tables;
use crate::text::read::sum::read_unit;
use crate::text::write::buffer::Buffer;
use crate::text::write::typed::DisplayIn;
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
        let mut one = Buffer::<256>::new();
        let written = write!(one, "{:#}", Quantity::<K, u8>::ONE).ok();
        let symbol = written.and_then(|()| one.as_str().strip_prefix("1 "));
        let choice = |symbol| choose(symbol, Home::<K>::TABLES, self.quantity.value, f.precision());
        let Some(unit) = symbol.and_then(choice) else { return self.quantity.fmt(f) };
        let shown = DisplayIn::<K, V, _>::new(unit.shortest(self.quantity.value), unit);
        if self.long { shown.long().fmt(f) } else { shown.fmt(f) }
    }
}

fn choose<V: Float>(
    symbol: &str,
    tables: &'static Tables,
    stored: V,
    precision: Option<usize>,
) -> Option<AnyUnit> {
    let unit = read_unit(symbol, tables).ok()?;
    if stored == V::ZERO || !stored.__is_finite() {
        return Some(unit);
    }
    let is_thousands = |it: Factor| it.power_of_ten().is_some_and(|power| power % 3 == 0);
    let size = |unit: &AnyUnit| unit.shortest(stored).__to_f64().abs();
    let by_factor = |a: &AnyUnit, b: &AnyUnit| a.factor().to_f64().total_cmp(&b.factor().to_f64());
    let choices = || unit.with_each_prefix(tables, is_thousands);
    let Some(fitting) = choices().filter(|unit| size(unit) >= 1.0).max_by(by_factor) else {
        return choices().min_by(by_factor).or(Some(unit));
    };
    // 999.96 m to one decimal would be 1000.0 m, which is the next prefix's 1.0.
    let half = precision.map_or(0.0, |places| (0..places.min(20)).fold(0.5, |half, _| half / 10.0));
    let next = choices().filter(|unit| by_factor(unit, &fitting).is_gt()).min_by(by_factor);
    let step = |next: &AnyUnit| next.factor().over(fitting.factor()).to_f64();
    next.filter(|next| size(&fitting) + half >= step(next)).or(Some(fitting))
}
