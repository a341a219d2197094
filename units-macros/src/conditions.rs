//! `#[cfg]` on a part of a table.
//!
//! A macro cannot evaluate a predicate. So it expands to two calls of itself, one under the
//! predicate and one under its opposite, and each is told which it is.

use crate::syntax::Attributes;
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{LitBool, Result, bracketed};

#[derive(Default)]
pub struct Conditions {
    /// Whether each predicate holds, in the order in which the table first has them.
    verdicts: Vec<bool>,
    predicates: Vec<TokenStream>,
}

impl Parse for Conditions {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let list;
        bracketed!(list in input);
        let mut conditions = Self::default();
        while !list.is_empty() {
            conditions.verdicts.push(list.parse::<LitBool>()?.value);
        }
        Ok(conditions)
    }
}

impl Conditions {
    /// Whether the part with these attributes is in the table. One that is undecided counts as in.
    pub fn admit(&mut self, attributes: &Attributes) -> bool {
        attributes.predicates.iter().all(|predicate| self.verdict(predicate).unwrap_or(true))
    }

    fn verdict(&mut self, predicate: &TokenStream) -> Option<bool> {
        let text = predicate.to_string();
        let known = self.predicates.iter().position(|known| known.to_string() == text);
        let place = known.unwrap_or_else(|| {
            self.predicates.push(predicate.clone());
            self.predicates.len() - 1
        });
        self.verdicts.get(place).copied()
    }

    /// The two calls that decide the next predicate, if one is left. `call` makes one of them from
    /// its list of verdicts.
    pub fn ask_compiler(&self, call: &dyn Fn(TokenStream) -> TokenStream) -> Option<TokenStream> {
        let predicate = self.predicates.get(self.verdicts.len())?;
        let verdicts = &self.verdicts;
        let if_true = call(quote!([#(#verdicts)* true]));
        let if_false = call(quote!([#(#verdicts)* false]));
        Some(quote! {
            #[cfg(#predicate)]
            #if_true
            #[cfg(not(#predicate))]
            #if_false
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::squeezed;
    use syn::parse_quote;

    #[test]
    fn a_predicate_keeps_its_verdict() {
        let mut conditions: Conditions = parse_quote!([false true]);
        let parts = [quote!(#[cfg(a)]), quote!(#[cfg(b)]), quote!(#[cfg(b)] #[cfg(a)]), quote!()];
        let admitted = parts.map(|part| conditions.admit(&parse_quote!(#part)));
        assert_eq!(admitted, [false, true, false, true]);
        assert!(conditions.ask_compiler(&|verdicts| verdicts).is_none());
    }

    #[test]
    fn the_compiler_is_asked_about_the_first_open_predicate() {
        let mut conditions: Conditions = parse_quote!([true]);
        conditions.admit(&parse_quote!(#[cfg(a)] #[cfg(b)] #[cfg(c)]));
        let calls = conditions.ask_compiler(&|verdicts| quote!(table!#verdicts;));
        let expected = quote!(#[cfg(b)] table![true true]; #[cfg(not(b))] table![true false];);
        assert_eq!(squeezed(calls), squeezed(expected));
    }
}
