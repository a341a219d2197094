//! Pieces of output that both tables use.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// The elements of a static array. The compiler's time grows with the square of a body's size, so
/// in a long array each element is a body of its own.
pub fn static_array(elements: &[TokenStream]) -> TokenStream {
    if elements.len() > 512 { quote!([#(const { #elements }),*]) } else { quote!([#(#elements),*]) }
}

/// A user's name, path or visibility as our own, though still at its place in the table.
///
/// Lints pass over what starts with a token of another crate's macro. So the output needs no
/// `allow`, which a user's `forbid` would refuse.
pub fn unlinted(tokens: impl ToTokens) -> TokenStream {
    let mut trees = Vec::from_iter(tokens.into_token_stream());
    if let Some(first) = trees.first_mut().filter(|first| !is_dollar_crate(first)) {
        first.set_span(Span::mixed_site().located_at(first.span()));
    }
    trees.into_iter().collect()
}

/// As our own, this token would mean our crate.
pub fn is_dollar_crate(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Ident(word) if word == "$crate")
}

/// Joins types in pairs, as a balanced tree that stays within the compiler's recursion limit.
pub fn balanced(
    types: &[TokenStream],
    join: fn(TokenStream, TokenStream) -> TokenStream,
) -> Option<TokenStream> {
    if types.len() < 2 {
        return types.first().cloned();
    }
    let (first, second) = types.split_at(types.len() / 2);
    Some(join(balanced(first, join)?, balanced(second, join)?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::squeezed;

    #[test]
    fn a_balanced_tree_keeps_the_order() {
        let types = [quote!(A), quote!(B), quote!(C), quote!(D)];
        assert_eq!(squeezed(balanced(&types, |a, b| quote!((#a, #b)))), "((A,B),(C,D))");
    }
}
