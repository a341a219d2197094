//! The grammar of `unit!`.

use super::model::Prefix;
use crate::conditions::Conditions;
use crate::errors::{Errors, unknown};
use crate::syntax::{self, Attributes, Definition, RowTokens, Text};
use proc_macro2::{Ident, Span, TokenStream};
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Path, Result, Token, Visibility, braced, bracketed, token};

mod keyword {
    syn::custom_keyword!(include);
    syn::custom_keyword!(prefixes);
}

const NO_HEADER: &str = "a table starts with `pub mod name;`";
const OPTIONS: [&str; 4] = ["prefixes", "plural", "also", "zero"];

pub struct Table {
    pub header: Header,
    pub includes: Vec<Path>,
    pub prefixes: Vec<Prefix>,
    pub headings: Vec<Path>,
    pub rows: Vec<Row>,
}

pub struct Header {
    pub attributes: Attributes,
    pub visibility: Visibility,
    pub name: Ident,
    /// The modules after `in crate`.
    pub place: Vec<Ident>,
    pub system: Option<Path>,
}

/// What follows the header, with its attributes taken off.
enum Part {
    Include(Path),
    Prefixes { set: Path, rows: TokenStream },
    Units { heading: Path, rows: TokenStream },
}

/// What stands before the `=` of a unit or a prefix.
pub struct Names {
    pub attributes: Attributes,
    pub long: Ident,
    pub symbol: Text,
    pub rust: Text,
}

pub struct Row {
    pub heading: usize,
    pub names: Names,
    pub definition: Definition,
    pub prefixes: Vec<Ident>,
    pub plural: Option<Text>,
    pub also: Vec<Text>,
    pub zero: Option<Zero>,
}

/// Where a scale's zero lies.
pub struct Zero {
    pub origin: Path,
    pub is_negative: bool,
    pub distance: Option<Definition>,
}

impl Table {
    /// Gives `None` for a table that a `cfg` turns off. Only a bad header is an `Err`.
    pub fn parse(
        tokens: TokenStream,
        conditions: &mut Conditions,
        errors: &mut Errors,
    ) -> Result<Option<Self>> {
        let mut parts = syntax::split_rows(tokens).into_iter();
        let first = parts.next().ok_or_else(|| Error::new(Span::call_site(), NO_HEADER))?;
        let header = first.parse(Header::parse)?;
        if !conditions.admit(&header.attributes) {
            return Ok(None);
        }
        let mut table = Self {
            header,
            includes: Vec::new(),
            prefixes: Vec::new(),
            headings: Vec::new(),
            rows: Vec::new(),
        };
        for tokens in parts {
            let parsed = errors.take(tokens.parse(|input| Ok((input.parse()?, input.parse()?))));
            if let Some((_, part)) = parsed.filter(|(attributes, _)| conditions.admit(attributes)) {
                table.add_part(part, conditions, errors);
            }
        }
        Ok(Some(table))
    }

    fn add_part(&mut self, part: Part, conditions: &mut Conditions, errors: &mut Errors) {
        match part {
            Part::Include(path) => self.includes.push(path),
            Part::Prefixes { set, rows } => {
                for tokens in syntax::split_rows(rows) {
                    let parsed = errors.take(tokens.parse(|input| prefix(input, &set)));
                    let admitted = parsed.filter(|(attributes, _)| conditions.admit(attributes));
                    self.prefixes.extend(admitted.map(|(_, prefix)| prefix));
                }
            }
            Part::Units { heading, rows } => {
                for tokens in syntax::split_rows(rows) {
                    let row = Row::parse(&tokens, self.headings.len(), errors);
                    self.rows.extend(row.filter(|row| conditions.admit(&row.names.attributes)));
                }
                self.headings.push(heading);
            }
        }
    }
}

impl Parse for Header {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.parse()?;
        let visibility = input.parse()?;
        input.parse::<Token![mod]>().map_err(|error| Error::new(error.span(), NO_HEADER))?;
        let name = syntax::name(input)?;
        let mut place = Vec::new();
        if input.parse::<Option<Token![in]>>()?.is_some() {
            if !input.peek(Token![crate]) {
                return Err(Error::new(input.span(), "this path starts at `crate`"));
            }
            place.extend(syntax::path(input)?.segments.into_iter().skip(1).map(|step| step.ident));
        }
        let for_token: Option<Token![for]> = input.parse()?;
        let system = for_token.map(|_| syntax::path(input)).transpose()?;
        input.parse::<Token![;]>()?;
        Ok(Self { attributes, visibility, name, place, system })
    }
}

impl Parse for Part {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if input.parse::<Option<keyword::include>>()?.is_some() {
            let path = syntax::path(input)?;
            input.parse::<Token![;]>()?;
            return Ok(Self::Include(path));
        }
        let span = input.span();
        let prefixes: Option<keyword::prefixes> = input.parse()?;
        let Some(path) = syntax::path(input).ok().filter(|_| input.peek(token::Brace)) else {
            let message = "expected `include path;`, `prefixes name { … }` or `Quantity { … }`";
            return Err(Error::new(span, message));
        };
        let block;
        braced!(block in input);
        let rows = block.parse()?;
        Ok(match prefixes {
            Some(_) => Self::Prefixes { set: path, rows },
            None => Self::Units { heading: path, rows },
        })
    }
}

impl Parse for Names {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.parse()?;
        let long = syntax::name(input)?;
        let symbol = syntax::spelling(input)?;
        syntax::check_length(&Text::from(&long))?;
        let rust = match input.parse::<Option<Token![as]>>()? {
            Some(_) => Text::from(&syntax::name(input)?),
            None => symbol.clone(),
        };
        input.parse::<Token![=]>()?;
        Ok(Self { attributes, long, symbol, rust })
    }
}

fn prefix(input: ParseStream<'_>, set: &Path) -> Result<(Attributes, Prefix)> {
    let Names { attributes, long, symbol, rust } = input.parse()?;
    if !syntax::is_identifier(&format!("{}x", rust.value)) {
        let message = "this symbol cannot start a Rust name: give it one with `as`";
        return Err(Error::new(symbol.span, message));
    }
    let prefix = Prefix {
        set: syntax::path_text(set),
        name: long,
        symbol: symbol.value,
        also: rust.value.clone(),
        rust: rust.value,
        factor: syntax::pure_number(input)?,
    };
    input.parse::<Token![;]>()?;
    Ok((attributes, prefix))
}

impl Row {
    /// A unit with a mistake after its names is kept, so that its uses build.
    fn parse(tokens: &RowTokens, heading: usize, errors: &mut Errors) -> Option<Self> {
        let mut row = None;
        errors.take(tokens.parse(|input| {
            let names: Names = input.parse()?;
            let begun = Self {
                heading,
                definition: Definition::one(names.long.span()),
                names,
                prefixes: Vec::new(),
                plural: None,
                also: Vec::new(),
                zero: None,
            };
            row.insert(begun).parse_body(input)
        }));
        row
    }

    fn parse_body(&mut self, input: ParseStream<'_>) -> Result<()> {
        self.definition = input.parse()?;
        while input.parse::<Option<Token![,]>>()?.is_some() {
            self.parse_option(input)?;
        }
        input.parse::<Token![;]>().map(drop)
    }

    fn parse_option(&mut self, input: ParseStream<'_>) -> Result<()> {
        let option = syntax::name(input)?;
        let refuse = |message: String| Err(Error::new(option.span(), message));
        match option.to_string().as_str() {
            "prefixes" if self.prefixes.is_empty() => self.prefixes = prefix_names(input)?,
            "plural" if self.plural.is_none() => self.plural = Some(syntax::spelling(input)?),
            "also" => self.also.extend(spellings(input)?),
            "zero" if self.zero.is_none() => self.zero = Some(input.parse()?),
            known if OPTIONS.contains(&known) => {
                return refuse(format!("`{known}` is given twice"));
            }
            other => return refuse(unknown("option", other, &OPTIONS)),
        }
        Ok(())
    }
}

/// `si` or `[kilo, binary]`
fn prefix_names(input: ParseStream<'_>) -> Result<Vec<Ident>> {
    if !input.peek(token::Bracket) {
        return Ok(vec![syntax::name(input)?]);
    }
    let list;
    bracketed!(list in input);
    Ok(list.parse_terminated(syntax::name, Token![,])?.into_iter().collect())
}

/// `"foot", "'"`
fn spellings(input: ParseStream<'_>) -> Result<Vec<Text>> {
    let mut spellings = vec![syntax::spelling(input)?];
    while input.peek(Token![,]) && input.peek2(LitStr) {
        input.parse::<Token![,]>()?;
        spellings.push(syntax::spelling(input)?);
    }
    Ok(spellings)
}

impl Parse for Zero {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let origin = syntax::path(input)?;
        let is_negative = input.parse::<Option<Token![-]>>()?.is_some();
        let is_moved = is_negative || input.parse::<Option<Token![+]>>()?.is_some();
        let distance = is_moved.then(|| input.parse()).transpose()?;
        Ok(Self { origin, is_negative, distance })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{messages, squeezed, tokens};
    use syn::parse_quote;

    fn parse(parts: &str, mut conditions: Conditions) -> (Table, Vec<String>) {
        let mut errors = Errors::default();
        let table = Table::parse(tokens(&format!("mod m; {parts}")), &mut conditions, &mut errors);
        (table.unwrap().unwrap(), messages(errors))
    }

    #[test]
    fn a_header_may_have_a_place_and_a_system() {
        let header: Header = parse_quote!(pub mod units in crate::a::b for super::Game;);
        assert_eq!(header.place, ["a", "b"]);
        assert_eq!(squeezed(header.system), "super::Game");
    }

    #[test]
    fn a_row_takes_its_options_in_any_order() {
        let row =
            r#"T { c "°C" as degC = K, also "a", "b", zero O - 3 K, plural "cs", also "d"; }"#;
        let (table, errors) = parse(row, Conditions::default());
        let row = &table.rows[0];
        assert_eq!(errors, [""; 0]);
        assert_eq!((&*row.names.symbol.value, &*row.names.rust.value), ("°C", "degC"));
        assert_eq!(Vec::from_iter(row.also.iter().map(|also| &also.value)), ["a", "b", "d"]);
        assert!(row.zero.as_ref().unwrap().is_negative && row.plural.is_some());
    }

    #[test]
    fn a_unit_with_a_mistake_after_its_names_is_kept() {
        let rows = r#"T { a "a" = 0; b "b" = 1, plurl "x"; c = 1; d "d" = 1, zero O, zero O; }"#;
        let (table, errors) = parse(rows, Conditions::default());
        assert_eq!(Vec::from_iter(table.rows.iter().map(|row| &row.names.long)), ["a", "b", "d"]);
        let expected = [
            "a factor cannot be zero",
            "unknown option `plurl`; did you mean `plural`?",
            "expected text in double quotes",
            "`zero` is given twice",
        ];
        assert_eq!(errors, expected);
    }

    #[test]
    fn a_condition_takes_out_any_part() {
        let parts = r#"#[cfg(x)] include a; #[cfg(x)] T { a "a" = 1; } U { #[cfg(x)] b "b" = 1; }
                       #[cfg(x)] prefixes p { c "c" = 2; } prefixes q { #[cfg(x)] d "d" = 2; }"#;
        let counts = |verdicts| {
            let table = parse(parts, verdicts).0;
            [table.includes.len(), table.headings.len(), table.rows.len(), table.prefixes.len()]
        };
        assert_eq!(counts(parse_quote!([true])), [1, 2, 2, 2]);
        assert_eq!(counts(parse_quote!([false])), [0, 1, 0, 0]);
    }
}
