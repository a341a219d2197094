//! What users name of a system: its struct, its quantities and its origins.

use super::Expander;
use super::paths::Place;
use crate::quantity::model::{Character, Id, Origin};
use crate::quantity::parse::Row;
use crate::syntax::Attributes;
use crate::tokens::unlinted;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// The attributes and the name of a vector or a tensor, and the quantity that has its kind.
pub type Shaped = (TokenStream, Ident, Id);

impl Expander<'_> {
    /// `descriptions` has one for each of the system's own quantities.
    pub fn items(self, descriptions: &[String]) -> TokenStream {
        let Self { core, table, system, .. } = self;
        let about = format!("The system `{}`.", table.header.name);
        let system_struct = self.marker(&table.header.attributes, &about, &table.header.name);
        let described = || system.own().zip(descriptions);
        let aliases = described().map(|(id, about)| self.alias(id, about));
        let kinds = described().map(|(id, about)| self.kind_item(id, about));
        let of = |character| {
            let fitting = described().filter(|&(id, _)| system.nature(id).character == character);
            let name = |id: Id| system.quantities[id].name.clone();
            Vec::from_iter(fitting.map(|(id, about)| (self.attributes(id, about), name(id), id)))
        };
        let mut vectors = of(Character::Vector);
        vectors.extend(self.direction());
        let number = quote!(::core::primitive::f64);
        let vectors = self.shaped(&vectors, quote!(Vector), quote!([#number; 3]));
        let tensors =
            self.shaped(&of(Character::Tensor), quote!(Tensor), quote!([[#number; 3]; 3]));
        let modules = [
            self.module(
                "kind",
                "The kinds of the quantities: `Length<V>` is `Quantity<kind::Length, V>`.",
                quote!(use #core::__private as __p; #[doc(hidden)] pub enum __Here {} #(#kinds)*),
            ),
            self.module("vector", "The vector quantities.", vectors),
            self.module("tensor", "The tensor quantities.", tensors),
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
        let is_public = self.table.header.visibility.is_public();
        let hidden = (!is_public).then(|| quote!(#[doc(hidden)]));
        quote! {
            #docs
            #[doc = ""]
            #[doc = #about]
            #others
            #hidden
            #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
            pub struct #name;
        }
    }

    pub fn describe(self, id: Id) -> String {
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
        let visibility = unlinted(&self.table.header.visibility);
        let name = &self.system.quantities[id].name;
        quote! {
            #attributes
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

    /// A root that has vectors names the unit vector too, unless a row does.
    pub fn direction(self) -> Option<Shaped> {
        let system = self.system;
        let is_vector = |id: Id| system.nature(id).character == Character::Vector;
        let has_own = system.by_name.get("Direction").copied().is_some_and(is_vector);
        let is_wanted = system.depth == 0 && !has_own && system.own().any(is_vector);
        let about = quote!(#[doc = "A vector of length 1, as `direction` gives."]);
        is_wanted.then(|| (about, format_ident!("Direction"), 0))
    }

    /// What the module `vector` or `tensor` holds. Each kind gets a name there, for the docs to show.
    fn shaped(self, rows: &[Shaped], character: TokenStream, value: TokenStream) -> TokenStream {
        if rows.is_empty() {
            return TokenStream::new();
        }
        let core = self.core;
        let kinds = rows.iter().map(|(_, name, id)| {
            let name = unlinted(name);
            let kind = self.kind(*id, Place::OtherModule);
            quote!(pub type #name = #kind;)
        });
        let aliases = rows.iter().map(|(attributes, name, _)| {
            let name = unlinted(name);
            quote! {
                #attributes
                pub type #name<V = #value> = #core::Quantity<#core::#character<__kind::#name>, V>;
            }
        });
        quote! {
            #[doc(hidden)]
            pub mod __kind {
                use #core::__private as __p;
                pub enum __Here {}
                #(#kinds)*
            }
            #(#aliases)*
        }
    }

    /// Ties the `__Here` of each module to the system. In a function, no path leads from one to the
    /// other.
    pub fn links(self) -> TokenStream {
        let system = self.system;
        let name = &self.table.header.name;
        let has = |character| system.own().any(|id| system.nature(id).character == character);
        let vectors = has(Character::Vector).then(|| quote!(vector::__kind));
        let tensors = has(Character::Tensor).then(|| quote!(tensor::__kind));
        let modules = [Some(quote!(kind)), vectors, tensors].into_iter().flatten();
        quote!(#(impl __p::Beside for #modules::__Here { type System = #name; })*)
    }

    fn module(self, name: &str, about: &str, items: TokenStream) -> Option<TokenStream> {
        let visibility = unlinted(&self.table.header.visibility);
        let name = Ident::new(name, self.table.header.name.span());
        (!items.is_empty()).then(|| {
            quote! {
                #[doc = #about]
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
        let visibility = unlinted(&self.table.header.visibility);
        let module = unlinted(format_ident!("__{}", name));
        let name = unlinted(name);
        let kind = self.kind(origin.quantity, Place::Table);
        let serde_stored = self.table.serde_stored.is_some();
        let docs = quote!(#docs #[doc = ""] #[doc = #about]);
        quote! {
            #[doc(inline)]
            #[allow(deprecated)]
            #visibility use #module::__Anchor as #name;

            #docs
            #others
            #[allow(deprecated)]
            #visibility const #name: #name = #core::Vector::__ORIGIN;

            // The compiler prints a hidden type with its whole path, so this is hidden from rustdoc
            // alone.
            #[cfg_attr(doc, doc(hidden))]
            #[doc = #about]
            pub mod #module {
                #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
                #[derive(::core::cmp::PartialEq)]
                #[doc = #about]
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
