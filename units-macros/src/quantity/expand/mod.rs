//! From a system to its items. Users name those of `items`; those of `impls` make them work.

mod impls;
mod items;
mod paths;
mod rows;
#[cfg(test)]
mod tests;
mod trie;

use super::model::System;
use super::parse::Table;
use crate::identity;
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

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
    let expander = Expander { core, table, system, id: identity::table(name) };
    let items = expander.items();
    let system_macro = expander.system_macro(ancestors);
    let impls = expander.impls();
    let rows = expander.rows();
    let name_list = expander.name_list();
    let symbol_checks = system.symbol_checks.iter().map(|check| expander.symbol_check(check));
    let parent = table.header.parent.as_ref().map_or(quote!(#name), |parent| quote!(#parent));
    quote! {
        #items
        #system_macro

        #[allow(dead_code, deprecated, unreachable_pub, unused_imports)]
        #[allow(missing_copy_implementations, missing_debug_implementations)]
        const _: () = {
            use #core::__private as __p;
            type __Parent = #parent;
            #impls
            #rows
            #name_list
            #(#symbol_checks)*
        };
    }
}

impl Expander<'_> {
    /// A macro with the system's own name, so that a path to one is a path to the other. It gives
    /// an extension the tables that it extends, and tells a `unit!` table if it is in our crate.
    fn system_macro(self, ancestors: &[TokenStream]) -> TokenStream {
        let Self { core, table, id, .. } = self;
        let name = &table.header.name;
        let visibility = &table.header.visibility;
        let exported = format_ident!("__units_system_{id:x}", span = name.span());
        let essentials = &table.essentials;
        let this_crate = identity::this_crate();
        quote! {
            #[doc(hidden)]
            #[macro_export]
            #[allow(non_local_definitions)]
            macro_rules! #exported {
                (@extend $core:tt $($table:tt)*) => {
                    #core::__private::quantity! { $core [] [#({#ancestors})* {#essentials}] $($table)* }
                };
                (@from #this_crate { $($own:tt)* } $foreign:tt) => { $($own)* };
                (@from $other_crate:tt $own:tt { $($foreign:tt)* }) => { $($foreign)* };
            }
            #[doc(hidden)]
            #[allow(unused_imports)]
            #visibility use #exported as #name;
        }
    }
}
