//! What a registry lists.

use crate::exact::factor::Factor;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::name_list::{Meaning, NameList, NameRow};
use crate::table::rank::Rank;
use crate::table::system::QuantityRow;
use crate::table::unit_row::{Prefix, RowDetails, UnitRow, Zero};
use core::fmt;

/// A registry without its type.
#[derive(Clone, Copy)]
pub(super) struct Listing {
    pub(super) names: &'static NameList,
    pub(super) tables: &'static Tables,
    pub(super) details: &'static [&'static [RowDetails]],
}

impl Listing {
    pub(super) fn quantities(self) -> impl Iterator<Item = QuantityEntry> {
        let names = self.names.lineage().flat_map(|list| (list.names)());
        names.map(move |name| QuantityEntry { name, listing: self })
    }

    /// The rows that only text has come last in their tables, and have no details. A level has no
    /// factor, and so is no entry.
    pub(super) fn units(self) -> impl Iterator<Item = UnitEntry> {
        let tables = self.tables.included.iter().zip(self.details);
        tables
            .filter(|(table, _)| !table.is_for_text)
            .flat_map(|(table, details)| table.rows.iter().zip(*details))
            .filter(|(row, _)| !matches!(row.options.zero, Zero::Level(_)))
            .map(|(row, details)| UnitEntry { row, details })
    }
}

/// A name in a `quantity!` table.
#[derive(Clone, Copy)]
pub struct QuantityEntry {
    name: &'static NameRow,
    listing: Listing,
}

impl QuantityEntry {
    /// The name, such as `"Force"`.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.name.name
    }

    /// The symbol that it prints with, or `None` if it prints in base units.
    #[must_use]
    pub fn symbol(&self) -> Option<&'static str> {
        Some(self.row()?.symbol[0]).filter(|symbol| !symbol.is_empty())
    }

    /// The exponents of the bases.
    #[must_use]
    pub fn dimension(&self) -> Dimension {
        let twelfths = match self.name.meaning {
            Meaning::Owner(_) | Meaning::Alias(_) => self.row().map_or(&[][..], |row| row.twelfths),
            Meaning::Unnamed(twelfths) => twelfths,
        };
        Dimension::from_twelfths(self.listing.tables.system, twelfths)
    }

    /// Whether it is a scalar, a vector or a tensor.
    #[must_use]
    pub fn rank(&self) -> Rank {
        self.name.rank
    }

    /// Whether its type differs from that of the plain quantity of its dimension.
    #[must_use]
    pub fn is_kind(&self) -> bool {
        self.kind().is_some()
    }

    /// The quantity whose type this one is another name for: `Momentum`, for `Impulse`.
    #[must_use]
    pub fn alias_of(&self) -> Option<Self> {
        let Meaning::Alias(row) = self.name.meaning else { return None };
        self.listing.quantities().find(|other| other.name.meaning == Meaning::Owner(row))
    }

    /// The quantity after the colon in its row: `Length`, for `kind Radius: Length`.
    #[must_use]
    pub fn parent(&self) -> Option<Self> {
        let place = self.name.parent?;
        let list = self.listing.names.lineage().find(|list| list.first_name <= place)?;
        (list.names)().get(place - list.first_name).map(|name| Self { name, ..*self })
    }

    /// The registry's units that measure this quantity, or its points.
    pub fn units(&self) -> impl Iterator<Item = UnitEntry> + use<> {
        let measurand = Measurand { dimension: self.dimension(), kind: self.kind(), loose: false };
        let measures = move |UnitEntry { row, .. }: &UnitEntry| {
            row.measurand.dimension == measurand.dimension && measurand.is_within(row.measurand)
        };
        self.listing.units().filter(measures)
    }

    fn row(&self) -> Option<&'static QuantityRow> {
        match self.name.meaning {
            Meaning::Owner(place) | Meaning::Alias(place) => self.listing.tables.system.row(place),
            Meaning::Unnamed(_) => None,
        }
    }

    fn kind(&self) -> Option<&'static QuantityRow> {
        self.row()?.as_kind()
    }
}

/// A row of a `unit!` table.
#[derive(Clone, Copy)]
pub struct UnitEntry {
    row: &'static UnitRow,
    details: &'static RowDetails,
}

impl UnitEntry {
    /// The long name, such as `"foot"`.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.row.label.name()
    }

    /// The plural of the long name.
    #[must_use]
    pub fn plural(&self) -> &'static str {
        self.row.label.plural()
    }

    /// The symbol that it prints with.
    #[must_use]
    pub fn symbol(&self) -> &'static str {
        self.row.label.symbol()
    }

    /// The name of its type, its const and its literal macro.
    #[must_use]
    pub fn rust_name(&self) -> &'static str {
        self.row.label.rust_name()
    }

    /// The other spellings that keep their case.
    #[must_use]
    pub fn other_symbols(&self) -> &'static [&'static str] {
        self.details.symbols
    }

    /// The other long names, and their plurals.
    #[must_use]
    pub fn other_names(&self) -> &'static [&'static str] {
        self.details.names
    }

    /// The definition, as the table gives it.
    #[must_use]
    pub fn definition(&self) -> &'static str {
        self.details.definition
    }

    /// The size in stored units.
    #[must_use]
    pub fn factor(&self) -> Factor {
        self.row.size.factor()
    }

    /// The exponents of the bases.
    #[must_use]
    pub fn dimension(&self) -> Dimension {
        self.row.measurand.dimension
    }

    /// The name of the quantity that it measures, or `None` if that has no name of its own.
    #[must_use]
    pub fn quantity(&self) -> Option<&'static str> {
        self.row.measurand.row().map(|row| row.name)
    }

    /// The name of its origin, if it is a scale with an offset.
    #[must_use]
    pub fn origin(&self) -> Option<&'static str> {
        match self.row.options.zero {
            Zero::Reading(origin, _) => Some(origin.name),
            Zero::Nothing | Zero::Interval | Zero::Level(_) => None,
        }
    }

    /// The prefixes with which it has Rust names. Text may have more.
    pub fn prefixes(&self) -> impl Iterator<Item = PrefixEntry> + use<> {
        self.row.options.prefixes[..self.row.options.named_prefixes]
            .iter()
            .map(|&prefix| PrefixEntry { prefix })
    }
}

/// A prefix of a unit.
#[derive(Clone, Copy)]
pub struct PrefixEntry {
    prefix: &'static Prefix,
}

impl PrefixEntry {
    /// The long name, such as `"kilo"`.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.prefix.name
    }

    /// The symbol, such as `"k"`.
    #[must_use]
    pub fn symbol(&self) -> &'static str {
        self.prefix.symbol
    }

    /// What it multiplies by.
    #[must_use]
    pub fn factor(&self) -> Factor {
        self.prefix.size.factor()
    }
}

macro_rules! debug_by_name {
    ($($entry:ident)*) => {$(
        impl fmt::Debug for $entry {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($entry)).field(&self.name()).finish()
            }
        }
    )*};
}

debug_by_name!(QuantityEntry UnitEntry PrefixEntry);
