//! The pieces of grammar that the macros share.

use crate::errors::{Errors, fail};
use crate::exponents::{self, PAST_LIMIT};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Lit, LitStr, Result, Token, token};

const MAX_NESTING: usize = 32;
/// A bound on the tokens of one row, and so on the recursion over it.
const MAX_TOKENS: usize = 512;

/// A row's attributes.
#[derive(Clone, Default)]
pub struct Attributes {
    pub docs: TokenStream,
    pub others: TokenStream,
}

pub fn attributes(input: ParseStream<'_>) -> Result<Attributes> {
    let mut found = Attributes::default();
    while input.peek(Token![#]) && input.peek2(token::Bracket) {
        let tokens: [TokenTree; 2] = [input.parse()?, input.parse()?];
        let is_doc = matches!(&tokens[1], TokenTree::Group(group)
            if group.stream().into_iter().nth(1).is_some_and(|it| is_punct(&it, '='))
                && group.stream().into_iter().next().is_some_and(|it| it.to_string() == "doc"));
        if is_doc { &mut found.docs } else { &mut found.others }.extend(tokens);
    }
    Ok(found)
}

pub fn visibility(input: ParseStream<'_>) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    if input.peek(Token![pub]) {
        tokens.extend([input.parse::<TokenTree>()?]);
        if input.peek(token::Paren) {
            tokens.extend([input.parse::<TokenTree>()?]);
        }
    }
    Ok(tokens)
}

/// `a::b::C`, as it is written.
pub fn path(input: ParseStream<'_>) -> Result<TokenStream> {
    let mut tokens = Vec::new();
    loop {
        if input.peek(Token![::]) {
            tokens.extend([input.parse::<TokenTree>()?, input.parse()?]);
        } else if !tokens.is_empty() {
            return Ok(tokens.into_iter().collect());
        }
        tokens.push(input.call(<Ident as syn::ext::IdentExt>::parse_any)?.into());
    }
}

/// Takes this word, if it is next.
pub fn keyword(input: ParseStream<'_>, word: &str) -> bool {
    input.cursor().ident().is_some_and(|(next, _)| next == word)
        && input.parse::<TokenTree>().is_ok()
}

/// Takes this sign, if it is next.
pub fn sign(input: ParseStream<'_>, sign: char) -> bool {
    input.cursor().punct().is_some_and(|(next, _)| next.as_char() == sign)
        && input.parse::<TokenTree>().is_ok()
}

pub fn is_punct(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

/// A name that can be declared.
pub fn name(input: ParseStream<'_>) -> Result<Ident> {
    let name: Ident = input.parse()?;
    if name.to_string().starts_with("r#") {
        fail(name.span(), "a keyword cannot be a name here")
    } else {
        Ok(name)
    }
}

/// A string, with its place.
#[derive(Clone)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

pub fn text(input: ParseStream<'_>) -> Result<Text> {
    let literal: LitStr = input.parse()?;
    match literal.value() {
        value if value.is_empty() || value.trim() != value => {
            fail(literal.span(), "this may not be empty, nor start or end with a space")
        }
        value => Ok(Text { value, span: literal.span() }),
    }
}

/// A spelling that the parser will take as one word.
pub fn spelling(input: ParseStream<'_>) -> Result<Text> {
    let text = text(input)?;
    let is_sign = |c: char| c.is_control() || "/*^()[]{}.,+=;:<>·⋅×√⁰¹²³⁴⁵⁶⁷⁸⁹⁻".contains(c);
    if text.value.starts_with(|c: char| c.is_numeric() || c == '-')
        || text.value.contains(is_sign)
        || text.value.len() > 64
    {
        return fail(
            text.span,
            "a symbol has at most 64 bytes, no digit first, and no operator or bracket, so that text can be read back",
        );
    }
    Ok(text)
}

/// Splits a table into rows. A row ends at a `;`, or after a group in braces.
pub fn rows(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<Vec<TokenTree>> {
    let mut rows = vec![Vec::new()];
    for token in tokens {
        let ends = is_punct(&token, ';')
            || matches!(&token, TokenTree::Group(it) if it.delimiter() == Delimiter::Brace);
        rows.last_mut().into_iter().for_each(|row| row.push(token.clone()));
        if ends {
            rows.push(Vec::new());
        }
    }
    rows.retain(|row| row.iter().any(|token| !is_punct(token, ';')));
    rows
}

/// Refuses brackets and lengths that would take the parser too deep.
pub fn check_size(
    tokens: impl IntoIterator<Item = TokenTree>,
    depth: usize,
    count: &mut usize,
) -> Result<()> {
    for token in tokens {
        match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                if depth == MAX_NESTING {
                    return fail(
                        group.span_open(),
                        format!("brackets are nested past the limit of {MAX_NESTING}"),
                    );
                }
                check_size(group.stream(), depth + 1, count)?;
            }
            TokenTree::Group(_) => {}
            _ => *count += usize::from(!is_punct(&token, '#')),
        }
        if *count > MAX_TOKENS {
            return fail(token.span(), format!("this is past the limit of {MAX_TOKENS} tokens"));
        }
    }
    Ok(())
}

/// Parses one row, and reports its mistake.
pub fn row<T>(
    tokens: &[TokenTree],
    errors: &mut Errors,
    parse: impl FnOnce(ParseStream<'_>) -> Result<T>,
) -> Option<T> {
    let last = tokens.last()?;
    if !matches!(last, TokenTree::Group(it) if it.delimiter() == Delimiter::Brace)
        && !is_punct(last, ';')
    {
        return errors.take(fail(last.span(), "expected `;` after this"));
    }
    errors.take(check_size(tokens.iter().cloned(), 0, &mut 0))?;
    errors.take(parse.parse2(tokens.iter().cloned().collect()))
}

/// `-2`, `0.5`, `(1/2)`, and with `bare` also `1/2`, in twelfths.
pub fn exponent(input: ParseStream<'_>, bare: bool) -> Result<i32> {
    if input.peek(token::Paren) {
        let inside;
        syn::parenthesized!(inside in input);
        return exponent(&inside, true);
    }
    let (negative, span) = (sign(input, '-'), input.span());
    let number = |input: ParseStream<'_>| match input.parse::<Lit>() {
        Ok(Lit::Int(it)) if it.suffix().is_empty() => it.base10_parse::<f64>(),
        Ok(Lit::Float(it)) if it.suffix().is_empty() => it.base10_parse::<f64>(),
        _ => fail(span, "expected a power, such as `2`, `-1` or `(1/2)`"),
    };
    // Quarters are the only twelfths that a decimal can write, and floats hold them exactly.
    let above = number(input)? * 4.0;
    let below = if bare && sign(input, '/') { number(input)? * 4.0 } else { 4.0 };
    let exact = above.fract() == 0.0 && below.fract() == 0.0;
    match exponents::twelfths(above as i64, below as i64).filter(|_| exact) {
        Some(twelfths) => Ok(if negative { -twelfths } else { twelfths }),
        None => fail(span, PAST_LIMIT),
    }
}

/// The power after an operand, which is 1 if there is none.
pub fn power(input: ParseStream<'_>) -> Result<i32> {
    if sign(input, '^') { exponent(input, false) } else { Ok(12) }
}
