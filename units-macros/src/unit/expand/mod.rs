//! From a table of units to its items. Users name those of `module`; the rest make them work.

mod impls;
mod includes;
mod keys;
mod label;
mod literals;
mod module;
mod registry;
mod shortcuts;
#[cfg(test)]
mod tests;

use super::model::{Prefix, Unit, Units};
use super::parse::Table;
use crate::identity;
use crate::tokens::is_dollar_crate;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};

pub use impls::shared_prefixes;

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
    let expander = Expander { core, table, units, id: identity::this_call(name) };
    let allowances = expander.allowances();
    let module = expander.module();
    let listing = expander.listing();
    let impls = expander.impls();
    let registry = expander.registry();
    quote! {
        #module

        // This stands outside the module, where the table's headings are in scope.
        #allowances
        const _: () = {
            use #core::__private as __p;
            type __Here = #name::__Here;
            #listing
            #impls
            #registry
        };
    }
}

impl Expander<'_> {
    /// The lints that `unlinted` cannot keep away.
    fn allowances(self) -> TokenStream {
        let mut imported = self.table.includes.iter().chain(&self.table.header.system);
        let has_dollar_crate =
            imported.any(|path| path.to_token_stream().into_iter().any(|it| is_dollar_crate(&it)));
        let unused_imports = has_dollar_crate.then(|| quote!(unused_imports));
        quote!(#[allow(deprecated, #unused_imports)])
    }

    /// For use outside the module. An import would be ambiguous there, if a glob has the module's
    /// name too.
    fn row_type(self, unit: &Unit<'_>) -> TokenStream {
        let module = &self.table.header.name;
        let row = &unit.row.names.long;
        quote!(#module::__rows::#row)
    }

    fn prefix_type(self, Prefix { name, is_built_in, .. }: &Prefix) -> TokenStream {
        let module = &self.table.header.name;
        if *is_built_in { quote!(__p::prefixes::#name) } else { quote!(#module::__prefixes::#name) }
    }
}
