//! The option `level`, and the symbols that only a level may have.

use crate::syntax::{self, Path, RowTokens, Text};
use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Lit, LitStr, Result, Token};

syn::custom_keyword!(log10);

/// `10 log10 in dB`
pub struct Level {
    pub per_decade: f64,
    /// The unit of a difference.
    pub step: Option<Path>,
}

impl Parse for Level {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let span = input.span();
        let size = signed_number(input).ok();
        let Some(per_decade) =
            size.filter(|size| size.is_normal() && input.parse::<log10>().is_ok())
        else {
            let message =
                "expected a number that is not zero and then `log10`, as in `level 10 log10 in dB`";
            return Err(Error::new(span, message));
        };
        let in_token: Option<Token![in]> = input.parse()?;
        let step = in_token.map(|_| Path::parse(input)).transpose()?;
        Ok(Self { per_decade, step })
    }
}

fn signed_number(input: ParseStream<'_>) -> Result<f64> {
    let sign = if input.parse::<Option<Token![-]>>()?.is_some() { -1.0 } else { 1.0 };
    if let Some(inside) = syntax::bracketed_operand(input, signed_number)? {
        return Ok(sign * inside);
    }
    let size: f64 = match input.parse()? {
        Lit::Int(number) if number.suffix().is_empty() => number.base10_parse()?,
        Lit::Float(number) if number.suffix().is_empty() => number.base10_parse()?,
        other => return Err(Error::new(other.span(), "expected a number")),
    };
    Ok(sign * size)
}

/// Whether a row has this option, which its symbol needs to know before it is parsed.
pub fn is_level(row: &RowTokens) -> bool {
    row.0.windows(2).any(|pair| {
        matches!(pair, [TokenTree::Punct(sign), TokenTree::Ident(word)]
            if sign.as_char() == ',' && word == "level")
    })
}

/// A unit's spelling, or several with slashes between them: `dBm/Hz`. A level stands in no
/// compound, so it needs such a symbol.
pub fn spelling(input: ParseStream<'_>) -> Result<Text> {
    let text: Text = input.parse()?;
    syntax::check_length(&text)?;
    for word in text.value.split('/') {
        syntax::unit_spelling.parse2(LitStr::new(word, text.span).into_token_stream())?;
    }
    Ok(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_has_a_signed_number_and_perhaps_a_step() {
        let rising: Level = syn::parse_str("20 log10 in dB").unwrap();
        let falling: Level = syn::parse_str("-2.5 log10").unwrap();
        assert!(rising.per_decade == 20.0 && rising.step.unwrap().to_string() == "dB");
        assert!(falling.per_decade == -2.5 && falling.step.is_none());
    }

    #[test]
    fn a_bad_level_is_refused() {
        for text in ["log10", "0 log10", "1e999 log10", "10", "10 ln", "10 log10 in"] {
            assert!(syn::parse_str::<Level>(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_slash_stands_between_words() {
        assert!(spelling.parse_str(r#""dBm/Hz""#).is_ok());
        for bad in [r#""/Hz""#, r#""dBm/""#, r#""dBm / Hz""#, r#""dBm*s""#] {
            assert!(spelling.parse_str(bad).is_err(), "{bad}");
        }
    }
}
