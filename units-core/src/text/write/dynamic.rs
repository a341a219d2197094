//! `Display` and its relatives, for `AnyUnit` and `AnyQuantity`.

use crate::dynamic::any_quantity::AnyQuantity;
use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::DimensionError;
use crate::engine::kind::System;
use crate::engine::value::Value;
use crate::number::float::Float;
use crate::table::characters::{is_letter, is_numeral};
use crate::table::index::Tables;
use crate::table::lookup::Meaning;
use crate::table::system::{QuantityRow, SystemInfo};
use crate::table::term::{Multiplier, Term};
use crate::text::write::display_in::DisplayIn;
use crate::text::write::layout::write_quantity;
use crate::text::write::number;
use crate::text::write::number::Notation;
use crate::text::write::shortest::{Tidied, tidy};
use crate::text::write::unit::{Style, Symbol, Terms, padded_unit};
use core::fmt;

impl AnyUnit {
    /// A stored value of floats, ready to print in this unit.
    pub(crate) fn display<K, V: Value<K, Component: Float>>(
        self,
        value: V,
    ) -> DisplayIn<K, V, Self> {
        DisplayIn::new(value, self, |value, unit, precision| {
            let scaling = unit.measure.scaling();
            let store = |number| scaling.store(number);
            Tidied::of_each(value, |stored| tidy(scaling.load(stored), &stored, store, precision))
        })
    }
}

impl Terms for AnyUnit {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        self.parts.as_slice().iter().try_for_each(|part| visit(part.term()))
    }

    fn multiplier(&self) -> Option<Multiplier> {
        self.multiplier
    }
}

impl fmt::Display for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        padded_unit(f, self, style)
    }
}

impl fmt::Debug for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AnyUnit({self})")
    }
}

impl<S: System> AnyQuantity<S> {
    /// Prints in `unit`.
    ///
    /// # Errors
    /// If `unit` does not measure it.
    pub fn try_display(
        self,
        unit: AnyUnit,
    ) -> Result<DisplayIn<S::One, f64, AnyUnit>, DimensionError> {
        unit.measure.check(&self.measurand, None).map(|()| unit.display(self.value))
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, notation: Notation<f64>) -> fmt::Result {
        // A quantity that fits every kind prints in base units, since those fit every kind too.
        let row =
            self.measurand.row().filter(|row| !self.measurand.loose && !row.symbol[0].is_empty());
        let row = row.filter(|row| S::INFO.id == row.system.id || reads_back(row, S::TABLES));
        let symbol = row.map(|row| Symbol(row.symbol[usize::from(f.alternate())]));
        let bases = self.dimension().in_bases();
        let unit: &dyn Terms = if let Some(symbol) = &symbol { symbol } else { &bases };
        write_quantity::<S::One, f64>(f, &self.value, notation, unit, false)
    }
}

/// Whether the units of an extension leave each word of an ancestor's symbol its meaning.
fn reads_back(row: &QuantityRow, tables: &Tables) -> bool {
    let words =
        row.symbol.iter().flat_map(|symbol| symbol.split(|c| !is_letter(c) || is_numeral(c)));
    words.filter(|word| !word.is_empty()).all(|word| {
        let printer =
            |system: &'static SystemInfo| system.printer_of(word).map(QuantityRow::dimension);
        let meanings = tables.meanings(word, word.len());
        match meanings.established.filter(|_| meanings.length == word.len()) {
            Some(Meaning { unit, .. }) => {
                unit.factor().is_one() && printer(row.system) == Some(unit.row.measurand.dimension)
            }
            None => printer(tables.system) == printer(row.system),
        }
    })
}

macro_rules! formats {
    ($($trait:ident $notation:ident,)*) => {$(
        impl<S: System> fmt::$trait for AnyQuantity<S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.write(f, number::$notation)
            }
        }
    )*};
}

formats! {
    Display display,
    Debug debug,
    LowerExp lower_exp,
}
