//! `Registry`: the entry to a table at run time.

pub(crate) mod entries;

use crate::dynamic::any_quantity::AnyQuantity;
use crate::dynamic::any_unit::AnyUnit;
use crate::engine::kind::System;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::unit_row::RowDetails;
use crate::text::read::convert::convert;
use crate::text::read::dimension::read_dimension;
use crate::text::read::error::ParseError;
use crate::text::read::from_str::Parse;
use crate::text::read::unit::read_unit;
use crate::text::read::vocabulary::Vocabulary;
use crate::text::registry::entries::{Listing, QuantityEntry, UnitEntry};
use core::fmt;
use core::marker::PhantomData;

/// The quantities and units of a [`unit!`](crate::unit!) table, and of all that it includes.
///
/// Each table has one, named `REGISTRY`. It is built by the compiler, and a program that does not
/// use it does not carry it. `S` is the table's system.
///
/// ```
/// use units_si::REGISTRY;
///
/// assert_eq!(REGISTRY.convert("5 ft 11 in", "cm")?, 180.34);
/// let pressure = REGISTRY.quantity("Pressure").unwrap();
/// assert!(pressure.units().any(|unit| unit.symbol() == "psi"));
/// # Ok::<(), units_si::ParseError>(())
/// ```
pub struct Registry<S> {
    pub(crate) tables: &'static Tables,
    /// For each of the tables.
    details: &'static [&'static [RowDetails]],
    system: PhantomData<fn() -> S>,
}

impl<S: System> Registry<S> {
    #[doc(hidden)]
    #[must_use]
    pub const fn new(tables: &'static Tables, details: &'static [&'static [RowDetails]]) -> Self {
        Self { tables, details, system: PhantomData }
    }

    /// Reads a quantity of any dimension.
    ///
    /// # Errors
    /// If the text is no quantity, or is a reading on a scale with an offset.
    pub fn parse(&'static self, text: &str) -> Result<AnyQuantity<S>, ParseError> {
        AnyQuantity::read(text, Vocabulary::of(self.tables))
    }

    /// Reads a quantity, a point, a level or an `InUnit` as `str::parse` does, but with this table's units.
    ///
    /// # Errors
    /// If the text is not a `T`.
    pub fn parse_as<T: Parse>(&'static self, text: &str) -> Result<T, ParseError> {
        T::read(text, Vocabulary::of(self.tables))
    }

    /// Reads a unit, such as `km/h`.
    ///
    /// # Errors
    /// If the text is no unit, or is that of a level.
    pub fn unit(&'static self, text: &str) -> Result<AnyUnit, ParseError> {
        read_unit(text, self.tables)
    }

    /// The number of the unit `target` in the quantity or reading `text`. The digits, factors and
    /// offsets are joined exactly, and the result is rounded once. Either side may be a level, whose
    /// logarithm is taken in `f64`.
    ///
    /// # Errors
    /// If either text cannot be read, or they do not go together. The span of an error in `target`
    /// is in `target`, and [`ParseError::is_in_target`] tells so.
    pub fn convert(&'static self, text: &str, target: &str) -> Result<f64, ParseError> {
        convert(text, target, Vocabulary::of(self.tables))
    }

    /// Reads a dimension string, which is made of the bases' symbols: `kgm2/s2` or `kgm2s-2`.
    /// There are no prefixes here, so `ms` is metre × second.
    ///
    /// # Errors
    /// If the text is no dimension string.
    pub fn dimension(&'static self, text: &str) -> Result<Dimension, ParseError> {
        read_dimension(text, self.tables.system)
    }

    /// Every quantity of the system, aliases too, and then those of the systems that it extends.
    pub fn quantities(&'static self) -> impl Iterator<Item = QuantityEntry> {
        self.listing().quantities()
    }

    /// The quantity that has this name, such as `"Pressure"`.
    #[must_use]
    pub fn quantity(&'static self, name: &str) -> Option<QuantityEntry> {
        self.quantities().find(|quantity| quantity.name() == name)
    }

    /// The quantities that have this dimension.
    pub fn quantities_of(
        &'static self,
        dimension: Dimension,
    ) -> impl Iterator<Item = QuantityEntry> {
        self.quantities().filter(move |quantity| quantity.dimension() == dimension)
    }

    /// Every row of units that has a Rust name in the table's module, so none that is included
    /// `for text`. Its prefixed forms are in [`UnitEntry::prefixes`].
    pub fn units(&'static self) -> impl Iterator<Item = UnitEntry> {
        self.listing().units()
    }

    fn listing(&self) -> Listing {
        Listing { names: S::NAMES, tables: self.tables, details: self.details }
    }
}

impl<S: System> fmt::Debug for Registry<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Registry").field("system", &S::INFO.name).finish_non_exhaustive()
    }
}
