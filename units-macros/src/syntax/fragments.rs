//! What a user's macro passes in: an `$e:expr`, a `$p:path` and the like.
//!
//! Such a fragment is a group with no visible brackets. Parsers look through those, and the compiler
//! drops them on the way to another macro. So they are made visible before all else.

use super::rows::is_sign;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

/// Puts round brackets around each fragment that has an operator, and opens all others.
pub fn without_fragments(tokens: TokenStream) -> TokenStream {
    rewritten(&tokens).unwrap_or(tokens)
}

/// Gives `None` if there is no fragment, which spares most tables a copy.
fn rewritten(tokens: &TokenStream) -> Option<TokenStream> {
    let mut trees: Vec<TokenTree> = Vec::new();
    let mut has_changed = false;
    for tree in tokens.clone() {
        let follows = |sign| trees.last().is_some_and(|last| is_sign(last, sign));
        let replacement = match &tree {
            TokenTree::Group(fragment) if fragment.delimiter() == Delimiter::None => {
                Some(opened(fragment, follows('-')))
            }
            // An attribute is Rust's to read.
            TokenTree::Group(group) if !follows('#') => rewritten(&group.stream())
                .map(|inside| vec![regrouped(group, group.delimiter(), inside)]),
            _ => None,
        };
        has_changed |= replacement.is_some();
        match replacement {
            Some(replacement) => trees.extend(replacement),
            None => trees.push(tree),
        }
    }
    has_changed.then(|| trees.into_iter().collect())
}

fn opened(fragment: &Group, follows_minus: bool) -> Vec<TokenTree> {
    let trees = Vec::from_iter(without_fragments(fragment.stream()));
    let is_operator = |tree: &TokenTree| "+-*/^".chars().any(|sign| is_sign(tree, sign));
    let is_one_operand = match &trees[..] {
        [sign, TokenTree::Literal(_)] if is_sign(sign, '-') => !follows_minus,
        _ => !trees.iter().any(is_operator),
    };
    if is_one_operand {
        return trees;
    }
    vec![regrouped(fragment, Delimiter::Parenthesis, trees.into_iter().collect())]
}

fn regrouped(old: &Group, delimiter: Delimiter, inside: TokenStream) -> TokenTree {
    let mut group = Group::new(delimiter, inside);
    group.set_span(old.span());
    group.into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{squeezed, tokens};
    use quote::quote;

    fn fragment(source: &str) -> Group {
        Group::new(Delimiter::None, tokens(source))
    }

    #[test]
    fn a_fragment_with_an_operator_gets_brackets() {
        for source in ["2*3", "1/2", "m^2", "a+b", "5-2", "-x"] {
            let size = fragment(source);
            let visible = without_fragments(quote!(A { x = [10^#size]; }));
            assert_eq!(squeezed(visible), format!("A{{x=[10^({source})];}}"));
        }
    }

    #[test]
    fn any_other_is_opened() {
        let parts = ["a::B", "", "dot(A*B, C)", "-2"].map(fragment);
        assert_eq!(without_fragments(quote!(#(#parts)*)).into_iter().count(), 8);
    }

    #[test]
    fn a_negative_number_gets_brackets_after_a_minus() {
        let power = fragment("-2");
        assert_eq!(squeezed(without_fragments(quote!(m^#power s^-#power))), "m^-2s^-(-2)");
    }

    #[test]
    fn a_fragment_inside_another_keeps_its_grouping() {
        let inner = fragment("2*3");
        let outer = Group::new(Delimiter::None, quote!(1 / #inner));
        assert_eq!(squeezed(without_fragments(quote!(#outer))), "(1/(2*3))");
    }
}
