//! What users name of a system: its struct, its quantities and its origins.

use super::Expander;
use super::paths::Place;
use crate::quantity::model::{Character, Id, Origin};
use crate::quantity::parse::Row;
use crate::syntax::Attributes;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::Visibility;

impl Expander<'_> {
    pub fn items(self) -> TokenStream {
        let Self { core, table, system, .. } = self;
        let about = format!("The system `{}`.", table.header.name);
        let system_struct = self.marker(&table.header.attributes, &about, &table.header.name);
        let descriptions: Vec<String> = system.own().map(|id| self.describe(id)).collect();
        let described = || system.own().zip(&descriptions);
        let of = |character| {
            described().filter(move |&(id, _)| system.nature(id).character == character)
        };
        let aliases = described().map(|(id, about)| self.alias(id, about));
        let kinds = described().map(|(id, about)| self.kind_item(id, about));
        let vectors = of(Character::Vector).map(|(id, about)| self.vector_alias(id, about));
        let tensors = of(Character::Tensor).map(|(id, about)| self.tensor_alias(id, about));
        let direction = self.direction_alias();
        let modules = [
            self.module(
                "kind",
                "The kinds of the quantities: `Length<V>` is `Quantity<kind::Length, V>`.",
                quote!(use #core::__private as __p; #(#kinds)*),
            ),
            self.module("vector", "The vector quantities.", quote!(#(#vectors)* #direction)),
            self.module("tensor", "The tensor quantities.", quote!(#(#tensors)*)),
        ];
        let origins = system.origins.iter().map(|origin| {
            if origin.is_vector { self.vector_origin(origin) } else { self.origin(origin) }
        });
        quote! {
            #system_struct
            #(#aliases)*
            #(#modules)*
            #(#origins)*
        }
    }

    /// A system and its origins stand in the impls of public kinds, so they are `pub` in any case.
    fn marker(self, attributes: &Attributes, about: &str, name: &Ident) -> TokenStream {
        let Attributes { docs, others, .. } = attributes;
        let is_public = matches!(self.table.header.visibility, Visibility::Public(_));
        let hidden = (!is_public).then(|| quote!(#[doc(hidden)]));
        quote! {
            #docs
            #[doc = ""]
            #[doc = #about]
            #others
            #hidden
            #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
            #[allow(dead_code, unreachable_pub)]
            pub struct #name;
        }
    }

    fn describe(self, id: Id) -> String {
        let system = self.system;
        let quantity = &system.quantities[id];
        let name = |id: Id| &system.quantities[id].name;
        let relation = match (quantity.is_owner, system.declarer(id), quantity.nature.parent) {
            (false, Some(owner), _) => format!(" The same type as `{}`.", name(owner)),
            (true, _, Some(parent)) => format!(" A narrower kind of `{}`.", name(parent)),
            _ if quantity.nature.kind.is_some() => " A kind of its own.".into(),
            _ => String::new(),
        };
        format!("Dimension: `{}`.{relation}", system.describe(&quantity.nature.dimension))
    }

    /// What the row says of a quantity, and then our description as a paragraph of its own.
    fn attributes(self, id: Id, about: &str) -> TokenStream {
        let row = self.system.quantities[id].row.map(|row| &self.table.rows[row]);
        let docs = row.map(|row| &row.attributes.docs);
        let others = row.map(|row| &row.attributes.others);
        let about = format!("\n{about}");
        quote!(#docs #[doc = #about] #others)
    }

    fn alias(self, id: Id, about: &str) -> TokenStream {
        let core = self.core;
        let attributes = self.attributes(id, about);
        let visibility = &self.table.header.visibility;
        let name = &self.system.quantities[id].name;
        quote! {
            #attributes
            #[allow(dead_code)]
            #visibility type #name<V = ::core::primitive::f64> = #core::Quantity<kind::#name, V>;
        }
    }

    fn kind_item(self, id: Id, about: &str) -> TokenStream {
        let quantity = &self.system.quantities[id];
        let name = &quantity.name;
        if quantity.is_owner {
            return quote!(#[doc = #about] pub enum #name {});
        }
        let owner = self.kind(id, Place::KindModule);
        quote!(#[doc = #about] pub type #name = #owner;)
    }

    fn vector_alias(self, id: Id, about: &str) -> TokenStream {
        let name = &self.system.quantities[id].name;
        self.vector(self.attributes(id, about), name, name)
    }

    /// A root that has vectors names the unit vector too, unless a row does.
    fn direction_alias(self) -> Option<TokenStream> {
        let system = self.system;
        let is_vector = |id: Id| system.nature(id).character == Character::Vector;
        let has_own = system.by_name.get("Direction").copied().is_some_and(is_vector);
        let is_wanted = system.depth == 0 && !has_own && system.own().any(is_vector);
        let about = quote!(#[doc = "A vector of length 1, as `direction` gives."]);
        is_wanted
            .then(|| self.vector(about, &format_ident!("Direction"), &system.quantities[0].name))
    }

    fn vector(self, attributes: TokenStream, name: &Ident, kind: &Ident) -> TokenStream {
        let core = self.core;
        quote! {
            #attributes
            pub type #name<V = [::core::primitive::f64; 3]> =
                #core::Quantity<#core::Vector<super::kind::#kind>, V>;
        }
    }

    fn tensor_alias(self, id: Id, about: &str) -> TokenStream {
        let core = self.core;
        let attributes = self.attributes(id, about);
        let name = &self.system.quantities[id].name;
        quote! {
            #attributes
            pub type #name<V = [[::core::primitive::f64; 3]; 3]> =
                #core::Quantity<#core::Tensor<super::kind::#name>, V>;
        }
    }

    fn module(self, name: &str, about: &str, items: TokenStream) -> Option<TokenStream> {
        let visibility = &self.table.header.visibility;
        let name = Ident::new(name, self.table.header.name.span());
        (!items.is_empty()).then(|| {
            quote! {
                #[doc = #about]
                #[allow(dead_code, unreachable_pub, unused_imports, clippy::pedantic)]
                #visibility mod #name { #items }
            }
        })
    }

    fn origin(self, origin: &Origin) -> TokenStream {
        let core = self.core;
        let Row { attributes, name, .. } = &self.table.rows[origin.row];
        let differences = &self.system.quantities[origin.quantity].name;
        let about = format!("An origin for points, whose differences are `{differences}`.");
        let marker = self.marker(attributes, &about, name);
        let kind = self.kind(origin.quantity, Place::Table);
        let serde_stored = self.table.serde_stored.is_some();
        let qualifier = match &origin.qualifier {
            Some(qualifier) => quote!(__p::Some(#qualifier)),
            None => quote!(__p::None),
        };
        quote! {
            #marker
            #[allow(deprecated)]
            const _: () = {
                use #core::__private as __p;
                __p::origin!(#name: #kind, #qualifier, #serde_stored);
            };
        }
    }

    /// The row's name is an alias and a const of `Vector<O>`. The scalar origin `O` has that name
    /// too, for the compiler's messages, and so stands in a module of its own. The alias gets the
    /// name only by a `use`, since the compiler prints the path of a name that two types have.
    fn vector_origin(self, origin: &Origin) -> TokenStream {
        let core = self.core;
        let Row { attributes, name, .. } = &self.table.rows[origin.row];
        let Attributes { docs, others, .. } = attributes;
        let differences = &self.system.quantities[origin.quantity].name;
        let about =
            format!("An origin for places, whose differences are vectors of `{differences}`.");
        let visibility = &self.table.header.visibility;
        let module = format_ident!("__{}", name);
        let kind = self.kind(origin.quantity, Place::Table);
        let serde_stored = self.table.serde_stored.is_some();
        let docs = quote!(#docs #[doc = ""] #[doc = #about]);
        quote! {
            #[doc(inline)]
            #[allow(deprecated, unused_imports)]
            #visibility use #module::__Anchor as #name;

            #docs
            #others
            #[allow(dead_code, deprecated, non_upper_case_globals)]
            #visibility const #name: #name = #core::Vector::__ORIGIN;

            // The compiler prints a hidden type with its whole path, so this is hidden from rustdoc
            // alone.
            #[cfg_attr(doc, doc(hidden))]
            #[allow(dead_code, missing_docs, non_snake_case, unreachable_pub)]
            pub mod #module {
                #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
                #[derive(::core::cmp::PartialEq)]
                pub struct #name;

                // For the links in the row's docs.
                #[cfg(doc)]
                use super::*;

                #docs
                #others
                pub type __Anchor = #core::Vector<#name>;
            }

            #[allow(deprecated)]
            const _: () = {
                use #core::__private as __p;
                use #module::#name;
                __p::origin!(#name: #kind, __p::None, #serde_stored);
            };
        }
    }
}
