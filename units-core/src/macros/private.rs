//! What the macros' output needs. It is not API.

use crate::engine::algebra::PlainOf;
use crate::unit::gauge_check::plain_for;

pub use crate::engine::algebra::Derive;
pub use crate::engine::check::{Check, Is};
pub use crate::engine::depth::Depth;
pub use crate::engine::kind::{Declares, DefaultUnits};
pub use crate::engine::lineage::Lineage;
pub use crate::engine::list::{Axis, Bases, List};
pub use crate::engine::names::{
    Answer, Either, Found, Missing, Names, Only, Owner, Search, Table, Trie, Unusual, Zeros,
};
pub use crate::engine::naming::{Naming, Plain, Special};
pub use crate::engine::powers::{ExponentPastLimit, Pow, Powers};
pub use crate::engine::raise::{Degree, RootDegree, WholePower};
pub use crate::engine::symbol_check::{SymbolReading, check_symbol};
pub use crate::engine::twelfths::table::*;
pub use crate::engine::twelfths::{Exp, Fraction, Part, Row, Split, Twelfths, Written};
pub use crate::exact::offset::Offset;
pub use crate::level::literal::select_level;
pub use crate::literal::{select, select_point};
pub use crate::quantity::bounds::{Heading, MarkedAngular, MarkedTemporal};
pub use crate::table::index::Tables;
pub use crate::table::label::Label;
pub use crate::table::list::{Table as UnitTable, TableList, key};
pub use crate::table::name_list::{Meaning, NameList, NameRow};
pub use crate::table::rank::Rank;
pub use crate::table::system::{Base, Kin, Mark, OriginInfo, QuantityRow, SystemInfo, Wider};
pub use crate::table::unit_row::{Prefix, RowDetails, RowOptions, UnitRow, Zero};
pub use crate::unit::address::{Identifies, Lists, Nth, TableId, unit_at};
pub use crate::unit::compound::{per, times, to_the};
pub use crate::unit::declared::{Definition, PrefixDefinition, ScaleDefinition};
pub use crate::unit::log_scale::{LevelDefinition, Logarithmic, StepDefinition};
pub use crate::unit::measure::MarkedUnitless;
pub use crate::unit::prefixes;
pub use crate::{
    __aliases as aliases, __catalogue as catalogue, __kinds as kinds, __origin as origin,
    __trie as trie,
};
pub use crate::{Dimension, Factor, Origin, Registry, System};
pub use core::convert::identity;
pub use core::option::Option::{None, Some};
pub use units_macros::{Conditions, q, quantity, unit};

/// Lets a table's module name its registry, which is built outside, where its headings are in scope.
pub trait Catalogue {
    type System: crate::System;
    const LIST: &'static TableList;
    const REGISTRY: crate::Registry<Self::System>;
}

/// Lets a module of a system name the system, which no path reaches from there inside a function.
pub trait Beside {
    type System;
}

/// The table that a table's module finds under the name of one of its includes.
pub trait Sees<const INCLUDE: usize> {
    type Table;
}

#[diagnostic::on_unimplemented(
    message = "a table cannot include one that stands inside a function",
    label = "move this table, or its `use`, out of the function"
)]
pub trait SameTable<Seen> {}

#[diagnostic::do_not_recommend]
impl<T> SameTable<T> for T {}

/// Builds only if a table's module sees the table that was meant.
pub const fn same_table<Meant: SameTable<Seen>, Seen>() {}

/// The size of a unit in a definition. That of a gauge would make a plain unit of a reading.
#[track_caller]
pub const fn factor_of<U: crate::Unit>(_: U) -> Factor {
    plain_for(U::ORIGIN).report();
    U::FACTOR
}

/// Builds only if the unit has the dimension of `K`.
pub const fn same_dimension<K: crate::Kind, U: crate::Unit>(_: U)
where
    PlainOf<U::Kind>: Is<PlainOf<K>>,
{
}
