//! Pieces of output that both tables use.

use proc_macro2::TokenStream;
use quote::quote;

/// The elements of a static array. The compiler's time grows with the square of a body's size, so
/// in a long array each element is a body of its own.
pub fn static_array(elements: &[TokenStream]) -> TokenStream {
    if elements.len() > 512 { quote!([#(const { #elements }),*]) } else { quote!([#(#elements),*]) }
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
