//! A type for each SI and binary prefix, from the list that `unit!` has. They are not API.

#![allow(missing_docs, non_camel_case_types, reason = "only the macros name these")]

mod __p {
    pub(super) use crate::exact::factor::Factor;
    pub(super) use crate::table::unit_row::Prefix;
    pub(super) use crate::unit::declared::PrefixDefinition;
}

units_macros::built_in_prefixes!();
