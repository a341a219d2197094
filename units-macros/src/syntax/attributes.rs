//! The attributes of a table, a row or a heading.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Meta, Result};

#[derive(Default)]
pub struct Attributes {
    pub docs: TokenStream,
    /// What stands inside each `cfg`.
    pub predicates: Vec<TokenStream>,
    pub others: TokenStream,
    /// The one of the others that a macro can have too.
    pub deprecated: TokenStream,
}

impl Parse for Attributes {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut sorted = Self::default();
        for attribute in input.call(Attribute::parse_outer)? {
            if attribute.path().is_ident("deprecated") {
                attribute.to_tokens(&mut sorted.deprecated);
            }
            match &attribute.meta {
                Meta::NameValue(doc) if doc.path.is_ident("doc") => {
                    attribute.to_tokens(&mut sorted.docs);
                }
                Meta::List(cfg) if cfg.path.is_ident("cfg") => {
                    sorted.predicates.push(cfg.tokens.clone());
                }
                _ => attribute.to_tokens(&mut sorted.others),
            }
        }
        Ok(sorted)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::squeezed;

    #[test]
    fn docs_and_conditions_are_told_from_the_rest() {
        let attributes: Attributes = syn::parse_quote!(#[doc(hidden)] #[cfg(unix)] #[doc = "a"]);
        assert_eq!(squeezed(&attributes.docs), r#"#[doc="a"]"#);
        assert_eq!(squeezed(&attributes.predicates[0]), "unix");
        assert_eq!(squeezed(&attributes.others), "#[doc(hidden)]");
    }
}
