//! The grammar of one unit's row, after its names.

use super::level::{self, Level};
use super::{Names, SpellingParser, keyword};
use crate::errors::{Errors, unknown};
use crate::syntax::{self, Definition, Path, RowTokens, Text};
use proc_macro2::Ident;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, LitStr, Result, Token, bracketed, token};

const OPTIONS: [&str; 8] =
    ["prefixes", "plural", "also", "zero", "level", "text", "splits", "refuses"];

/// A label gives each of its texts a length that is one ASCII byte.
const MAX_REASON_BYTES: usize = 127;

const LEVEL_WITH_ZERO: &str = "a level has no `zero`: its definition is its reference";

syn::custom_keyword!(because);
syn::custom_keyword!(sums);
syn::custom_keyword!(symbol);

pub struct Row {
    pub heading: usize,
    pub names: Names,
    pub definition: Definition,
    pub prefixes: Vec<Ident>,
    pub plural: Option<Text>,
    pub also: Vec<Text>,
    /// Those that are symbols, though they look like words.
    pub also_symbols: Vec<Text>,
    pub zero: Option<Zero>,
    pub level: Option<Level>,
    /// The spellings that rank below all others.
    pub text: Vec<TextSpelling>,
    pub text_prefixes: Vec<Ident>,
    /// The quantities after `for`.
    pub expected: Vec<Path>,
    /// Its symbols that are two others joined, with a space between those.
    pub splits: Vec<Text>,
    pub refusals: Vec<Refusal>,
}

/// A spelling that only text has.
#[derive(Clone)]
pub struct TextSpelling {
    pub text: String,
    pub condition: Condition,
    /// Whether it is marked as a symbol, though it may look like a word.
    pub is_marked_symbol: bool,
}

/// A symbol that is an error in text, with what the error says.
pub struct Refusal {
    pub symbol: String,
    pub reason: String,
}

/// Where a spelling for text is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condition {
    Always,
    /// Where one of the row's quantities is expected.
    Expected,
    InSums,
}

/// Where a scale's zero lies.
pub struct Zero {
    pub origin: Path,
    pub is_negative: bool,
    pub distance: Option<Definition>,
}

impl Row {
    /// A unit with a mistake after its names is kept, so that its uses build.
    pub(super) fn parse(tokens: &RowTokens, heading: usize, errors: &mut Errors) -> Option<Self> {
        let spelling =
            if level::is_level(tokens) { level::spelling } else { syntax::unit_spelling };
        let mut row = None;
        errors.take(tokens.parse(|input| {
            let names = Names::parse(input, spelling)?;
            row.insert(Self::named(names, heading)).parse_body(input, spelling)
        }));
        row
    }

    fn named(names: Names, heading: usize) -> Self {
        Self {
            heading,
            definition: Definition::one(names.long.span()),
            names,
            prefixes: Vec::new(),
            plural: None,
            also: Vec::new(),
            also_symbols: Vec::new(),
            zero: None,
            level: None,
            text: Vec::new(),
            text_prefixes: Vec::new(),
            expected: Vec::new(),
            splits: Vec::new(),
            refusals: Vec::new(),
        }
    }

    fn parse_body(&mut self, input: ParseStream<'_>, spelling: SpellingParser) -> Result<()> {
        self.definition = input.parse()?;
        while input.parse::<Option<Token![,]>>()?.is_some() {
            self.parse_option(input, spelling)?;
        }
        input.parse::<Token![;]>().map(drop)
    }

    fn parse_option(&mut self, input: ParseStream<'_>, spelling: SpellingParser) -> Result<()> {
        let option = syntax::name(input)?;
        let refuse = |message: String| Err(Error::new(option.span(), message));
        match option.to_string().as_str() {
            "prefixes" if self.prefixes.is_empty() => self.prefixes = prefix_names(input)?,
            "plural" if self.plural.is_none() => self.plural = Some(syntax::spelling(input)?),
            "also" if input.parse::<Option<symbol>>()?.is_some() => {
                self.also_symbols.extend(spellings(input, spelling)?);
            }
            "also" => self.also.extend(spellings(input, spelling)?),
            "zero" if self.level.is_some() => return refuse(LEVEL_WITH_ZERO.into()),
            "level" if self.zero.is_some() => return refuse(LEVEL_WITH_ZERO.into()),
            "level" if self.level.is_none() => self.level = Some(input.parse()?),
            "zero" if self.zero.is_none() => self.zero = Some(input.parse()?),
            "text" => self.parse_text(input, spelling)?,
            "splits" => self.splits.extend(splits(input)?),
            "refuses" => self.refusals.extend(refusals(input, spelling)?),
            known if OPTIONS.contains(&known) => {
                return refuse(format!("`{known}` is given twice"));
            }
            other => return refuse(unknown("option", other, &OPTIONS)),
        }
        Ok(())
    }

    fn parse_text(&mut self, input: ParseStream<'_>, spelling: SpellingParser) -> Result<()> {
        if input.parse::<Option<keyword::prefixes>>()?.is_some() {
            self.text_prefixes.extend(prefix_names(input)?);
            return Ok(());
        }
        let is_marked_symbol = input.parse::<Option<symbol>>()?.is_some();
        let spellings = spellings(input, spelling)?;
        let condition = if let Some(for_token) = input.parse::<Option<Token![for]>>()? {
            if !self.expected.is_empty() {
                return Err(Error::new(
                    for_token.span,
                    "`for` is given twice: a row has one list of quantities",
                ));
            }
            self.expected.extend(Punctuated::<Path, Token![|]>::parse_separated_nonempty_with(
                input,
                Path::parse,
            )?);
            Condition::Expected
        } else if input.parse::<Option<Token![in]>>()?.is_some() {
            input.parse::<sums>()?;
            Condition::InSums
        } else {
            Condition::Always
        };
        let for_text = |text: Text| TextSpelling { text: text.value, condition, is_marked_symbol };
        self.text.extend(spellings.into_iter().map(for_text));
        Ok(())
    }
}

/// `si` or `[kilo, binary]`
fn prefix_names(input: ParseStream<'_>) -> Result<Vec<Ident>> {
    if !input.peek(token::Bracket) {
        return Ok(vec![syntax::long_name(input)?]);
    }
    let list;
    bracketed!(list in input);
    Ok(list.parse_terminated(syntax::long_name, Token![,])?.into_iter().collect())
}

/// `"foot", "'"`
fn spellings(input: ParseStream<'_>, spelling: SpellingParser) -> Result<Vec<Text>> {
    let mut spellings = vec![spelling(input)?];
    while input.peek(Token![,]) && input.peek2(LitStr) {
        input.parse::<Token![,]>()?;
        spellings.push(spelling(input)?);
    }
    Ok(spellings)
}

fn splits(input: ParseStream<'_>) -> Result<Vec<Text>> {
    let splits = spellings(input, syntax::unit_spelling)?;
    match splits.iter().find(|split| split.value.split(' ').count() != 2) {
        Some(bad) => {
            Err(Error::new(bad.span, "expected two symbols with a space between them, as in `N m`"))
        }
        None => Ok(splits),
    }
}

/// `"dBd" because "…"`
fn refusals(input: ParseStream<'_>, spelling: SpellingParser) -> Result<Vec<Refusal>> {
    let symbols = spellings(input, spelling)?;
    input.parse::<because>()?;
    let reason: Text = input.parse()?;
    if reason.value.len() > MAX_REASON_BYTES {
        let message = format!("this is past the limit of {MAX_REASON_BYTES} bytes");
        return Err(Error::new(reason.span, message));
    }
    let refusal = |symbol: Text| Refusal { symbol: symbol.value, reason: reason.value.clone() };
    Ok(symbols.into_iter().map(refusal).collect())
}

impl Parse for Zero {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if let Some(whole) = syntax::bracketed_operand(input, Self::parse)? {
            return Ok(whole);
        }
        let origin = Path::parse(input)?;
        let is_negative = input.parse::<Option<Token![-]>>()?.is_some();
        let is_moved = is_negative || input.parse::<Option<Token![+]>>()?.is_some();
        let distance = is_moved.then(|| input.parse()).transpose()?;
        Ok(Self { origin, is_negative, distance })
    }
}
