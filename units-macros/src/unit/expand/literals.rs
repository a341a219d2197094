//! The literal macros of a table, and the numbers by which they find their units.

use super::Expander;
use super::includes::from_inside;
use super::module::Item;
use crate::tokens::unlinted;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

/// The compiler searches all earlier macros of a module for each attribute, so no module gets more.
const MACROS_PER_MODULE: usize = 1024;

impl Expander<'_> {
    pub fn literals(self, items: &[Item<'_>]) -> TokenStream {
        let mut parts =
            Vec::from_iter(items.chunks(MACROS_PER_MODULE).map(|part| self.macros(part)));
        if parts.len() > 1 {
            for (number, part) in parts.iter_mut().enumerate() {
                let module = format_ident!("__part{number}");
                *part = quote!(mod #module { #part } pub use self::#module::*;);
            }
        }
        let includes = self.table.includes.iter().map(|path| from_inside(path, 2));
        quote! {
            #[doc = "The literal macros alone. Import these by glob: a const `m` in scope would break `let m`."]
            pub mod literals {
                #(#parts)*
                #(pub use #includes::literals::*;)*
            }
            #[doc(hidden)]
            pub use self::literals::*;
        }
    }

    fn macros(self, items: &[Item<'_>]) -> TokenStream {
        let Self { core, id, .. } = self;
        let rows = items.iter().map(|Item { name, about, select, address, attributes, .. }| {
            // A macro that a macro made cannot be named by path in its own crate, but its import can.
            let exported = unlinted(format_ident!("__units_{id:x}_{}", name));
            let name = unlinted(name);
            let deprecated = &attributes.deprecated;
            quote!(#name #about #exported #select [#address] [#deprecated])
        });
        quote!(#core::__literals! { $ #id #(#rows)* })
    }

    /// The place at which the table lists a prefix: after all rows.
    pub fn place_of_prefix(self, prefix: usize) -> Literal {
        Literal::usize_unsuffixed(self.units.units.len() + prefix)
    }

    /// The impls through which an address leads to its unit.
    pub fn listing(self) -> TokenStream {
        let Self { units, id, .. } = self;
        let rows = self.named_units().iter().map(|unit| self.row_type(unit));
        let row_places = (0..rows.len()).map(Literal::usize_unsuffixed);
        let prefixes =
            units.used_prefixes().map(|prefix| self.prefix_type(&units.prefixes[prefix]));
        let prefix_places = units.used_prefixes().map(|prefix| self.place_of_prefix(prefix));
        quote! {
            impl __p::Identifies<__Here> for __p::TableId<#id> {}
            #(impl __p::Lists<#row_places> for __Here { type Marker = #rows; })*
            #(impl __p::Lists<#prefix_places> for __Here { type Marker = #prefixes; })*
        }
    }
}
