//! A macro's input, and a cursor over it.
//!
//! This crate has no dependencies, since each would have to be built before anything else of a
//! user's could be. The tables hold no Rust syntax but paths and attributes, which pass through.

use crate::errors::{Result, fail};
use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

/// Deeper groups are not read, which bounds all recursion over the input.
pub const MAX_NESTING: usize = 32;

/// A word or the value of a string, with its place.
#[derive(Clone)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    Word,
    Sign,
    Literal,
    Round,
    Square,
    Curly,
}

/// A token that can be looked at with no call to the compiler.
pub struct Token {
    pub sort: Sort,
    /// Empty for a group.
    pub text: String,
    pub inside: Vec<Token>,
    pub tree: TokenTree,
}

impl Token {
    pub fn span(&self) -> Span {
        self.tree.span()
    }

    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    pub fn to_text(&self) -> Text {
        Text { value: self.text.clone(), span: self.span() }
    }

    /// A cursor over what this group holds.
    pub fn enter(&self) -> Input<'_> {
        let end = if let TokenTree::Group(it) = &self.tree { it.span_close() } else { self.span() };
        Input { rest: &self.inside, end }
    }
}

/// Reads a stream. What a user's own macro has wrapped in an invisible group is unwrapped, but a
/// product stays one operand, as `1 / $size` is in Rust.
pub fn read(stream: TokenStream) -> Vec<Token> {
    let mut tokens = Vec::new();
    read_into(stream, 0, &mut tokens);
    tokens
}

fn read_into(stream: TokenStream, depth: usize, tokens: &mut Vec<Token>) {
    for tree in stream {
        let mut inside = Vec::new();
        let (sort, text) = match &tree {
            TokenTree::Ident(it) => (Sort::Word, it.to_string()),
            TokenTree::Punct(it) => (Sort::Sign, String::from(it.as_char())),
            TokenTree::Literal(it) => (Sort::Literal, it.to_string()),
            TokenTree::Group(group) => {
                let sort = match group.delimiter() {
                    Delimiter::Parenthesis => Sort::Round,
                    Delimiter::Bracket => Sort::Square,
                    Delimiter::Brace => Sort::Curly,
                    Delimiter::None => {
                        read_into(group.stream(), depth, &mut inside);
                        if inside.iter().any(|it| it.is("*") || it.is("/")) {
                            tokens.push(Token {
                                sort: Sort::Round,
                                text: String::new(),
                                inside,
                                tree,
                            });
                        } else {
                            tokens.append(&mut inside);
                        }
                        continue;
                    }
                };
                // A block of rows is one level more than the limit on a row.
                if depth <= MAX_NESTING {
                    read_into(group.stream(), depth + 1, &mut inside);
                }
                (sort, String::new())
            }
        };
        tokens.push(Token { sort, text, inside, tree });
    }
}

/// The tokens that are still to be parsed.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub rest: &'a [Token],
    /// Where an error points once there are none.
    pub end: Span,
}

impl<'a> Input<'a> {
    pub fn of(tokens: &'a [Token]) -> Self {
        Self { rest: tokens, end: tokens.last().map_or(Span::call_site(), Token::span) }
    }

    pub fn span(&self) -> Span {
        self.rest.first().map_or(self.end, Token::span)
    }

    /// Whether the token `ahead` places on is of this sort.
    pub fn has(&self, ahead: usize, sort: Sort) -> bool {
        ahead < self.rest.len() && self.rest[ahead].sort == sort
    }

    pub fn sees(&self, text: &str) -> bool {
        matches!(self.rest, [next, ..] if next.is(text))
    }

    pub fn take(&mut self, sort: Sort) -> Option<&'a Token> {
        if self.has(0, sort) { self.rest.split_off_first() } else { None }
    }

    /// Takes this word or sign, if it is next.
    pub fn eat(&mut self, text: &str) -> bool {
        self.sees(text) && self.rest.split_off_first().is_some()
    }

    /// Takes these two signs, if they are next.
    pub fn eat_pair(&mut self, first: &str, second: &str) -> bool {
        let mut ahead = *self;
        let found = ahead.eat(first) && ahead.eat(second);
        if found {
            *self = ahead;
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { fail(self.span(), &format!("expected `{text}`")) }
    }

    /// The tokens that were taken since `start`.
    pub fn since(&self, start: Self) -> &'a [Token] {
        &start.rest[..start.rest.len() - self.rest.len()]
    }

    /// Parses all that is left with `parse`.
    pub fn whole<T>(mut self, parse: fn(&mut Self) -> Result<T>) -> Result<T> {
        let found = parse(&mut self)?;
        if self.rest.is_empty() { Ok(found) } else { fail(self.span(), "unexpected token") }
    }

    /// Parses all that is left as a list with commas.
    pub fn list<T>(mut self, parse: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.rest.is_empty() {
            items.push(parse(&mut self)?);
            if !self.rest.is_empty() {
                self.expect(",")?;
            }
        }
        Ok(items)
    }
}
