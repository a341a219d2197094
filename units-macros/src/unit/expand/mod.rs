//! From a table of units to its items. Users name those of `module`; the rest make them work.

mod impls;
mod keys;
mod label;
mod literals;
mod module;
mod registry;
mod shortcuts;
#[cfg(test)]
mod tests;

use super::model::Units;
use super::parse::Table;
use crate::identity;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// What every part of the output is made from.
#[derive(Clone, Copy)]
struct Expander<'a> {
    core: &'a TokenTree,
    table: &'a Table,
    units: &'a Units<'a>,
    id: u64,
}

pub fn table(core: &TokenTree, table: &Table, units: &Units<'_>) -> TokenStream {
    let name = &table.header.name;
    let expander = Expander { core, table, units, id: identity::table(name) };
    let module = expander.module();
    let listing = expander.listing();
    let impls = expander.impls();
    let registry = expander.registry();
    quote! {
        #module

        // This stands outside the module, where the table's headings are in scope.
        #[allow(dead_code, deprecated, unused_imports, clippy::pedantic)]
        const _: () = {
            use #core::__private as __p;
            use #name::{__Here, __prefixes, __rows};
            #listing
            #impls
            #registry
        };
    }
}
