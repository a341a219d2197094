//! The grammar of `quantity!`.

use super::model::Character;
use crate::errors::{Errors, Result, fail};
use crate::syntax::{self, Attributes};
use crate::tokens::{Input, Sort, Text, Token};
use crate::unit::factor::Factor;
use proc_macro::Span;

const NO_HEADER: &str = "a table starts with `pub system Name;`";

pub struct Table<'a> {
    pub attributes: Attributes<'a>,
    pub visibility: &'a [Token],
    pub name: Text,
    pub parent: Option<&'a [Token]>,
    pub rows: Vec<Row<'a>>,
    /// Whether a `base` row could not be parsed, so that nothing is known of the axes.
    pub lacks_base: bool,
}

pub struct Row<'a> {
    pub attributes: Attributes<'a>,
    pub name: Text,
    pub is_kind: bool,
    pub character: Option<Character>,
    pub body: Body,
    pub symbol: Option<Text>,
    pub typographic: Option<Text>,
}

pub enum Body {
    /// With the word that marks it, or none, and the size of its stored unit.
    Base(String, Factor),
    Equation(Expr),
    Parent(Text),
    Origin(Text),
    /// A row that could not be parsed. It keeps its name, so that its uses are not errors too.
    Broken,
}

pub enum Expr {
    One,
    Name(Text),
    Text(Text),
    Powers(Span, Vec<i32>),
    Raised(Box<Expr>, Span, i32),
    /// `*`, `/`, or a function's name.
    Apply(Text, Vec<Expr>),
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
        let parsed = syntax::row(tokens, errors).and_then(|input| errors.take(input.whole(row)));
        table.lacks_base |= parsed.is_none() && tokens.iter().any(|token| token.is("base"));
        if let Some(row) = parsed.or_else(|| broken(tokens)) {
            table.rows.push(row);
        }
    }
    Some(table)
}

fn header<'a>(input: &mut Input<'a>) -> Result<Table<'a>> {
    let (attributes, visibility) = (syntax::attributes(input), syntax::visibility(input));
    if !input.eat("system") {
        return fail(input.span(), NO_HEADER);
    }
    let name = syntax::name(input)?;
    let parent = if input.eat(":") { Some(syntax::path(input)?) } else { None };
    input.expect(";")?;
    Ok(Table { attributes, visibility, name, parent, rows: Vec::new(), lacks_base: false })
}

impl Row<'_> {
    fn named(name: Text) -> Self {
        let (attributes, body) = (Attributes::default(), Body::Broken);
        Self {
            attributes,
            name,
            is_kind: false,
            character: None,
            body,
            symbol: None,
            typographic: None,
        }
    }
}

fn broken(mut tokens: &[Token]) -> Option<Row<'_>> {
    while let [name, sign, ..] = tokens {
        if sign.is("=") || sign.is(":") {
            return syntax::is_identifier(&name.text).then(|| Row::named(name.to_text()));
        }
        tokens = &tokens[1..];
    }
    None
}

fn row<'a>(input: &mut Input<'a>) -> Result<Row<'a>> {
    let attributes = syntax::attributes(input);
    let mut word = |word: &str| input.has(1, Sort::Word) && input.eat(word);
    let is_base = word("base");
    let is_origin = !is_base && word("origin");
    let is_derived = !is_base && !is_origin;
    let (is_kind, mut character) = (is_derived && word("kind"), None);
    for &it in &Character::ALL {
        if is_derived && character.is_none() && word(it.word()) {
            character = Some(it);
        }
    }
    let mut row = Row { attributes, is_kind, character, ..Row::named(syntax::name(input)?) };
    row.body = if is_base {
        input.expect("=")?;
        row.symbol = Some(syntax::spelling(input)?);
        if input.eat(",") { mark(input)? } else { Body::Base(String::new(), Factor::ONE) }
    } else if is_origin {
        input.expect(":")?;
        Body::Origin(syntax::name(input)?)
    } else if (is_kind || character.is_some()) && input.eat(":") {
        Body::Parent(syntax::name(input)?)
    } else if input.eat("=") {
        Body::Equation(equation(input)?)
    } else {
        return fail(
            input.span(),
            "expected `=`; a row is `[base | kind | vector | tensor | origin] Name = …` or, after `kind`, `vector`, `tensor` or `origin`, `Name: Parent`",
        );
    };
    if is_derived && input.eat_pair("=", ">") {
        row.symbol = Some(syntax::text(input)?);
        if input.eat("|") {
            row.typographic = Some(syntax::text(input)?);
        }
    }
    input.expect(";")?;
    Ok(row)
}

fn mark(input: &mut Input<'_>) -> Result<Body> {
    let word = syntax::name(input)?;
    if !matches!(&*word.value, "radians" | "steradians" | "seconds") {
        return fail(
            word.span,
            "expected `radians`, `steradians` or `seconds`, and then the size of the stored unit",
        );
    }
    Ok(Body::Base(word.value, crate::unit::parse::number(input)?))
}

fn equation(input: &mut Input<'_>) -> Result<Expr> {
    let mut left = operand(input)?;
    while (input.sees("*") || input.sees("/"))
        && let Some(operator) = input.take(Sort::Sign)
    {
        left = Expr::Apply(operator.to_text(), vec![left, operand(input)?]);
    }
    Ok(left)
}

fn operand(input: &mut Input<'_>) -> Result<Expr> {
    let span = input.span();
    let base = if let Some(group) = input.take(Sort::Round) {
        group.enter().whole(equation)?
    } else if let Some(group) = input.take(Sort::Square) {
        Expr::Powers(span, group.enter().list(|input| syntax::exponent(input, true))?)
    } else if syntax::sees_text(input) {
        Expr::Text(syntax::text(input)?)
    } else if input.has(0, Sort::Word) {
        match (syntax::name(input)?, input.take(Sort::Round)) {
            (name, Some(group)) => Expr::Apply(name, group.enter().list(equation)?),
            (name, None) => Expr::Name(name),
        }
    } else if input.eat("1") {
        Expr::One
    } else {
        return fail(
            span,
            "expected a quantity; an equation has no number but `1`, and factors belong in `unit!`",
        );
    };
    Ok(match syntax::power(input)? {
        12 => base,
        power => Expr::Raised(Box::new(base), span, power),
    })
}
