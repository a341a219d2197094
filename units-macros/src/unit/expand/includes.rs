//! How a table's module finds the tables that it includes, whose paths are written outside it.

use super::Expander;
use crate::syntax::{Path, UnitPower};
use crate::tokens::unlinted;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};
use std::collections::HashSet;
use std::iter;

/// Where the path of an included table starts.
enum Start<'a> {
    /// `crate`, `$crate` or `::`
    Root,
    /// `self`
    Here,
    /// `super`
    Above,
    /// The path is this one name, of a module beside the table.
    Beside(&'a Ident),
    /// A module beside the table, or else a crate.
    Name(&'a Ident),
}

impl<'a> Start<'a> {
    fn of(path: &'a Path) -> Self {
        let first = &path.segments[0];
        match first.to_string().as_str() {
            _ if path.leading_colon.is_some() => Self::Root,
            "crate" | "$crate" => Self::Root,
            "self" => Self::Here,
            "super" => Self::Above,
            _ if path.segments.len() == 1 => Self::Beside(first),
            _ => Self::Name(first),
        }
    }
}

/// An included table, as a `use` path from `depth` modules below the place of the table.
pub fn from_inside(path: &Path, depth: usize) -> TokenStream {
    let up = |steps| iter::repeat_n(quote!(super), steps);
    let (to_table, to_module) = (up(depth), up(depth - 1));
    let rest = path.segments.iter().skip(1);
    match Start::of(path) {
        Start::Root => unlinted(path),
        Start::Here => quote!(#(#to_table)::* #(::#rest)*),
        Start::Above => quote!(#(#to_table::)* #path),
        Start::Beside(_) | Start::Name(_) => quote!(self #(::#to_module)* ::__included::#path),
    }
}

impl Expander<'_> {
    /// What the table's module needs for the paths of `from_inside`, and for `reach_checks`.
    pub fn included(self) -> TokenStream {
        let first_names = self.first_names();
        let beside = self.tables_beside();
        let probes = beside.iter().enumerate().map(|(place, name)| probe(place, name));
        quote!(#first_names #(#probes)*)
    }

    /// Imports the literal macros of the included units that definitions name.
    ///
    /// A glob would be ambiguous with a macro that is in scope, while an import by name hides it. The
    /// function of each name lets that import succeed where no included table has the unit.
    pub fn included_literals(self) -> Option<TokenStream> {
        let names = self.foreign_names();
        if self.table.includes.is_empty() || names.is_empty() {
            return None;
        }
        let first_names = self.first_names();
        let includes = self.table.includes.iter().map(|path| from_inside(path, 1));
        Some(quote! {
            mod __literals {
                #first_names
                #(pub(super) use #includes::literals::*;)*
                #(pub(super) fn #names() {})*
            }
            #(use __literals::#names;)*
        })
    }

    /// The units that definitions name and that are not this table's, each once.
    fn foreign_names(self) -> Vec<TokenStream> {
        let mut seen = HashSet::new();
        let mut names = Vec::new();
        for row in &self.table.rows {
            let distance = row.zero.as_ref().and_then(|zero| zero.distance.as_ref());
            let of_distance = distance.map_or(&[][..], |distance| &distance.units);
            for UnitPower { name, .. } in row.definition.units.iter().chain(of_distance) {
                if self.units.find(name).is_none() && seen.insert(name.to_string()) {
                    names.push(unlinted(name));
                }
            }
        }
        names
    }

    /// The module `__included`, which has the first name of each relative path.
    fn first_names(self) -> Option<TokenStream> {
        let beside = self.tables_beside();
        let mut names = Vec::new();
        for path in &self.table.includes {
            match Start::of(path) {
                Start::Name(name) if !names.contains(&name) && !beside.contains(&name) => {
                    names.push(name);
                }
                _ => {}
            }
        }
        if beside.is_empty() && names.is_empty() {
            return None;
        }
        // With all that is beside the table in scope, the compiler tells a module from a crate.
        let scope = (!names.is_empty()).then(|| {
            quote!(
                pub(super) use super::super::*;
            )
        });
        let imports =
            beside.iter().map(|name| unlinted(quote_spanned!(name.span()=> super::super::#name)));
        let names = names.into_iter().map(unlinted);
        Some(quote! {
            mod __included {
                #scope
                #(pub(super) use #imports;)*
                #(pub(super) use #names;)*
            }
        })
    }

    /// A module inside a function sees nothing else of that function. These checks say so, if a
    /// name means one table in the module and another outside it.
    pub fn reach_checks(self) -> TokenStream {
        let check = |(place, name): (usize, &Ident)| {
            let place = Literal::usize_unsuffixed(place);
            let seen = quote!(<__Here as __p::Sees<#place>>::Table);
            quote_spanned!(name.span()=> __p::same_table::<#name::__Here, #seen>();)
        };
        self.tables_beside().into_iter().enumerate().map(check).collect()
    }

    fn tables_beside(&self) -> Vec<&Ident> {
        let mut names = Vec::new();
        for path in &self.table.includes {
            match Start::of(path) {
                Start::Beside(name) if !names.contains(&name) => names.push(name),
                _ => {}
            }
        }
        names
    }
}

/// Records which table `name` is to the module. The outer one stands in if there is none.
fn probe(place: usize, name: &Ident) -> TokenStream {
    let place = Literal::usize_unsuffixed(place);
    let name = unlinted(name);
    quote! {
        const _: () = {
            mod #name { pub enum __Here {} }
            const _: () = {
                use super::*;
                impl self::__p::Sees<#place> for self::__Here { type Table = #name::__Here; }
            };
        };
    }
}
