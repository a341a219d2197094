//! The paths and the visibilities in a table.

use proc_macro2::{Group, Ident, TokenStream};
use quote::{ToTokens, quote};
use std::fmt;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, Result, Token, token};

/// A path as a `use` has it, with no generic arguments.
pub struct Path {
    pub leading_colon: Option<Token![::]>,
    /// There is at least one.
    pub segments: Punctuated<Ident, Token![::]>,
}

impl Path {
    /// The name that is the whole path.
    pub fn as_name(&self) -> Option<&Ident> {
        let is_one_name = self.leading_colon.is_none() && self.segments.len() == 1;
        is_one_name.then(|| &self.segments[0])
    }
}

impl Parse for Path {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let leading_colon = input.parse()?;
        let segments = Punctuated::parse_separated_nonempty_with(input, segment)?;
        Ok(Self { leading_colon, segments })
    }
}

/// A name, or one of the keywords that a path may have.
fn segment(input: ParseStream<'_>) -> Result<Ident> {
    let span = input.span();
    let is_keyword = input.cursor().ident().is_some_and(|(word, _)| {
        ["crate", "self", "Self", "super"].iter().any(|keyword| word == keyword)
    });
    let word = if is_keyword { Ident::parse_any(input) } else { input.parse() };
    word.map_err(|_| Error::new(span, "expected a name"))
}

impl ToTokens for Path {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.leading_colon.to_tokens(tokens);
        self.segments.to_tokens(tokens);
    }
}

/// `a::b::C`, for docs and messages.
impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_token_stream().to_string().replace(' ', ""))
    }
}

/// `pub`, `pub(…)` or nothing. What stands in the brackets is the compiler's to check.
pub struct Visibility {
    keyword: Option<Token![pub]>,
    restriction: Option<Group>,
}

impl Visibility {
    /// Whether it is a plain `pub`.
    pub fn is_public(&self) -> bool {
        self.keyword.is_some() && self.restriction.is_none()
    }
}

impl Parse for Visibility {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let keyword: Option<Token![pub]> = input.parse()?;
        let is_restricted = keyword.is_some() && input.peek(token::Paren);
        let restriction = is_restricted.then(|| input.parse()).transpose()?;
        Ok(Self { keyword, restriction })
    }
}

impl ToTokens for Visibility {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { keyword, restriction } = self;
        tokens.extend(quote!(#keyword #restriction));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::squeezed;
    use syn::parse_str;

    #[test]
    fn a_path_is_kept_as_it_is_written() {
        for text in ["A", "::a::B", "crate::a", "self::a", "super::super::a", "r#type::A"] {
            assert_eq!(parse_str::<Path>(text).unwrap().to_string(), text);
        }
    }

    #[test]
    fn each_segment_is_a_name() {
        for text in ["", "::", "a::", "a::<B>", "a::fn", "1"] {
            let error = parse_str::<Path>(text).err().unwrap();
            assert_eq!(error.to_string(), "expected a name", "{text}");
        }
    }

    #[test]
    fn only_one_bare_segment_is_a_name() {
        let is_name = |text| parse_str::<Path>(text).unwrap().as_name().is_some();
        assert_eq!(["dB", "::dB", "a::dB"].map(is_name), [true, false, false]);
    }

    #[test]
    fn only_a_plain_pub_is_public() {
        for text in ["", "pub", "pub(crate)", "pub(super)"] {
            let visibility: Visibility = parse_str(text).unwrap();
            assert_eq!(visibility.is_public(), text == "pub");
            assert_eq!(squeezed(visibility), text);
        }
    }
}
