//! The grammar of `quantity!`.

use super::model::{Character, Mark, Measure};
use crate::errors::Errors;
use crate::exponent::Exponent;
use crate::syntax::{
    self, Attributes, Path, RowTokens, Text, Visibility, bracketed_operand, eat_modifier,
};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Result, Token, bracketed, parenthesized, token};

mod keyword {
    syn::custom_keyword!(relative);
    syn::custom_keyword!(serde);
    syn::custom_keyword!(stored);
    syn::custom_keyword!(system);
}

const NO_HEADER: &str = "a table starts with `pub system Name;`";
const NO_BODY: &str = "expected `=`; a row is `[base | kind | vector | tensor | origin] Name = …` or, after `kind`, `vector`, `tensor` or `origin`, `Name: Parent`";

pub struct Table {
    pub header: Header,
    pub rows: Vec<Row>,
    /// The place of the row `serde stored;`.
    pub serde_stored: Option<Span>,
    /// Whether a `base` row could not be parsed, so that nothing is known of the axes.
    pub lacks_base: bool,
    /// What an extension needs of the table: its name and its good rows, with no attributes.
    pub essentials: TokenStream,
}

pub struct Header {
    pub attributes: Attributes,
    pub visibility: Visibility,
    pub name: Ident,
    pub parent: Option<Path>,
}

pub struct Row {
    pub attributes: Attributes,
    pub name: Ident,
    pub body: Body,
}

pub enum Body {
    Base {
        symbol: Text,
        mark: Option<Mark>,
    },
    Derived(Derived),
    Origin {
        quantity: Ident,
        character: Character,
        /// The text after `relative`.
        qualifier: Option<Text>,
    },
    /// A row that could not be parsed. It keeps its name, so that its uses are not errors too.
    Broken,
}

pub struct Derived {
    pub is_kind: bool,
    pub character: Option<Character>,
    pub source: Source,
    pub symbol: Option<Text>,
    pub typographic: Option<Text>,
}

pub enum Source {
    Equation(Expr),
    Parent(Ident),
}

pub enum Expr {
    One,
    Name(Ident),
    DimensionString(Text),
    Exponents { exponents: Vec<Exponent>, span: Span },
    Raised { base: Box<Expr>, power: Exponent, span: Span },
    Times { operands: Box<[Expr; 2]>, span: Span },
    Over { operands: Box<[Expr; 2]>, span: Span },
    Call { function: Ident, arguments: Vec<Expr> },
}

impl Table {
    /// Only a bad header is an `Err`.
    pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Result<Self> {
        let (header, rows) = syntax::split_table::<Header>(tokens, NO_HEADER)?;
        let name = &header.name;
        let essentials = quote!(system #name;);
        let mut table =
            Self { header, rows: Vec::new(), serde_stored: None, lacks_base: false, essentials };
        for tokens in rows {
            if tokens.is_setting("serde") {
                table.add_serde(&tokens, errors);
                continue;
            }
            match errors.take(tokens.parse(Row::parse)) {
                Some(row) => {
                    table.essentials.extend(tokens.without_attributes().iter().cloned());
                    table.rows.push(row);
                }
                None => table.add_broken(&tokens),
            }
        }
        Ok(table)
    }

    fn add_serde(&mut self, tokens: &RowTokens, errors: &mut Errors) {
        let Some(span) = errors.take(tokens.parse(serde_row)) else { return };
        if let Some(first) = self.serde_stored.replace(span) {
            errors.twice("the row `serde stored;`", first, span);
        }
    }

    fn add_broken(&mut self, tokens: &RowTokens) {
        let is_base = |tree: &TokenTree| matches!(tree, TokenTree::Ident(word) if word == "base");
        self.lacks_base |= tokens.0.iter().any(is_base);
        let name = tokens.0.windows(2).find_map(|pair| match pair {
            [TokenTree::Ident(name), TokenTree::Punct(sign)] if "=:".contains(sign.as_char()) => {
                Some(name.clone())
            }
            _ => None,
        });
        let broken = |name| Row { attributes: Attributes::default(), name, body: Body::Broken };
        self.rows.extend(name.map(broken));
    }
}

impl Parse for Header {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.parse()?;
        let visibility = input.parse()?;
        input.parse::<keyword::system>().map_err(|error| Error::new(error.span(), NO_HEADER))?;
        let name = syntax::name(input)?;
        let colon: Option<Token![:]> = input.parse()?;
        let parent = colon.map(|_| Path::parse(input)).transpose()?;
        input.parse::<Token![;]>()?;
        Ok(Self { attributes, visibility, name, parent })
    }
}

impl Parse for Row {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.parse()?;
        let (name, body) = if eat_modifier(input, "base") {
            (syntax::name(input)?, base(input)?)
        } else if eat_modifier(input, "origin") {
            let character = character(input).unwrap_or_default();
            (syntax::name(input)?, origin(input, character)?)
        } else {
            let is_kind = eat_modifier(input, "kind");
            let character = character(input);
            (syntax::name(input)?, derived(input, is_kind, character)?)
        };
        input.parse::<Token![;]>()?;
        Ok(Self { attributes, name, body })
    }
}

/// `serde stored;`
fn serde_row(input: ParseStream<'_>) -> Result<Span> {
    input.parse::<Attributes>()?;
    let word: keyword::serde = input.parse()?;
    let message = "expected `serde stored;`; without this row, serde writes text where it can";
    input.parse::<keyword::stored>().map_err(|error| Error::new(error.span(), message))?;
    input.parse::<Token![;]>()?;
    Ok(word.span)
}

fn character(input: ParseStream<'_>) -> Option<Character> {
    let all = [Character::Scalar, Character::Vector, Character::Tensor];
    all.into_iter().find(|character| eat_modifier(input, character.word()))
}

fn base(input: ParseStream<'_>) -> Result<Body> {
    input.parse::<Token![=]>()?;
    let symbol = syntax::spelling(input)?;
    let comma: Option<Token![,]> = input.parse()?;
    Ok(Body::Base { symbol, mark: comma.map(|_| mark(input)).transpose()? })
}

fn mark(input: ParseStream<'_>) -> Result<Mark> {
    let word = syntax::name(input)?;
    let measure = match word.to_string().as_str() {
        "radians" => Measure::Radians,
        "steradians" => Measure::Steradians,
        "seconds" => Measure::Seconds,
        "decibels" => Measure::Decibels,
        _ => {
            let message = "expected `radians`, `steradians`, `seconds` or `decibels`, and then the size of the stored unit";
            return Err(Error::new(word.span(), message));
        }
    };
    Ok(Mark { measure, size: syntax::pure_number(input)? })
}

fn origin(input: ParseStream<'_>, character: Character) -> Result<Body> {
    input.parse::<Token![:]>()?;
    let quantity = syntax::name(input)?;
    let comma: Option<Token![,]> = input.parse()?;
    let qualifier = comma.map(|_| qualifier(input, character)).transpose()?;
    Ok(Body::Origin { quantity, character, qualifier })
}

/// `relative "g"`
fn qualifier(input: ParseStream<'_>, character: Character) -> Result<Text> {
    let mark: keyword::relative = input.parse()?;
    if character != Character::Scalar {
        return Err(Error::new(mark.span, "only an origin of scalars can be `relative`"));
    }
    syntax::spelling(input)
}

fn derived(input: ParseStream<'_>, is_kind: bool, character: Option<Character>) -> Result<Body> {
    let may_narrow = is_kind || character.is_some();
    let source = if may_narrow && input.parse::<Option<Token![:]>>()?.is_some() {
        Source::Parent(syntax::name(input)?)
    } else if input.parse::<Option<Token![=]>>()?.is_some() {
        Source::Equation(input.parse()?)
    } else {
        return Err(Error::new(input.span(), NO_BODY));
    };
    let mut row = Derived { is_kind, character, source, symbol: None, typographic: None };
    if input.parse::<Option<Token![=>]>>()?.is_some() {
        row.symbol = Some(input.parse()?);
        if input.parse::<Option<Token![|]>>()?.is_some() {
            row.typographic = Some(input.parse()?);
        }
    }
    Ok(Body::Derived(row))
}

impl Parse for Expr {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut left = operand(input)?;
        loop {
            let span = input.span();
            left = if input.parse::<Option<Token![*]>>()?.is_some() {
                Self::Times { operands: Box::new([left, operand(input)?]), span }
            } else if input.parse::<Option<Token![/]>>()?.is_some() {
                Self::Over { operands: Box::new([left, operand(input)?]), span }
            } else {
                return Ok(left);
            };
        }
    }
}

fn operand(input: ParseStream<'_>) -> Result<Expr> {
    let span = input.cursor().span();
    let base = atom(input, span)?;
    Ok(match syntax::power(input)? {
        power if power == Exponent::ONE => base,
        power => Expr::Raised { base: Box::new(base), power, span },
    })
}

fn atom(input: ParseStream<'_>, span: Span) -> Result<Expr> {
    let list;
    if let Some(inner) = bracketed_operand(input, Expr::parse)? {
        Ok(inner)
    } else if input.peek(token::Bracket) {
        bracketed!(list in input);
        let exponents = list.parse_terminated(syntax::exponent, Token![,])?;
        Ok(Expr::Exponents { exponents: exponents.into_iter().collect(), span })
    } else if input.peek(LitStr) {
        Ok(Expr::DimensionString(input.parse()?))
    } else if input.peek(Ident::peek_any) {
        let name = syntax::name(input)?;
        if !input.peek(token::Paren) {
            return Ok(Expr::Name(name));
        }
        parenthesized!(list in input);
        let arguments = list.parse_terminated(Expr::parse, Token![,])?;
        Ok(Expr::Call { function: name, arguments: arguments.into_iter().collect() })
    } else if syntax::eat_one(input) {
        Ok(Expr::One)
    } else {
        let message =
            "expected a quantity; an equation has no number but `1`, and factors belong in `unit!`";
        Err(Error::new(input.span(), message))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{messages, squeezed, tokens};
    use syn::parse_quote;

    fn parse(source: &str) -> (Table, Vec<String>) {
        let mut errors = Errors::default();
        let table = Table::parse(tokens(source), &mut errors);
        (table.unwrap(), messages(errors))
    }

    #[test]
    fn a_header_has_a_name_and_may_have_a_parent() {
        let header: Header = parse_quote!(pub(crate) system Finance: ::units_si::Si;);
        assert_eq!(header.name, "Finance");
        assert_eq!(squeezed(header.parent), "::units_si::Si");
    }

    #[test]
    fn a_table_needs_a_header() {
        for source in ["", "base Mass = \"g\";"] {
            let table = Table::parse(tokens(source), &mut <_>::default());
            assert_eq!(table.err().unwrap().to_string(), NO_HEADER);
        }
    }

    #[test]
    fn modifiers_come_before_the_name() {
        let row: Row = parse_quote!(kind vector Reach: Length => "m" | "𝐦";);
        let Body::Derived(derived) = row.body else { panic!() };
        assert!(derived.is_kind && derived.character == Some(Character::Vector));
        assert_eq!(derived.typographic.unwrap().value, "𝐦");
    }

    #[test]
    fn a_modifier_alone_is_a_name() {
        let row: Row = parse_quote!(base = Length;);
        assert!(row.name == "base" && matches!(row.body, Body::Derived(_)));
    }

    #[test]
    fn the_serde_row_is_no_quantity_and_is_not_inherited() {
        let (table, errors) = parse("system S; serde stored; serde = 1;");
        assert!(errors.is_empty() && table.serde_stored.is_some() && table.rows.len() == 1);
        assert_eq!(squeezed(table.essentials), "systemS;serde=1;");
    }

    #[test]
    fn the_serde_row_has_one_form_and_stands_once() {
        let errors = |rows| parse(&format!("system S; {rows}")).1;
        for bad in ["serde text;", "serde;"] {
            assert!(errors(bad)[0].starts_with("expected `serde stored;`"), "{bad}");
        }
        let twice = errors("serde stored; serde stored;");
        assert_eq!(twice[0], "the row `serde stored;` is given twice");
    }

    #[test]
    fn every_bad_row_is_reported_and_keeps_its_name() {
        let (table, errors) = parse("system S; A = 2; base B = b; C = 1;");
        assert_eq!(errors.len(), 2);
        assert_eq!(
            Vec::from_iter(table.rows.iter().map(|row| row.name.to_string())),
            ["A", "B", "C"]
        );
        assert!(table.lacks_base);
    }

    #[test]
    fn an_extension_gets_only_the_good_rows() {
        let source = "pub system S; /// Docs.\n A = 1; C = 2;";
        assert_eq!(squeezed(parse(source).0.essentials), "systemS;A=1;");
    }
}
