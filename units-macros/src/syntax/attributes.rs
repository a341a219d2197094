//! The attributes of a table, a row or a heading.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Expr, Meta, Result};

#[derive(Default)]
pub struct Attributes {
    pub docs: TokenStream,
    /// Whether a doc is the call of a macro, which may mean nothing in another crate.
    pub has_computed_docs: bool,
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
                    sorted.has_computed_docs |= !matches!(doc.value, Expr::Lit(_));
                    attribute.to_tokens(&mut sorted.docs);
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
    fn docs_are_told_from_the_rest() {
        let attributes: Attributes = syn::parse_quote!(#[doc(hidden)] #[doc = "a"]);
        assert_eq!(squeezed(&attributes.docs), r#"#[doc="a"]"#);
        assert!(!attributes.has_computed_docs);
        assert!(syn::parse_str::<Attributes>("#[doc = text!()]").unwrap().has_computed_docs);
        assert_eq!(squeezed(&attributes.others), "#[doc(hidden)]");
    }
}
