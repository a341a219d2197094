//! Names, paths and strings.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Result};

const MAX_SPELLING_BYTES: usize = 64;
const MAX_SPELLING_WORDS: usize = 7;

/// What the reader of text takes for a sign, and so never for part of a word.
const SIGNS: &str = "/*^()[]{}.,+=;:<>·⋅×√⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/// A word or the value of a string, with its place.
#[derive(Clone)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

impl From<&Ident> for Text {
    fn from(word: &Ident) -> Self {
        Self { value: word.to_string(), span: word.span() }
    }
}

impl Parse for Text {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let span = input.span();
        let literal = input.parse::<LitStr>().ok().filter(|literal| literal.suffix().is_empty());
        let problem = match literal.map(|literal| literal.value()) {
            None => "expected text in double quotes",
            Some(value) if value.is_empty() || value.trim() != value => {
                "this may not be empty, nor start or end with a space"
            }
            Some(value) if value.contains(char::is_control) => {
                "this may not have a control character in it"
            }
            Some(value) => return Ok(Self { value, span }),
        };
        Err(Error::new(span, problem))
    }
}

/// A string that the reader of text will take as one word, or as a name of several.
pub fn spelling(input: ParseStream<'_>) -> Result<Text> {
    let text: Text = input.parse()?;
    check_word(&text, &text.value).map(|()| text)
}

/// The same, which may end in a qualifier: `gal (US)`.
pub fn unit_spelling(input: ParseStream<'_>) -> Result<Text> {
    let text: Text = input.parse()?;
    let qualified = text.value.strip_suffix(')').and_then(|open| open.split_once('('));
    let is_whole = |(word, qualifier): &(&str, &str)| {
        !word.is_empty() && !qualifier.is_empty() && !qualifier.contains(['(', ')'])
    };
    let word = qualified.filter(is_whole).map_or(text.value.as_str(), |(word, _)| word);
    check_word(&text, word).map(|()| text)
}

fn check_word(text: &Text, word: &str) -> Result<()> {
    check_length(text)?;
    let starts_as_number = word.starts_with(|c: char| c.is_numeric() || c == '-');
    if starts_as_number || word.contains(|c| SIGNS.contains(c)) {
        let message = "a symbol has no digit first, and no operator or bracket, so that text can be read back";
        return Err(Error::new(text.span, message));
    }
    Ok(())
}

/// Refuses a spelling that the reader of text would not look up.
pub fn check_length(text: &Text) -> Result<()> {
    let words = text.value.split([' ', '_', '-']).count();
    if text.value.len() > MAX_SPELLING_BYTES || words > MAX_SPELLING_WORDS {
        let message = format!(
            "this is past the limit of {MAX_SPELLING_BYTES} bytes and {MAX_SPELLING_WORDS} words"
        );
        return Err(Error::new(text.span, message));
    }
    Ok(())
}

/// A name that can be declared.
pub fn name(input: ParseStream<'_>) -> Result<Ident> {
    let span = input.span();
    if !input.peek(Ident::peek_any) {
        return Err(Error::new(span, "expected a name"));
    }
    match input.parse::<Ident>() {
        // syn lets through `gen`, which only the newest edition reserves.
        Ok(name) if name != "gen" && !name.to_string().contains(['#', '$']) => Ok(name),
        _ => Err(Error::new(span, "a keyword cannot be a name here")),
    }
}

/// The long name of a unit or a prefix. One that is a keyword is written `box_` or `r#box`.
pub fn long_name(input: ParseStream<'_>) -> Result<Ident> {
    let Some((word, _)) = input.cursor().ident() else { return name(input) };
    let text = word.to_string();
    if text.starts_with("r#") {
        return input.parse();
    }
    if text.bytes().all(|byte| byte == b'_') {
        return Err(Error::new(word.span(), "expected a name"));
    }
    name(input).map_err(|_| {
        let message =
            format!("`{text}` is a keyword: write `{text}_`, which text reads as `{text}`");
        Error::new(word.span(), message)
    })
}

/// A long name without what only Rust needs.
pub fn long_name_text(name: &Ident) -> String {
    name.to_string().trim_start_matches("r#").trim_matches('_').into()
}

/// Takes this word if another follows it. Without one it is the row's name.
pub fn eat_modifier(input: ParseStream<'_>, modifier: &str) -> bool {
    let is_next = input.cursor().ident().is_some_and(|(word, _)| word == modifier);
    is_next && input.peek2(Ident::peek_any) && input.parse::<Ident>().is_ok()
}

/// Whether `text` can name a type, a const and a macro.
pub fn is_identifier(text: &str) -> bool {
    let is_word = text.starts_with(|c: char| !c.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let word = || Ident::new(text, Span::call_site()).into_token_stream();
    is_word && syn::parse::Parser::parse2(name, word()).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;
    use syn::parse::Parser;

    #[test]
    fn keywords_and_other_alphabets_are_no_identifiers() {
        assert!(["km", "_m", "Btu_39"].into_iter().all(is_identifier));
        assert!(
            !["", "_", "in", "gen", "µm", "fl oz", "2m", "r#in"].into_iter().any(is_identifier)
        );
    }

    #[test]
    fn a_long_name_may_be_a_keyword_in_disguise() {
        let text = |source| long_name.parse_str(source).map(|name| long_name_text(&name));
        assert_eq!(["box_", "r#box", "_box"].map(|it| text(it).unwrap()), ["box"; 3]);
        assert!(text("box").unwrap_err().to_string().contains("write `box_`"));
        assert!(text("__").is_err());
    }

    #[test]
    fn a_spelling_is_one_operand_of_the_reader() {
        for good in [r#""fl oz""#, r#""\u{b5}m""#, r##"r#"""#"##, r#""mmH2O""#] {
            assert!(spelling.parse_str(good).is_ok(), "{good}");
        }
        for bad in
            [r#""m/s""#, r#""2m""#, r#""m²""#, r#"" m""#, r#""""#, r#""a\tb""#, r#""m"x"#, "m"]
        {
            assert!(spelling.parse_str(bad).is_err(), "{bad}");
        }
    }

    #[test]
    fn only_the_spelling_of_a_unit_may_end_in_a_qualifier() {
        assert!(unit_spelling.parse_str(r#""Btu (39.2 °F)""#).is_ok());
        assert!(spelling.parse_str(r#""gal (US)""#).is_err());
        for bad in [r#""(US)""#, r#""gal ()""#, r#""gal (US) x""#, r#""a ((b))""#, r#""m/s (x)""#] {
            assert!(unit_spelling.parse_str(bad).is_err(), "{bad}");
        }
    }

    #[test]
    fn a_spelling_has_at_most_seven_words() {
        assert!(spelling.parse_str(r#""a b c d-e_f g""#).is_ok());
        assert!(spelling.parse_str(r#""a b c d-e_f g h""#).is_err());
    }
}
