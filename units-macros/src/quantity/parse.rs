//! The grammar of `quantity!`.

use super::model::Character;
use crate::errors::{Errors, fail};
use crate::syntax::{self, Attributes, Text, keyword, sign};
use crate::unit::factor::Factor;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{Result, Token, token};

pub struct Table {
    pub attributes: Attributes,
    pub visibility: TokenStream,
    pub name: Ident,
    pub parent: Option<TokenStream>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub attributes: Attributes,
    pub name: Ident,
    pub is_kind: bool,
    pub character: Option<Character>,
    pub body: Body,
    pub symbol: Option<(Text, Option<Text>)>,
}

pub enum Body {
    /// With the word that marks it, and the size of its stored unit.
    Base(Option<(Ident, Factor)>),
    Equation(Expr),
    Parent(Ident),
    Origin(Ident),
    /// A row that could not be parsed. It keeps its name, so that its uses are not errors too.
    Broken,
}

pub enum Expr {
    One,
    Name(Ident),
    Text(Text),
    Powers(Span, Vec<i32>),
    Raised(Box<Expr>, Span, i32),
    /// `*`, `/`, or a function's name.
    Apply(String, Span, Vec<Expr>),
}

pub fn table(input: TokenStream, errors: &mut Errors) -> Option<Table> {
    let rows = syntax::rows(input);
    let Some((first, rest)) = rows.split_first() else {
        return errors.take(fail(Span::call_site(), "a table starts with `pub system Name;`"));
    };
    let mut table = syntax::row(first, errors, header)?;
    table.rows = rest
        .iter()
        .filter_map(|tokens| syntax::row(tokens, errors, row).or_else(|| broken(tokens)))
        .collect();
    Some(table)
}

fn header(input: ParseStream<'_>) -> Result<Table> {
    let (attributes, visibility) = (syntax::attributes(input)?, syntax::visibility(input)?);
    if !keyword(input, "system") {
        return fail(input.span(), "a table starts with `pub system Name;`");
    }
    let name = syntax::name(input)?;
    let parent = if sign(input, ':') { Some(syntax::path(input)?) } else { None };
    input.parse::<Token![;]>()?;
    Ok(Table { attributes, visibility, name, parent, rows: Vec::new() })
}

fn broken(tokens: &[TokenTree]) -> Option<Row> {
    let end =
        tokens.iter().position(|it| syntax::is_punct(it, '=') || syntax::is_punct(it, ':'))?;
    let TokenTree::Ident(name) = tokens[..end].last()?.clone() else { return None };
    let row = Row {
        attributes: Attributes::default(),
        name,
        is_kind: false,
        character: None,
        body: Body::Broken,
        symbol: None,
    };
    crate::emit::is_identifier(&row.name.to_string()).then_some(row)
}

fn row(input: ParseStream<'_>) -> Result<Row> {
    let attributes = syntax::attributes(input)?;
    let word = |word| input.peek2(syn::Ident) && keyword(input, word);
    let (is_base, is_origin) = (word("base"), word("origin"));
    let is_kind = !is_base && !is_origin && word("kind");
    let characters = [
        ("scalar", Character::Scalar),
        ("vector", Character::Vector),
        ("tensor", Character::Tensor),
    ];
    let character =
        characters.into_iter().find(|it| !is_base && !is_origin && word(it.0)).map(|it| it.1);
    let (name, mut symbol) = (syntax::name(input)?, None);
    let body = if is_base {
        input.parse::<Token![=]>()?;
        symbol = Some((syntax::spelling(input)?, None));
        Body::Base(if sign(input, ',') { Some(mark(input)?) } else { None })
    } else if is_origin {
        input.parse::<Token![:]>()?;
        Body::Origin(input.parse()?)
    } else if (is_kind || character.is_some()) && sign(input, ':') {
        Body::Parent(input.parse()?)
    } else if sign(input, '=') {
        Body::Equation(equation(input)?)
    } else {
        return fail(
            input.span(),
            "expected `=`; a row is `[base | kind | vector | tensor | origin] Name = …` or, after `kind`, `vector`, `tensor` or `origin`, `Name: Parent`",
        );
    };
    if !is_base && !is_origin && input.parse::<Option<Token![=>]>>()?.is_some() {
        symbol = Some((
            syntax::text(input)?,
            if sign(input, '|') { Some(syntax::text(input)?) } else { None },
        ));
    }
    input.parse::<Token![;]>()?;
    Ok(Row { attributes, name, is_kind, character, body, symbol })
}

fn mark(input: ParseStream<'_>) -> Result<(Ident, Factor)> {
    let word: Ident = input.parse()?;
    if !["radians", "steradians", "seconds"].iter().any(|known| word == known) {
        return fail(
            word.span(),
            "expected `radians`, `steradians` or `seconds`, and then the size of the stored unit",
        );
    }
    Ok((word, crate::unit::parse::number(input)?))
}

fn equation(input: ParseStream<'_>) -> Result<Expr> {
    let mut left = operand(input)?;
    loop {
        let span = input.span();
        let Some(operator) = ['*', '/'].into_iter().find(|&it| sign(input, it)) else {
            return Ok(left);
        };
        left = Expr::Apply(operator.into(), span, vec![left, operand(input)?]);
    }
}

fn operand(input: ParseStream<'_>) -> Result<Expr> {
    let (span, inside) = (input.span(), |input: ParseStream<'_>| -> Result<Vec<Expr>> {
        let inside;
        syn::parenthesized!(inside in input);
        Ok(inside.parse_terminated(equation, Token![,])?.into_iter().collect())
    });
    let base = if input.peek(token::Paren) {
        let inside;
        syn::parenthesized!(inside in input);
        equation(&inside)?
    } else if input.peek(token::Bracket) {
        let inside;
        syn::bracketed!(inside in input);
        Expr::Powers(
            span,
            inside
                .parse_terminated(|input| syntax::exponent(input, true), Token![,])?
                .into_iter()
                .collect(),
        )
    } else if input.peek(syn::LitStr) {
        Expr::Text(syntax::text(input)?)
    } else if input.peek(syn::Ident) {
        let name: Ident = input.parse()?;
        if input.peek(token::Paren) {
            Expr::Apply(name.to_string(), span, inside(input)?)
        } else {
            Expr::Name(name)
        }
    } else if input.parse::<syn::LitInt>().is_ok_and(|it| it.to_string() == "1") {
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
