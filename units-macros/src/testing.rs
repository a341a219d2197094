//! What the unit tests share.

use crate::errors::Errors;
use proc_macro2::TokenStream;
use quote::ToTokens;

pub fn tokens(source: &str) -> TokenStream {
    source.parse().unwrap()
}

pub fn messages(errors: Errors) -> Vec<String> {
    errors.into_result().err().into_iter().flatten().map(|error| error.to_string()).collect()
}

/// The text of some tokens with no spaces, whose places differ between printers.
pub fn squeezed(tokens: impl ToTokens) -> String {
    tokens.to_token_stream().to_string().split_whitespace().collect()
}

#[track_caller]
pub fn assert_contains(output: &TokenStream, part: TokenStream) {
    assert!(squeezed(output).contains(&squeezed(&part)), "no `{part}` in\n{output}");
}
