//! The trie in which the compiler looks a dimension's name up.

use crate::exponent::Exponent;
use crate::quantity::dimension::Dimension;
use crate::tokens::balanced;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::ops::RangeInclusive;

/// The exponents that a node has a branch for.
const BRANCHES: RangeInclusive<i32> = -4..=4;

/// A plain quantity, with its bases in the order that they have in types.
pub struct Name {
    pub dimension: Dimension,
    pub kind: TokenStream,
}

#[derive(Default)]
pub struct Trie {
    /// The items that its types need.
    pub nodes: Vec<TokenStream>,
}

/// The set of these kinds, searched in order.
pub fn set(kinds: &[TokenStream]) -> TokenStream {
    let sets: Vec<TokenStream> = kinds.iter().map(|kind| quote!(__p::Only<#kind>)).collect();
    balanced(&sets, |first, second| quote!(__p::Either<#first, #second>))
        .unwrap_or_else(|| quote!(__p::Missing))
}

impl Trie {
    /// The type that holds these names.
    pub fn table(&mut self, names: &[Name]) -> TokenStream {
        let has_branch = |exponent: &Exponent| {
            exponent.to_whole().is_some_and(|whole| BRANCHES.contains(&whole))
        };
        let (usual, unusual): (Vec<&Name>, Vec<&Name>) =
            names.iter().partition(|name| name.dimension.exponents().iter().all(has_branch));
        let root = self.node(&usual, 0);
        let unusual = set(&Vec::from_iter(unusual.iter().map(|name| name.kind.clone())));
        quote!(__p::Table<#root, #unusual>)
    }

    /// The node for names that agree on their first `depth` exponents.
    fn node(&mut self, names: &[&Name], depth: usize) -> TokenStream {
        let has_ended = |name: &Name| name.dimension.exponents().len() <= depth;
        match names {
            [] => return quote!(__Missing),
            [only] if has_ended(only) => {
                let kind = &only.kind;
                return quote!(__p::Zeros<#kind>);
            }
            _ => {}
        }
        let here = match names.iter().find(|name| has_ended(name)) {
            Some(Name { kind, .. }) => quote!(__p::Found<#kind>),
            None => quote!(__Missing),
        };
        // A name that has ended goes on along the zeros, since a product's list may end in some.
        let next = |name: &Name| {
            name.dimension.exponents().get(depth).map_or(Some(0), |exponent| exponent.to_whole())
        };
        let branches = Vec::from_iter(BRANCHES.map(|exponent| {
            let rest = names.iter().copied().filter(|name| next(name) == Some(exponent));
            self.node(&Vec::from_iter(rest), depth + 1)
        }));
        let node = format_ident!("__Node{}", self.nodes.len());
        self.nodes.push(quote!(#node = #here, #(#branches),*;));
        quote!(#node)
    }
}
