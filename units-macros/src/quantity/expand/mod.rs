//! From a system to its items. Users name those of `items`; those of `impls` make them work.

mod impls;
mod items;
mod paths;
mod rows;
mod system_macro;
#[cfg(test)]
mod tests;
mod trie;

use super::model::System;
use super::parse::Table;
use crate::identity;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// What every part of the output is made from.
#[derive(Clone, Copy)]
struct Expander<'a> {
    core: &'a TokenTree,
    table: &'a Table,
    system: &'a System,
    id: u64,
}

pub fn table(
    core: &TokenTree,
    table: &Table,
    system: &System,
    ancestors: &[TokenStream],
) -> TokenStream {
    let name = &table.header.name;
    let expander = Expander { core, table, system, id: identity::this_call(name) };
    let descriptions = Vec::from_iter(system.own().map(|id| expander.describe(id)));
    let items = expander.items(&descriptions);
    let system_macro = expander.system_macro(ancestors, &descriptions);
    let links = expander.links();
    let impls = expander.impls();
    let rows = expander.rows();
    let name_list = expander.name_list();
    let symbol_checks = system.symbol_checks.iter().map(|check| expander.symbol_check(check));
    let parent = table.header.parent.as_ref().map_or(quote!(#name), |parent| quote!(#parent));
    quote! {
        #items
        #system_macro

        #[allow(deprecated)]
        const _: () = {
            use #core::__private as __p;
            type __Parent = #parent;
            #links
            #impls
            #rows
            #name_list
            #(#symbol_checks)*
        };
    }
}
