//! The SI and binary prefixes, as the type of a unit has them: `km` is a `Prefixed<kilo, metre>`.
//!
//! You meet them in compiler errors. To name a unit, use its table's alias, such as `units::km`.

#![allow(non_camel_case_types, reason = "errors spell a prefix as people do")]

mod __p {
    pub(super) use crate::exact::factor::Factor;
    pub(super) use crate::table::unit_row::Prefix;
    pub(super) use crate::unit::declared::PrefixDefinition;
}

units_macros::built_in_prefixes!();
