//! The grammar of `unit!`.

use super::factor::{Factor, PAST_LIMIT};
use super::prefixes::Prefix;
use crate::errors::{Errors, fail};
use crate::exponents;
use crate::syntax::{self, Attributes, Text, keyword, sign};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{Lit, Result, Token, token};

pub struct Table {
    pub attributes: Attributes,
    pub visibility: TokenStream,
    pub name: Ident,
    /// The modules after `crate`.
    pub place: Vec<TokenTree>,
    pub system: Option<TokenStream>,
    pub includes: Vec<TokenStream>,
    pub prefixes: Vec<(Prefix, Span)>,
    pub headings: Vec<TokenStream>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub attributes: Attributes,
    pub heading: usize,
    pub name: Ident,
    pub symbol: Text,
    pub rust_name: Option<Ident>,
    pub definition: Definition,
    pub prefixes: Vec<Ident>,
    pub plural: Option<Text>,
    pub also: Vec<Text>,
    pub zero: Option<Zero>,
}

/// A number times powers of units, in twelfths.
pub struct Definition {
    pub number: Factor,
    pub units: Vec<(Ident, i32)>,
    pub text: String,
    pub span: Span,
}

pub struct Zero {
    pub origin: TokenStream,
    pub negative: bool,
    pub distance: Option<Definition>,
}

pub fn table(input: impl Iterator<Item = TokenTree>, errors: &mut Errors) -> Option<Table> {
    let rows = syntax::rows(input);
    let Some((first, rest)) = rows.split_first() else {
        return errors.take(fail(Span::call_site(), "a table starts with `pub mod name;`"));
    };
    let mut table = syntax::row(first, errors, header)?;
    for tokens in rest {
        let Some((TokenTree::Group(block), head)) = tokens.split_last() else {
            table.includes.extend(syntax::row(tokens, errors, include));
            continue;
        };
        let head =
            [head, &[proc_macro2::Punct::new(';', proc_macro2::Spacing::Alone).into()]].concat();
        let Some((is_set, name)) = syntax::row(&head, errors, block_head) else { continue };
        for tokens in syntax::rows(block.stream()) {
            if is_set {
                table
                    .prefixes
                    .extend(syntax::row(&tokens, errors, |input| prefix(input, name.to_string())));
            } else {
                let mut mistake = Ok(());
                table.rows.extend(syntax::row(&tokens, errors, |input| {
                    row(input, table.headings.len(), &mut mistake)
                }));
                errors.take(mistake);
            }
        }
        table.headings.extend((!is_set).then_some(name));
    }
    Some(table)
}

fn header(input: ParseStream<'_>) -> Result<Table> {
    let (attributes, visibility) = (syntax::attributes(input)?, syntax::visibility(input)?);
    if !keyword(input, "mod") {
        return fail(input.span(), "a table starts with `pub mod name;`");
    }
    let (name, mut place) = (syntax::name(input)?, Vec::new());
    if keyword(input, "in") {
        if !input.peek(Token![crate]) {
            return fail(input.span(), "this path starts at `crate`");
        }
        place.extend(syntax::path(input)?.into_iter().skip(1));
    }
    let system = if keyword(input, "for") { Some(syntax::path(input)?) } else { None };
    input.parse::<Token![;]>()?;
    Ok(Table {
        attributes,
        visibility,
        name,
        place,
        system,
        includes: Vec::new(),
        prefixes: Vec::new(),
        headings: Vec::new(),
        rows: Vec::new(),
    })
}

fn include(input: ParseStream<'_>) -> Result<TokenStream> {
    if !keyword(input, "include") {
        return fail(
            input.span(),
            "expected `include path;`, `prefixes name { … }` or `Quantity { … }`",
        );
    }
    let path = syntax::path(input)?;
    input.parse::<Token![;]>().map(|_| path)
}

fn block_head(input: ParseStream<'_>) -> Result<(bool, TokenStream)> {
    syntax::attributes(input)?;
    let head = (keyword(input, "prefixes"), syntax::path(input)?);
    input.parse::<Token![;]>().map(|_| head)
}

fn names(input: ParseStream<'_>) -> Result<(Ident, Text, Option<Ident>)> {
    let names = (
        syntax::name(input)?,
        syntax::spelling(input)?,
        if keyword(input, "as") { Some(syntax::name(input)?) } else { None },
    );
    input.parse::<Token![=]>().map(|_| names)
}

fn prefix(input: ParseStream<'_>, set: String) -> Result<(Prefix, Span)> {
    syntax::attributes(input)?;
    let (name, symbol, rust) = names(input)?;
    let rust = rust.map_or_else(|| symbol.value.clone(), |it| it.to_string());
    if !crate::emit::is_identifier(&format!("{rust}x")) {
        return fail(symbol.span, "this symbol cannot start a Rust name: give it one with `as`");
    }
    let factor = number(input)?;
    input.parse::<Token![;]>()?;
    Ok((
        Prefix {
            set,
            name: name.to_string(),
            symbol: symbol.value,
            also: rust.clone(),
            rust,
            factor,
        },
        name.span(),
    ))
}

/// A mistake after the names is put in `mistake`, and the unit is kept, so that its uses build.
fn row(input: ParseStream<'_>, heading: usize, mistake: &mut Result<()>) -> Result<Row> {
    let attributes = syntax::attributes(input)?;
    let (name, symbol, rust_name) = names(input)?;
    let definition = Definition {
        number: Factor::ONE,
        units: Vec::new(),
        text: String::new(),
        span: name.span(),
    };
    let mut row = Row {
        attributes,
        heading,
        name,
        symbol,
        rust_name,
        definition,
        prefixes: Vec::new(),
        plural: None,
        also: Vec::new(),
        zero: None,
    };
    *mistake = input.parse::<TokenStream>().and_then(|rest| {
        syn::parse::Parser::parse2(|input: ParseStream<'_>| body(input, &mut row), rest)
    });
    Ok(row)
}

fn body(input: ParseStream<'_>, row: &mut Row) -> Result<()> {
    row.definition = definition(input)?;
    let mut given = Vec::new();
    while sign(input, ',') {
        if given.last().is_some_and(|last| last == "also") && input.peek(syn::LitStr) {
            row.also.push(syntax::spelling(input)?);
            continue;
        }
        let option: Ident = input.parse()?;
        match &*option.to_string() {
            _ if given.contains(&option) && option != "also" => {
                return fail(option.span(), format!("`{option}` is given twice"));
            }
            "prefixes" if input.peek(token::Bracket) => {
                let inside;
                syn::bracketed!(inside in input);
                row.prefixes.extend(inside.parse_terminated(syntax::name, Token![,])?);
            }
            "prefixes" => row.prefixes.push(input.parse()?),
            "plural" => row.plural = Some(syntax::spelling(input)?),
            "also" => row.also.push(syntax::spelling(input)?),
            "zero" => {
                let (origin, negative) = (syntax::path(input)?, sign(input, '-'));
                let distance =
                    if negative || sign(input, '+') { Some(definition(input)?) } else { None };
                row.zero = Some(Zero { origin, negative, distance });
            }
            other => {
                return fail(
                    option.span(),
                    crate::errors::unknown(
                        "option",
                        other,
                        ["prefixes", "plural", "also", "zero"].into_iter(),
                    ),
                );
            }
        }
        given.push(option);
    }
    input.parse::<Token![;]>().map(drop)
}

/// A definition with no unit in it.
pub fn number(input: ParseStream<'_>) -> Result<Factor> {
    let found = definition(input)?;
    match found.units.first() {
        Some((unit, _)) => fail(unit.span(), "expected only numbers and `pi` here"),
        None => found.number.within(300.0).ok_or_else(|| syn::Error::new(found.span, PAST_LIMIT)),
    }
}

fn definition(input: ParseStream<'_>) -> Result<Definition> {
    let mut all = Definition {
        number: Factor::ONE,
        units: Vec::new(),
        text: String::new(),
        span: input.span(),
    };
    let mut operator = "";
    loop {
        let (span, part) = (input.span(), operand(input)?);
        let power = syntax::power(input)?;
        all.text += &match exponents::terms(power) {
            (1, 1) => format!("{operator}{}", part.text),
            (above, 1) => format!("{operator}{}^{above}", part.text),
            (above, below) => format!("{operator}{}^({above}/{below})", part.text),
        };
        let power = if operator == "/" { -power } else { power };
        if power % 12 != 0 && part.number.code() != Factor::ONE.code() {
            return fail(
                span,
                "a root of a number is not exact: only units take fractional powers",
            );
        }
        all.number = all
            .number
            .with(part.number, power / 12)
            .ok_or_else(|| syn::Error::new(span, PAST_LIMIT))?;
        for (unit, inner) in part.units {
            let power = exponents::twelfths((inner * power).into(), 144);
            all.units
                .push((unit, power.ok_or_else(|| syn::Error::new(span, exponents::PAST_LIMIT))?));
        }
        if input.is_empty() || input.peek(Token![,]) || input.peek(Token![;]) {
            return Ok(all);
        }
        operator = if sign(input, '/') {
            "/"
        } else if sign(input, '*') {
            "*"
        } else {
            " "
        };
    }
}

fn operand(input: ParseStream<'_>) -> Result<Definition> {
    let span = input.span();
    let (mut number, mut units) = (Factor::ONE, Vec::new());
    let text = if input.peek(token::Paren) {
        let inside;
        syn::parenthesized!(inside in input);
        return definition(&inside)
            .map(|inner| Definition { text: format!("({})", inner.text), ..inner });
    } else if input.peek(Token![-]) {
        return fail(span, "a factor cannot be negative");
    } else if keyword(input, "pi") {
        number = Factor::PI;
        "pi".into()
    } else if input.peek(syn::Ident) {
        let unit: Ident = input.parse()?;
        units.push((unit.clone(), 12));
        unit.to_string()
    } else {
        let digits = match input.parse::<Lit>() {
            Ok(Lit::Int(it)) if it.suffix().is_empty() => it.base10_digits().to_owned(),
            Ok(Lit::Float(it)) if it.suffix().is_empty() => it.base10_digits().to_owned(),
            _ => {
                return fail(
                    span,
                    "expected a number, `pi` or a unit's Rust name, with a space between a number and its unit",
                );
            }
        };
        number = Factor::parse(&digits).or_else(|message| fail(span, message))?;
        digits
    };
    Ok(Definition { number, units, text, span })
}
