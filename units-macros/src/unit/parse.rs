//! The grammar of `unit!`.

use super::factor::{Factor, PAST_LIMIT};
use super::prefixes::Prefix;
use crate::errors::{Errors, Result, fail, unknown};
use crate::exponents;
use crate::syntax::{self, Attributes};
use crate::tokens::{Input, Sort, Text, Token};
use proc_macro::Span;

const NO_HEADER: &str = "a table starts with `pub mod name;`";

pub struct Table<'a> {
    pub attributes: Attributes<'a>,
    pub visibility: &'a [Token],
    pub name: Text,
    /// The modules after `crate`.
    pub place: &'a [Token],
    pub system: Option<&'a [Token]>,
    pub includes: Vec<&'a [Token]>,
    pub prefixes: Vec<Prefix>,
    pub headings: Vec<&'a [Token]>,
    pub rows: Vec<Row<'a>>,
}

pub struct Row<'a> {
    pub attributes: Attributes<'a>,
    pub heading: usize,
    pub name: Text,
    pub symbol: Text,
    pub rust_name: Text,
    pub definition: Definition,
    pub prefixes: Vec<Text>,
    pub plural: Option<Text>,
    pub also: Vec<Text>,
    pub zero: Option<Zero<'a>>,
}

/// A number times powers of units, in twelfths.
pub struct Definition {
    pub number: Factor,
    pub units: Vec<(Text, i32)>,
    pub text: String,
    pub span: Span,
}

pub struct Zero<'a> {
    pub origin: &'a [Token],
    pub negative: bool,
    pub distance: Option<Definition>,
}

pub fn table<'a>(tokens: &'a [Token], errors: &mut Errors) -> Option<Table<'a>> {
    let rows = syntax::rows(tokens);
    let Some((first, rest)) = rows.split_first() else {
        errors.add(Span::call_site(), NO_HEADER);
        return None;
    };
    let input = syntax::row(first, errors)?;
    let mut table = errors.take(input.whole(header))?;
    for tokens in rest {
        if let Some(input) = syntax::row(tokens, errors) {
            let result = part(input, &mut table, errors);
            errors.take(result);
        }
    }
    Some(table)
}

fn header<'a>(input: &mut Input<'a>) -> Result<Table<'a>> {
    let (attributes, visibility) = (syntax::attributes(input), syntax::visibility(input));
    if !input.eat("mod") {
        return fail(input.span(), NO_HEADER);
    }
    let (name, mut place) = (syntax::name(input)?, &[][..]);
    if input.eat("in") {
        if !input.sees("crate") {
            return fail(input.span(), "this path starts at `crate`");
        }
        place = &syntax::path(input)?[1..];
    }
    let system = if input.eat("for") { Some(syntax::path(input)?) } else { None };
    input.expect(";")?;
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

/// An `include`, a set of prefixes, or a heading with its rows.
fn part<'a>(mut input: Input<'a>, table: &mut Table<'a>, errors: &mut Errors) -> Result<()> {
    const EXPECTED: &str = "expected `include path;`, `prefixes name { … }` or `Quantity { … }`";
    if input.eat("include") {
        table.includes.push(syntax::path(&mut input)?);
        return input.expect(";");
    }
    syntax::attributes(&mut input);
    let (span, is_set, name) = (input.span(), input.eat("prefixes"), syntax::path(&mut input));
    let (Ok(name), Some(block)) = (name, input.take(Sort::Curly)) else {
        return fail(span, EXPECTED);
    };
    for tokens in syntax::rows(&block.inside) {
        let Some(input) = syntax::row(tokens, errors) else { continue };
        errors.take(if is_set { prefix(input, name, table) } else { row(input, table) });
    }
    if !is_set {
        table.headings.push(name);
    }
    Ok(())
}

/// The long name, the symbol and the Rust name.
fn names(input: &mut Input<'_>) -> Result<[Text; 3]> {
    let (name, symbol) = (syntax::name(input)?, syntax::spelling(input)?);
    syntax::check_length(&name)?;
    let rust_name = if input.eat("as") { syntax::name(input)? } else { symbol.clone() };
    input.expect("=")?;
    Ok([name, symbol, rust_name])
}

fn prefix(mut input: Input<'_>, set: &[Token], table: &mut Table<'_>) -> Result<()> {
    syntax::attributes(&mut input);
    let [name, symbol, rust] = names(&mut input)?;
    if !syntax::is_identifier(&format!("{}x", rust.value)) {
        return fail(symbol.span, "this symbol cannot start a Rust name: give it one with `as`");
    }
    let (set, also, factor) = (syntax::joined(set), rust.value.clone(), number(&mut input)?);
    table.prefixes.push(Prefix { set, name, symbol: symbol.value, also, rust: rust.value, factor });
    input.expect(";")
}

/// A unit with a mistake after its names is kept, so that its uses build.
fn row<'a>(mut input: Input<'a>, table: &mut Table<'a>) -> Result<()> {
    let attributes = syntax::attributes(&mut input);
    let [name, symbol, rust_name] = names(&mut input)?;
    let mut row = Row {
        attributes,
        heading: table.headings.len(),
        definition: Definition::one(name.span),
        name,
        symbol,
        rust_name,
        prefixes: Vec::new(),
        plural: None,
        also: Vec::new(),
        zero: None,
    };
    let result = body(&mut input, &mut row);
    table.rows.push(row);
    result
}

fn body<'a>(input: &mut Input<'a>, row: &mut Row<'a>) -> Result<()> {
    row.definition = definition(input)?;
    let mut last = String::new();
    while input.eat(",") {
        if last == "also" && syntax::sees_text(input) {
            row.also.push(syntax::spelling(input)?);
            continue;
        }
        let option = syntax::name(input)?;
        match &*option.value {
            "prefixes" if row.prefixes.is_empty() => match input.take(Sort::Square) {
                Some(group) => row.prefixes = group.enter().list(syntax::name)?,
                None => row.prefixes.push(syntax::name(input)?),
            },
            "plural" if row.plural.is_none() => row.plural = Some(syntax::spelling(input)?),
            "also" => row.also.push(syntax::spelling(input)?),
            "zero" if row.zero.is_none() => {
                let (origin, negative) = (syntax::path(input)?, input.eat("-"));
                let is_moved = negative || input.eat("+");
                let distance = if is_moved { Some(definition(input)?) } else { None };
                row.zero = Some(Zero { origin, negative, distance });
            }
            again @ ("prefixes" | "plural" | "zero") => {
                return fail(option.span, &format!("`{again}` is given twice"));
            }
            other => {
                let known = ["prefixes", "plural", "also", "zero"];
                return fail(option.span, &unknown("option", other, &known));
            }
        }
        last = option.value;
    }
    input.expect(";")
}

impl Definition {
    fn one(span: Span) -> Self {
        Self { number: Factor::ONE, units: Vec::new(), text: String::new(), span }
    }
}

/// A definition with no unit in it.
pub fn number(input: &mut Input<'_>) -> Result<Factor> {
    let found = definition(input)?;
    match (found.units.first(), found.number.within(300.0)) {
        (Some((unit, _)), _) => fail(unit.span, "expected only numbers and `pi` here"),
        (None, Some(number)) => Ok(number),
        (None, None) => fail(found.span, PAST_LIMIT),
    }
}

fn definition(input: &mut Input<'_>) -> Result<Definition> {
    let (mut all, mut operator) = (Definition::one(input.span()), "");
    loop {
        let (part, power) = (operand(input)?, syntax::power(input)?);
        all.text += &format!("{operator}{}{}", part.text, exponents::describe(power));
        let power = if operator == "/" { -power } else { power };
        if power % 12 != 0 && part.number != Factor::ONE {
            let message = "a root of a number is not exact: only units take fractional powers";
            return fail(part.span, message);
        }
        let Some(number) = all.number.with(part.number, power / 12) else {
            return fail(part.span, PAST_LIMIT);
        };
        all.number = number;
        for (unit, inner) in &part.units {
            let Some(power) = exponents::twelfths((inner * power).into(), 144) else {
                return fail(part.span, exponents::PAST_LIMIT);
            };
            all.units.push((unit.clone(), power));
        }
        if input.rest.is_empty() || input.sees(",") || input.sees(";") {
            return Ok(all);
        }
        operator = match () {
            () if input.eat("/") => "/",
            () if input.eat("*") => "*",
            () => " ",
        };
    }
}

fn operand(input: &mut Input<'_>) -> Result<Definition> {
    let mut part = Definition::one(input.span());
    if let Some(group) = input.take(Sort::Round) {
        let inner = group.enter().whole(definition)?;
        (part.number, part.text) = (inner.number, format!("({})", inner.text));
        part.units = inner.units;
    } else if input.sees("-") {
        return fail(part.span, "a factor cannot be negative");
    } else if input.eat("pi") {
        (part.number, part.text) = (Factor::PI, "pi".into());
    } else if input.has(0, Sort::Word) {
        let unit = syntax::name(input)?;
        part.text = unit.value.clone();
        part.units.push((unit, 12));
    } else if let Some(digits) = syntax::decimal(input) {
        (part.number, part.text) = (Factor::parse(&digits, part.span)?, digits);
    } else {
        return fail(
            part.span,
            "expected a number, `pi` or a unit's Rust name, with a space between a number and its unit",
        );
    }
    Ok(part)
}
