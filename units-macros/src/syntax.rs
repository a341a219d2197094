//! The pieces of grammar that the macros share.

use crate::errors::{Errors, Result, fail};
use crate::exponents::{self, PAST_LIMIT};
use crate::literal;
use crate::tokens::{Input, MAX_NESTING, Sort, Text, Token};

/// A bound on the tokens of one row, and so on the recursion over it.
const MAX_TOKENS: usize = 512;

/// A row's attributes, each as its two tokens.
#[derive(Default)]
pub struct Attributes<'a> {
    pub docs: Vec<&'a [Token]>,
    pub others: Vec<&'a [Token]>,
}

impl Attributes<'_> {
    /// The doc comments, and the other attributes.
    pub fn spliced(&self, splices: &crate::emit::Splices) -> [String; 2] {
        let mut both = [String::new(), String::new()];
        for (at, attributes) in [(0, &self.docs), (1, &self.others)] {
            for attribute in attributes {
                both[at] += &splices.tokens(attribute);
            }
        }
        both
    }
}

pub fn attributes<'a>(input: &mut Input<'a>) -> Attributes<'a> {
    let mut found = Attributes::default();
    while input.sees("#") && input.has(1, Sort::Square) {
        let attribute;
        (attribute, input.rest) = input.rest.split_at(2);
        let is_doc = attribute[1].enter().eat_pair("doc", "=");
        if is_doc { &mut found.docs } else { &mut found.others }.push(attribute);
    }
    found
}

pub fn visibility<'a>(input: &mut Input<'a>) -> &'a [Token] {
    let start = *input;
    if input.eat("pub") {
        input.take(Sort::Round);
    }
    input.since(start)
}

/// `a::b::C`, as it is written.
pub fn path<'a>(input: &mut Input<'a>) -> Result<&'a [Token]> {
    let start = *input;
    input.eat_pair(":", ":");
    while input.take(Sort::Word).is_some() {
        if !input.eat_pair(":", ":") {
            return Ok(input.since(start));
        }
    }
    fail(input.span(), "expected a name")
}

/// These tokens with no space between them.
pub fn joined(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        text += &token.text;
    }
    text
}

#[rustfmt::skip]
pub fn is_keyword(word: &str) -> bool {
    matches!(word, "_" | "Self" | "abstract" | "as" | "async" | "await" | "become" | "box" | "break"
        | "const" | "continue" | "crate" | "do" | "dyn" | "else" | "enum" | "extern" | "false"
        | "final" | "fn" | "for" | "gen" | "if" | "impl" | "in" | "let" | "loop" | "macro" | "match"
        | "mod" | "move" | "mut" | "override" | "priv" | "pub" | "ref" | "return" | "self" | "static"
        | "struct" | "super" | "trait" | "true" | "try" | "type" | "typeof" | "unsafe" | "unsized"
        | "use" | "virtual" | "where" | "while" | "yield" | "$crate")
}

/// Whether `name` can name a type, a const and a macro.
pub fn is_identifier(name: &str) -> bool {
    for &byte in name.as_bytes() {
        if !byte.is_ascii_alphanumeric() && byte != b'_' {
            return false;
        }
    }
    !matches!(name.as_bytes(), [] | [b'0'..=b'9', ..]) && !is_keyword(name)
}

/// A name that can be declared.
pub fn name(input: &mut Input<'_>) -> Result<Text> {
    match input.take(Sort::Word) {
        Some(word) if is_keyword(&word.text) || word.text.starts_with("r#") => {
            fail(word.span(), "a keyword cannot be a name here")
        }
        Some(word) => Ok(word.to_text()),
        None => fail(input.span(), "expected a name"),
    }
}

pub fn sees_text(input: &Input<'_>) -> bool {
    input.has(0, Sort::Literal) && literal::string(&input.rest[0].text).is_some()
}

pub fn text(input: &mut Input<'_>) -> Result<Text> {
    let span = input.span();
    match input.take(Sort::Literal).and_then(|it| literal::string(&it.text)) {
        Some(value) if value.is_empty() || value.trim() != value => {
            fail(span, "this may not be empty, nor start or end with a space")
        }
        Some(value) if value.chars().any(char::is_control) => {
            fail(span, "this may not have a control character in it")
        }
        Some(value) => Ok(Text { value, span }),
        None => fail(span, "expected text in double quotes"),
    }
}

/// Refuses a spelling that the parser would not look up.
pub fn check_length(text: &Text) -> Result<()> {
    let gaps = text.value.len() - literal::without(&text.value, " _-").len();
    if text.value.len() > 64 || gaps >= 7 {
        return fail(text.span, "this is past the limit of 64 bytes and 7 words");
    }
    Ok(())
}

/// A spelling that the parser will take as one word.
pub fn spelling(input: &mut Input<'_>) -> Result<Text> {
    let text = text(input)?;
    check_length(&text)?;
    let (mut is_word, mut is_first) = (true, true);
    for c in text.value.chars() {
        is_word &= !"/*^()[]{}.,+=;:<>·⋅×√⁰¹²³⁴⁵⁶⁷⁸⁹⁻".contains(c);
        is_word &= !(is_first && (c.is_numeric() || c == '-'));
        is_first = false;
    }
    if !is_word {
        return fail(
            text.span,
            "a symbol has no digit first, and no operator or bracket, so that text can be read back",
        );
    }
    Ok(text)
}

/// A number with no suffix, as decimal text.
pub fn decimal(input: &mut Input<'_>) -> Option<String> {
    literal::decimal(&input.take(Sort::Literal)?.text)
}

/// Splits a table into rows. A row ends at a `;`, or after a group in braces.
pub fn rows(tokens: &[Token]) -> Vec<&[Token]> {
    let (mut rows, mut start) = (Vec::new(), 0);
    for end in 1..tokens.len() + 1 {
        let last = &tokens[end - 1];
        if last.is(";") || last.sort == Sort::Curly || end == tokens.len() {
            if !tokens[start].is(";") {
                rows.push(&tokens[start..end]);
            }
            start = end;
        }
    }
    rows
}

/// Refuses brackets and lengths that would take the parser too deep.
pub fn check_size(tokens: &[Token], depth: usize, count: &mut usize) -> Result<()> {
    for token in tokens {
        match token.sort {
            Sort::Round if depth == MAX_NESTING => {
                let message = format!("brackets are nested past the limit of {MAX_NESTING}");
                return fail(token.span(), &message);
            }
            Sort::Round => check_size(&token.inside, depth + 1, count)?,
            Sort::Square | Sort::Curly => {}
            _ => *count += usize::from(!token.is("#")),
        }
        if *count > MAX_TOKENS {
            return fail(token.span(), &format!("this is past the limit of {MAX_TOKENS} tokens"));
        }
    }
    Ok(())
}

/// A cursor over one row, unless it has no end or is too large, which is reported.
pub fn row<'a>(tokens: &'a [Token], errors: &mut Errors) -> Option<Input<'a>> {
    let last = tokens.last()?;
    if last.sort != Sort::Curly && !last.is(";") {
        errors.add(last.span(), "expected `;` after this");
        return None;
    }
    errors.take(check_size(tokens, 0, &mut 0))?;
    Some(Input::of(tokens))
}

/// `-2`, `0.5`, `(1/2)`, and with `bare` also `1/2`, in twelfths.
pub fn exponent(input: &mut Input<'_>, bare: bool) -> Result<i32> {
    if let Some(group) = input.take(Sort::Round) {
        return group.enter().whole(|inside| exponent(inside, true));
    }
    let (negative, span) = (input.eat("-"), input.span());
    let above = decimal(input);
    let below = if bare && input.eat("/") { decimal(input) } else { Some("1".into()) };
    let (Some(above), Some(below)) = (above, below) else {
        return fail(span, "expected a power, such as `2`, `-1` or `(1/2)`");
    };
    match exponents::of_decimals(&above, &below) {
        Some(twelfths) => Ok(if negative { -twelfths } else { twelfths }),
        None => fail(span, PAST_LIMIT),
    }
}

/// The power after an operand, which is 1 if there is none.
pub fn power(input: &mut Input<'_>) -> Result<i32> {
    if input.eat("^") { exponent(input, false) } else { Ok(12) }
}
