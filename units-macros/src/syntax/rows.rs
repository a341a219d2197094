//! Splits a table into rows, so that a mistake in one does not hide those in the others.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result, parenthesized, token};

/// These two bound the recursion over a row.
const MAX_TOKENS: usize = 512;
const MAX_NESTING: usize = 32;

/// The tokens of one row, with its `;` or its block. There is at least one.
pub struct RowTokens(pub Vec<TokenTree>);

impl RowTokens {
    pub fn parse<T>(&self, parser: impl FnOnce(ParseStream<'_>) -> Result<T>) -> Result<T> {
        if let Some(last) = self.0.last().filter(|last| !ends_row(last)) {
            return Err(Error::new(last.span(), "expected `;` after this"));
        }
        let tokens = TokenStream::from_iter(self.0.iter().cloned());
        check_size(&tokens)?;
        parser.parse2(tokens)
    }

    /// Whether the row starts with this word, and does not declare a quantity of that name.
    pub fn is_setting(&self, word: &str) -> bool {
        matches!(self.without_attributes(), [TokenTree::Ident(first), next, ..]
            if first == word && !is_sign(next, '='))
    }

    /// The block that ends the row, if no `;` does.
    pub fn block(&self) -> Option<&Group> {
        match self.0.last()? {
            TokenTree::Group(block) if block.delimiter() == Delimiter::Brace => Some(block),
            _ => None,
        }
    }

    /// Each attribute, as its `#` and its brackets.
    pub fn attributes(&self) -> impl Iterator<Item = &[TokenTree]> {
        self.0[..self.0.len() - self.without_attributes().len()].chunks(2)
    }

    /// The tokens after the attributes.
    pub fn without_attributes(&self) -> &[TokenTree] {
        let mut rest = &self.0[..];
        while let [sign, TokenTree::Group(brackets), after @ ..] = rest {
            if !is_sign(sign, '#') || brackets.delimiter() != Delimiter::Bracket {
                break;
            }
            rest = after;
        }
        rest
    }
}

pub fn split_rows(tokens: TokenStream) -> Vec<RowTokens> {
    let trees = Vec::from_iter(tokens);
    let rows = trees.split_inclusive(ends_row).filter(|row| !is_sign(&row[0], ';'));
    rows.map(|row| RowTokens(row.to_vec())).collect()
}

/// A table's header, and the rows after it. `no_header` is the error for a table with no tokens.
pub fn split_table<H: Parse>(tokens: TokenStream, no_header: &str) -> Result<(H, Vec<RowTokens>)> {
    let mut rows = split_rows(tokens);
    if rows.is_empty() {
        return Err(Error::new(Span::call_site(), no_header));
    }
    let header = rows.remove(0).parse(H::parse)?;
    Ok((header, rows))
}

fn ends_row(tree: &TokenTree) -> bool {
    is_sign(tree, ';')
        || matches!(tree, TokenTree::Group(block) if block.delimiter() == Delimiter::Brace)
}

pub fn is_sign(tree: &TokenTree, sign: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == sign)
}

/// Refuses brackets and lengths that would take a parser too deep.
pub fn check_size(tokens: &TokenStream) -> Result<()> {
    count_tokens(tokens.clone(), 0, &mut 0)
}

fn count_tokens(tokens: TokenStream, depth: usize, count: &mut usize) -> Result<()> {
    let past = |span: Span, message: String| Err(Error::new(span, message));
    let mut is_attribute = false;
    for tree in tokens {
        match &tree {
            TokenTree::Group(group) => match group.delimiter() {
                // A block's rows are counted one by one, and docs may be of any length.
                Delimiter::Brace => {}
                Delimiter::Bracket if is_attribute => {}
                Delimiter::Bracket | Delimiter::None => {
                    count_tokens(group.stream(), depth, &mut 0)?
                }
                Delimiter::Parenthesis if depth == MAX_NESTING => {
                    let message = format!("brackets are nested past the limit of {MAX_NESTING}");
                    return past(group.span(), message);
                }
                Delimiter::Parenthesis => count_tokens(group.stream(), depth + 1, count)?,
            },
            _ if is_sign(&tree, '#') => {}
            _ => *count += 1,
        }
        if *count > MAX_TOKENS {
            return past(tree.span(), format!("this is past the limit of {MAX_TOKENS} tokens"));
        }
        is_attribute = is_sign(&tree, '#');
    }
    Ok(())
}

/// Parses what stands in round brackets, if that is next.
pub fn bracketed_operand<T>(
    input: ParseStream<'_>,
    parser: fn(ParseStream<'_>) -> Result<T>,
) -> Result<Option<T>> {
    if !input.peek(token::Paren) {
        return Ok(None);
    }
    let inside;
    parenthesized!(inside in input);
    parser(&inside).map(Some)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::tokens;

    #[test]
    fn a_row_ends_at_a_semicolon_or_a_block() {
        let lengths =
            split_rows(tokens("a = b;; c { d; e; }; f")).into_iter().map(|row| row.0.len());
        assert_eq!(Vec::from_iter(lengths), [4, 2, 1]);
    }

    #[test]
    fn a_row_with_no_end_is_refused() {
        let error = split_rows(tokens("a = b"))[0].parse(|input| input.parse::<TokenStream>());
        assert_eq!(error.unwrap_err().to_string(), "expected `;` after this");
    }

    #[test]
    fn the_limits_are_512_tokens_and_32_brackets() {
        let nested = |depth| tokens(&format!("[{}{}]", "(".repeat(depth), ")".repeat(depth)));
        assert!(check_size(&nested(32)).is_ok() && check_size(&nested(33)).is_err());
        let long = |count| tokens(&format!("#[doc = \"\"] {}", "a ".repeat(count)));
        assert!(check_size(&long(512)).is_ok() && check_size(&long(513)).is_err());
    }
}
