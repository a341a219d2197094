//! The module of a table, with a type and a const for each unit.

use super::Expander;
use super::includes::from_inside;
use crate::syntax::Attributes;
use crate::tokens::unlinted;
use crate::unit::model::{Prefixed, Unit};
use crate::unit::parse::{Header, Row};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

/// A type, a const and a literal macro of one name.
pub struct Item<'a> {
    pub name: Ident,
    pub about: String,
    /// The function of the core that its literal calls.
    pub select: TokenStream,
    /// Its type, with places for its parts: `Prefixed(1, 0)`.
    pub address: TokenStream,
    pub attributes: &'a Attributes,
    /// Its type, in the module `unit` of the core.
    unit_type: TokenStream,
    /// The docs that only the const has.
    details: TokenStream,
}

impl<'a> Expander<'a> {
    pub fn module(self) -> TokenStream {
        let Self { core, table, units, .. } = self;
        let Header { attributes: Attributes { docs, others, .. }, visibility, name, .. } =
            &table.header;
        let visibility = unlinted(visibility);
        let allowances = self.allowances();
        let rows = units.units.iter().map(|unit| unlinted(&unit.row.names.long));
        let prefixes = units.own_prefixes().map(|prefix| unlinted(&prefix.name));
        let items =
            Vec::from_iter((0..self.named_units().len()).flat_map(|place| self.items(place)));
        let types_and_consts = items.iter().map(type_and_const);
        let includes = table.includes.iter().map(|path| from_inside(path, 1));
        let included = self.included();
        let literals = self.literals(&items);
        quote! {
            #docs
            #[doc = ""]
            #[doc = "Each unit here is a type, a const and a literal macro of one name."]
            #others
            #allowances
            #visibility mod #name {
                use #core::__private as __p;

                // The compiler prints a hidden type with its whole path, so these are hidden from
                // rustdoc alone.
                #[cfg_attr(doc, doc(hidden))]
                #[doc = "The types of the rows."]
                pub mod __rows { #(#[doc = "A row."] pub enum #rows {})* }

                #[cfg_attr(doc, doc(hidden))]
                #[doc = "The types of the table's own prefixes."]
                pub mod __prefixes { #(#[doc = "A prefix."] pub enum #prefixes {})* }

                #[doc(hidden)]
                pub enum __Here {}

                #core::__units! { #(#types_and_consts)* }
                #included
                #(pub use #includes::*;)*
                #literals

                #[doc = "The quantities and units of this table and of those that it includes, to list and to parse."]
                pub static REGISTRY: #core::Registry<<__Here as __p::Catalogue>::System> =
                    <__Here as __p::Catalogue>::REGISTRY;
            }
        }
    }

    /// The units that have Rust names.
    pub fn named_units(self) -> &'a [Unit<'a>] {
        let units = &self.units.units;
        &units[..units.partition_point(|unit| !unit.row.names.is_text)]
    }

    /// A row's unit, its `delta_` unit and its prefixed ones.
    fn items(self, place: usize) -> Vec<Item<'a>> {
        let unit = &self.units.units[place];
        let place = Literal::usize_unsuffixed(place);
        let heading = self.table.headings[unit.row.heading].to_string();
        let definition = &unit.row.definition;
        let stored = if definition.units.is_empty() { " stored units" } else { "" };
        let level = unit.row.level.as_ref();
        let law = level.map(|level| format!("{} log₁₀ of the ratio to ", level.per_decade));
        let size =
            format!("{}`{}`{stored} of `{heading}`", law.unwrap_or_default(), definition.text);
        let mut items = vec![own_item(unit, &place, &size)];
        items.extend(delta_item(unit, &place, &size));
        items.extend(
            unit.prefixed.iter().map(|form| self.prefixed_item(unit, &place, form, &heading)),
        );
        items
    }

    fn prefixed_item(
        self,
        unit: &Unit<'a>,
        place: &Literal,
        prefixed: &Prefixed,
        heading: &str,
    ) -> Item<'a> {
        let names = &unit.row.names;
        let row = &names.long;
        let prefix = &self.units.prefixes[prefixed.prefix];
        let prefix_name = &prefix.name;
        let home = if prefix.is_built_in { quote!(__p::prefixes) } else { quote!(__prefixes) };
        let long_name = format!("{}{}", prefix.long_name, unit.name);
        let prefix_place = self.place_of_prefix(prefixed.prefix);
        let spelled_out = prefixed.is_spelled_out.then_some(true);
        Item {
            name: Ident::new(&prefixed.rust_name, names.symbol.span),
            about: format!(
                "The {long_name}: `{} {}` of `{heading}`.",
                prefix.factor, names.symbol.value
            ),
            select: quote!(select),
            address: quote!(Prefixed(#prefix_place, #place) #spelled_out),
            unit_type: quote!(Prefixed<#home::#prefix_name, __rows::#row, #spelled_out>),
            details: search_aliases([&long_name], &prefixed.rust_name),
            attributes: &names.attributes,
        }
    }
}

fn own_item<'a>(unit: &Unit<'a>, place: &Literal, size: &str) -> Item<'a> {
    let names = &unit.row.names;
    let row = &names.long;
    let (shape, select) = match unit.row {
        Row { level: Some(_), .. } => (quote!(LogScale), quote!(select_level)),
        Row { zero: Some(_), .. } => (quote!(Scale), quote!(select_point)),
        _ => (quote!(Named), quote!(select)),
    };
    let docs = &names.attributes.docs;
    let paragraph_break = (!docs.is_empty()).then(|| quote!(#[doc = ""]));
    let spellings = unit.symbols.iter().chain(&unit.names).chain([&names.symbol.value, &unit.name]);
    let aliases = search_aliases(spellings, &names.rust.value);
    Item {
        name: Ident::new(&names.rust.value, names.symbol.span),
        about: format!("The {}, `{}`: {size}.", unit.name, names.symbol.value),
        select,
        address: quote!(#shape(#place)),
        unit_type: quote!(#shape<__rows::#row>),
        details: quote!(#paragraph_break #docs #aliases),
        attributes: &names.attributes,
    }
}

fn delta_item<'a>(unit: &Unit<'a>, place: &Literal, size: &str) -> Option<Item<'a>> {
    let names = &unit.row.names;
    let row = &names.long;
    Some(Item {
        name: Ident::new(&unit.delta_name()?, names.symbol.span),
        about: format!("A difference of one {}, `Δ{}`: {size}.", unit.name, names.symbol.value),
        select: quote!(select),
        address: quote!(Delta(#place)),
        unit_type: quote!(Delta<__rows::#row>),
        details: TokenStream::new(),
        attributes: &names.attributes,
    })
}

/// A row of `__units!`.
fn type_and_const(item: &Item<'_>) -> TokenStream {
    let Item { name, about, unit_type, details, attributes, .. } = item;
    let name = unlinted(name);
    let attributes = &attributes.others;
    quote!(#name #about [#unit_type] [#attributes] [#details])
}

/// Lets rustdoc's search find a unit by each spelling that it can search for.
fn search_aliases<'a>(spellings: impl IntoIterator<Item = &'a String>, name: &str) -> TokenStream {
    let is_searchable = |c: char| c.is_ascii_alphanumeric() || c == ' ' || c == '_';
    let aliases =
        spellings.into_iter().filter(|alias| *alias != name && alias.chars().all(is_searchable));
    quote!(#(#[doc(alias = #aliases)])*)
}
