//! The output. It is written as text, for the compiler's lexer to read: that is much faster than
//! building it token by token in a macro that is not optimised. The user's own tokens are spliced in.

use crate::tokens::{Text, Token};
use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use std::cell::RefCell;

/// Stands on both sides of a splice's number. `{:?}` escapes it in every string.
const MARK: char = '\u{1}';

/// The tokens that a text refers to. Each method gives the text that stands for its tokens.
#[derive(Default)]
pub struct Splices(RefCell<Vec<TokenStream>>);

impl Splices {
    pub fn stream(&self, stream: TokenStream) -> String {
        let mut all = self.0.borrow_mut();
        all.push(stream);
        format!("{MARK}{}{MARK}", all.len() - 1)
    }

    pub fn tokens(&self, tokens: &[Token]) -> String {
        let mut trees = Vec::new();
        for token in tokens {
            trees.push(token.tree.clone());
        }
        if trees.is_empty() { String::new() } else { self.stream(TokenStream::from_iter(trees)) }
    }

    /// An identifier that the table's checks have passed.
    pub fn ident(&self, name: &str, span: Span) -> String {
        self.stream(TokenTree::from(Ident::new(name, span)).into())
    }

    pub fn name(&self, name: &Text) -> String {
        self.ident(&name.value, name.span)
    }

    /// Code with no splice in it, which errors will show at `span`.
    pub fn spanned(&self, text: &str, span: Span) -> String {
        self.stream(spanned(text, span))
    }

    /// The tokens of `text`. Only the groups that hold a splice are built here.
    pub fn finish(&self, text: &str) -> TokenStream {
        let (bytes, splices) = (text.as_bytes(), self.0.borrow());
        // Where each open group starts, and the parts so far of those that are being built.
        let (mut open, mut built) = (Vec::new(), vec![Vec::new()]);
        let (mut done, mut at) = (0, 0);
        let mut flush = |end: usize, skip: usize, parts: &mut Vec<TokenStream>| {
            if !text[done..end].trim_ascii().is_empty() {
                parts.push(code(&text[done..end]));
            }
            done = end + skip;
        };
        while at < bytes.len() {
            match bytes[at] {
                b'"' => loop {
                    at += 1;
                    match bytes[at] {
                        b'\\' => at += 1,
                        b'"' => break,
                        _ => {}
                    }
                },
                b'(' | b'[' | b'{' => open.push(at),
                close @ (b')' | b']' | b'}') => {
                    open.pop();
                    if built.len() > open.len() + 1 {
                        let mut parts = built.remove(open.len() + 1);
                        flush(at, 1, &mut parts);
                        let delimiter = match close {
                            b')' => Delimiter::Parenthesis,
                            b']' => Delimiter::Bracket,
                            _ => Delimiter::Brace,
                        };
                        let group = Group::new(delimiter, TokenStream::from_iter(parts));
                        built[open.len()].push(TokenTree::from(group).into());
                    }
                }
                byte if byte == MARK as u8 => {
                    for depth in built.len() - 1..open.len() {
                        flush(open[depth], 1, &mut built[depth]);
                        built.push(Vec::new());
                    }
                    let (start, mut number) = (at, 0);
                    at += 1;
                    while bytes[at] != byte {
                        number = number * 10 + usize::from(bytes[at] - b'0');
                        at += 1;
                    }
                    flush(start, at + 1 - start, &mut built[open.len()]);
                    built[open.len()].push(splices[number].clone());
                }
                _ => {}
            }
            at += 1;
        }
        flush(at, 0, &mut built[0]);
        TokenStream::from_iter(built.remove(0))
    }
}

/// The tokens of a text that has no splice in it.
pub fn code(text: &str) -> TokenStream {
    text.parse().expect("the macros write whole tokens and balanced brackets")
}

pub fn spanned(text: &str, span: Span) -> TokenStream {
    fn moved(stream: TokenStream, span: Span) -> TokenStream {
        let mut trees = Vec::new();
        for mut tree in stream {
            if let TokenTree::Group(group) = &tree {
                tree = Group::new(group.delimiter(), moved(group.stream(), span)).into();
            }
            tree.set_span(span);
            trees.push(tree);
        }
        TokenStream::from_iter(trees)
    }
    moved(code(text), span)
}

/// Tells a table from all others, by its text and its place.
pub fn fingerprint(text: &str, span: Span) -> u64 {
    let variable = |name: &str| std::env::var(name).unwrap_or_default();
    let (package, version) = (variable("CARGO_PKG_NAME"), variable("CARGO_PKG_VERSION"));
    let all =
        format!("{package} {version} {}:{}:{}{text}", span.file(), span.line(), span.column());
    let mut hash = 0xCBF2_9CE4_8422_2325_u64;
    for &byte in all.as_bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    }
    hash
}

/// A row of a static array. The compiler's time grows with the square of a body's size, so in a long
/// array each row is a body of its own.
pub fn element(row: &str, count: usize) -> String {
    if count > 512 { format!("const {{ {row} }},") } else { format!("{row},") }
}

/// Short names for the plumbing, inside a block.
pub fn imports(core: &str) -> String {
    format!("use {core} as __c; use __c::__private as __p;")
}
