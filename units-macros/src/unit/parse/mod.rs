//! The grammar of `unit!`.

mod level;
mod row;

pub use row::{Condition, Row, TextSpelling};

use super::model::Prefix;
use crate::errors::Errors;
use crate::syntax::{self, Attributes, Path, Text, Visibility};
use proc_macro2::{Ident, TokenStream};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token, braced, token};

mod keyword {
    syn::custom_keyword!(include);
    syn::custom_keyword!(prefixes);
    syn::custom_keyword!(text);
}

const NO_HEADER: &str = "a table starts with `pub mod name;`";

pub struct Table {
    pub header: Header,
    pub includes: Vec<Path>,
    /// The tables that it includes `for text`.
    pub text_includes: Vec<Path>,
    pub prefixes: Vec<Prefix>,
    pub headings: Vec<Path>,
    pub rows: Vec<Row>,
}

pub struct Header {
    pub attributes: Attributes,
    pub visibility: Visibility,
    pub name: Ident,
    pub system: Option<Path>,
}

/// What follows the header, with its attributes taken off.
enum Part {
    Include { path: Path, is_for_text: bool },
    Prefixes { set: Path, rows: TokenStream },
    Units { heading: Path, rows: TokenStream },
}

/// What stands before the `=` of a unit or a prefix.
pub struct Names {
    pub attributes: Attributes,
    /// Whether only text has it, so that it needs no Rust name.
    pub is_text: bool,
    pub long: Ident,
    pub symbol: Text,
    pub rust: Text,
}

impl Table {
    /// Only a bad header is an `Err`.
    pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Result<Self> {
        let (header, parts) = syntax::split_table::<Header>(tokens, NO_HEADER)?;
        let mut table = Self {
            header,
            includes: Vec::new(),
            text_includes: Vec::new(),
            prefixes: Vec::new(),
            headings: Vec::new(),
            rows: Vec::new(),
        };
        for tokens in parts {
            if let Some(part) = errors.take(tokens.parse(Part::parse)) {
                table.add_part(part, errors);
            }
        }
        Ok(table)
    }

    fn add_part(&mut self, part: Part, errors: &mut Errors) {
        match part {
            Part::Include { path, is_for_text: false } => self.includes.push(path),
            Part::Include { path, is_for_text: true } => self.text_includes.push(path),
            Part::Prefixes { set, rows } => {
                for tokens in syntax::split_rows(rows) {
                    self.prefixes.extend(errors.take(tokens.parse(|input| prefix(input, &set))));
                }
            }
            Part::Units { heading, rows } => {
                for tokens in syntax::split_rows(rows) {
                    self.rows.extend(Row::parse(&tokens, self.headings.len(), errors));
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
        // Tables for 0.1.0 say where they stand, which nothing needs now.
        if input.parse::<Option<Token![in]>>()?.is_some() {
            if !input.peek(Token![crate]) {
                return Err(Error::new(input.span(), "this path starts at `crate`"));
            }
            Path::parse(input)?;
        }
        let for_token: Option<Token![for]> = input.parse()?;
        let system = for_token.map(|_| Path::parse(input)).transpose()?;
        input.parse::<Token![;]>()?;
        Ok(Self { attributes, visibility, name, system })
    }
}

impl Parse for Part {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        input.parse::<Attributes>()?;
        if input.parse::<Option<keyword::include>>()?.is_some() {
            let path = Path::parse(input)?;
            let is_for_text = input.parse::<Option<Token![for]>>()?.is_some();
            if is_for_text {
                input.parse::<keyword::text>()?;
            }
            input.parse::<Token![;]>()?;
            return Ok(Self::Include { path, is_for_text });
        }
        let span = input.span();
        let prefixes: Option<keyword::prefixes> = input.parse()?;
        let Some(path) = Path::parse(input).ok().filter(|_| input.peek(token::Brace)) else {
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

/// Parses one spelling of a row.
type SpellingParser = fn(ParseStream<'_>) -> Result<Text>;

impl Names {
    fn parse(input: ParseStream<'_>, spelling: SpellingParser) -> Result<Self> {
        let attributes = input.parse()?;
        let is_text = syntax::eat_modifier(input, "text");
        let long = syntax::long_name(input)?;
        let symbol = spelling(input)?;
        syntax::check_length(&Text::from(&long))?;
        let rust = match input.parse::<Option<Token![as]>>()? {
            Some(_) => Text::from(&syntax::name(input)?),
            None => symbol.clone(),
        };
        input.parse::<Token![=]>()?;
        Ok(Self { attributes, is_text, long, symbol, rust })
    }
}

fn prefix(input: ParseStream<'_>, set: &Path) -> Result<Prefix> {
    let Names { is_text, long, symbol, rust, .. } = Names::parse(input, syntax::unit_spelling)?;
    if is_text || symbol.value.ends_with(')') {
        return Err(Error::new(
            long.span(),
            "only a unit can be marked `text`, or have a qualifier",
        ));
    }
    if !syntax::is_identifier(&format!("{}x", rust.value)) {
        let message = "this symbol cannot start a Rust name: give it one with `as`";
        return Err(Error::new(symbol.span, message));
    }
    let prefix = Prefix {
        set: set.to_string(),
        long_name: syntax::long_name_text(&long),
        is_built_in: false,
        name: long,
        symbol: symbol.value,
        also: rust.value.clone(),
        rust: rust.value,
        factor: syntax::pure_number(input)?,
    };
    input.parse::<Token![;]>()?;
    Ok(prefix)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{messages, squeezed, tokens};
    use syn::parse_quote;

    fn parse(parts: &str) -> (Table, Vec<String>) {
        let mut errors = Errors::default();
        let table = Table::parse(tokens(&format!("mod m; {parts}")), &mut errors);
        (table.unwrap(), messages(errors))
    }

    #[test]
    fn a_header_may_have_a_place_and_a_system() {
        let header: Header = parse_quote!(pub mod units in crate::a::b for super::Game;);
        assert_eq!(squeezed(header.system), "super::Game");
    }

    #[test]
    fn a_row_takes_its_options_in_any_order() {
        let row =
            r#"T { c "°C" as degC = K, also "a", "b", zero O - 3 K, plural "cs", also "d"; }"#;
        let (table, errors) = parse(row);
        let row = &table.rows[0];
        assert_eq!(errors, [""; 0]);
        assert_eq!((&*row.names.symbol.value, &*row.names.rust.value), ("°C", "degC"));
        assert_eq!(Vec::from_iter(row.also.iter().map(|also| &also.value)), ["a", "b", "d"]);
        assert!(row.zero.as_ref().unwrap().is_negative && row.plural.is_some());
    }

    #[test]
    fn a_unit_with_a_mistake_after_its_names_is_kept() {
        let rows = r#"T { a "a" = 0; b "b" = 1, plurl "x"; c = 1; d "d" = 1, zero O, zero O; }"#;
        let (table, errors) = parse(rows);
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
    fn an_option_with_one_value_is_given_once() {
        for (name, value) in [("prefixes", "si"), ("plural", r#""as""#), ("level", "1 log10")] {
            let row = format!(r#"T {{ a "a" = 1, {name} {value}, {name} {value}; }}"#);
            assert_eq!(parse(&row).1, [format!("`{name}` is given twice")]);
        }
    }

    #[test]
    fn a_spelling_for_text_may_have_a_condition() {
        let row = r#"T { text a "a" = 1, text "b", "c" for X | y::Z, text "d" in sums, text "e", text prefixes si; }"#;
        let (table, errors) = parse(row);
        let row = &table.rows[0];
        assert_eq!(errors, [""; 0]);
        let conditions =
            Vec::from_iter(row.text.iter().map(|spelling| (&*spelling.text, spelling.condition)));
        use Condition::*;
        assert_eq!(conditions, [("b", Expected), ("c", Expected), ("d", InSums), ("e", Always)]);
        assert!(row.names.is_text && row.expected.len() == 2 && row.text_prefixes == ["si"]);
    }

    #[test]
    fn a_refusal_needs_a_short_reason() {
        let errors =
            |option: &str| parse(&format!(r#"T {{ a "a" = 1, refuses "b" {option}; }}"#)).1;
        let because = |bytes| format!("because {:?}", "x".repeat(bytes));
        assert_eq!(errors(&because(127)), [""; 0]);
        assert_eq!(errors(&because(128)), ["this is past the limit of 127 bytes"]);
        assert_eq!(errors(""), ["expected `because`"]);
    }
}
