//! The attributes of a table, a row or a heading.

use super::fragments::without_fragments;
use super::rows::is_sign;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Result, Token, token};

#[derive(Default)]
pub struct Attributes {
    pub docs: TokenStream,
    /// Whether a doc is the call of a macro, which may mean nothing in another crate.
    pub has_computed_docs: bool,
    pub others: TokenStream,
    /// The one of the others that a macro can have too.
    pub deprecated: TokenStream,
}

impl Attributes {
    /// Files `attribute` by what it has in its brackets.
    fn add(&mut self, attribute: TokenStream, inside: TokenStream) {
        match &Vec::from_iter(without_fragments(inside))[..] {
            [TokenTree::Ident(name), sign, text @ ..] if name == "doc" && is_sign(sign, '=') => {
                self.has_computed_docs |= !matches!(text, [TokenTree::Literal(_)]);
                self.docs.extend(attribute);
            }
            [TokenTree::Ident(name), ..] if name == "deprecated" => {
                self.deprecated.extend(attribute.clone());
                self.others.extend(attribute);
            }
            _ => self.others.extend(attribute),
        }
    }
}

impl Parse for Attributes {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut sorted = Self::default();
        while input.peek(Token![#]) {
            let sign: Token![#] = input.parse()?;
            if !input.peek(token::Bracket) {
                return Err(input.error("expected square brackets"));
            }
            let brackets: Group = input.parse()?;
            sorted.add(quote!(#sign #brackets), brackets.stream());
        }
        Ok(sorted)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::squeezed;

    #[test]
    fn docs_are_told_from_the_rest() {
        let attributes: Attributes = syn::parse_quote!(#[doc(hidden)] #[doc = "a"]);
        assert_eq!(squeezed(&attributes.docs), r#"#[doc="a"]"#);
        assert!(!attributes.has_computed_docs);
        assert!(syn::parse_str::<Attributes>("#[doc = text!()]").unwrap().has_computed_docs);
        assert_eq!(squeezed(&attributes.others), "#[doc(hidden)]");
    }

    #[test]
    fn an_attribute_may_come_from_a_macro() {
        let fragment = |inside| Group::new(proc_macro2::Delimiter::None, inside);
        let (text, notice) = (fragment(quote!("a")), fragment(quote!(deprecated = "b")));
        let attributes: Attributes = syn::parse_quote!(#[doc = #text] #[#notice]);
        assert!(!attributes.docs.is_empty() && !attributes.has_computed_docs);
        assert_eq!(squeezed(&attributes.deprecated), r#"#[deprecated="b"]"#);
    }

    #[test]
    fn an_inner_attribute_is_refused() {
        let error = syn::parse_str::<Attributes>("#![doc = \"a\"]").err().unwrap();
        assert_eq!(error.to_string(), "expected square brackets");
    }
}
