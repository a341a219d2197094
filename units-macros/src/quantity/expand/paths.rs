//! How the output names kinds, systems and dimensions as types.

use super::Expander;
use crate::exponent::Exponent;
use crate::quantity::dimension::Dimension;
use crate::quantity::model::Id;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

/// Where a path stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Table,
    KindModule,
    /// Another module that has a `__Here`.
    OtherModule,
}

/// `(A, (B, tail))`
pub fn nested(items: Vec<TokenStream>, tail: TokenStream) -> TokenStream {
    items.into_iter().rfold(tail, |rest, item| quote!((#item, #rest)))
}

/// The engine's list of these exponents.
pub fn exponent_list(exponents: &[Exponent]) -> TokenStream {
    nested(exponents.iter().map(|&exponent| exponent_type(exponent)).collect(), quote!(()))
}

fn exponent_type(exponent: Exponent) -> TokenStream {
    let whole = match exponent.twelfths().div_euclid(12) {
        0 => format_ident!("Z0"),
        positive @ 1.. => format_ident!("P{}", positive.unsigned_abs()),
        negative => format_ident!("N{}", negative.unsigned_abs()),
    };
    match exponent.twelfths().rem_euclid(12) {
        0 => quote!(__p::#whole),
        twelfths => {
            let fraction = format_ident!("T{}", twelfths.unsigned_abs());
            quote!(__p::Part<__p::#whole, __p::#fraction>)
        }
    }
}

impl Expander<'_> {
    /// A dimension with its bases in the order that they have in types.
    pub fn placed(self, dimension: &Dimension) -> Dimension {
        let mut exponents = vec![Exponent::ZERO; self.system.bases.len()];
        for (axis, exponent) in dimension.powers() {
            exponents[self.system.bases[axis].place] = exponent;
        }
        Dimension::new(exponents)
    }

    /// This system, or its ancestor at `depth`.
    pub fn system_at(self, depth: usize, place: Place) -> TokenStream {
        let name = &self.table.header.name;
        let own = match place {
            Place::Table => quote!(#name),
            _ => quote!(<__Here as __p::Beside>::System),
        };
        (depth..self.system.depth).fold(own, |child, _| quote!(<#child as __p::System>::Parent))
    }

    /// The type of a quantity's kind. An ancestor's is reached with no path to its module.
    pub fn kind(self, id: Id, place: Place) -> TokenStream {
        let system = self.system;
        let Some(declarer) = system.declarer(id) else {
            let own_system = self.system_at(system.depth, place);
            let exponents = exponent_list(self.placed(&system.nature(id).dimension).exponents());
            return quote!(__p::Owner<#own_system, #exponents>);
        };
        let quantity = &system.quantities[declarer];
        let name = &quantity.name;
        if quantity.depth < system.depth || place == Place::OtherModule {
            let ancestor = self.system_at(quantity.depth, place);
            let index = Literal::usize_unsuffixed(quantity.index);
            quote!(<#ancestor as __p::Declares<#index>>::Kind)
        } else if place == Place::KindModule {
            quote!(self::#name)
        } else {
            quote!(kind::#name)
        }
    }
}
