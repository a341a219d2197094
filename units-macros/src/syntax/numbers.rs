//! Decimals and powers.

use super::rows::bracketed_operand;
use crate::exponent::{Exponent, PAST_LIMIT};
use syn::parse::ParseStream;
use syn::{Error, Lit, Result, Token};

/// Takes a number with no sign and no suffix, and gives it as decimal text.
pub fn decimal(input: ParseStream<'_>) -> Option<String> {
    let digits = match input.parse().ok()? {
        Lit::Int(number) if number.suffix().is_empty() => number.base10_digits().to_owned(),
        Lit::Float(number) if number.suffix().is_empty() => number.base10_digits().to_owned(),
        _ => return None,
    };
    (!digits.starts_with('-')).then_some(digits)
}

/// Takes the number `1`, if it is next.
pub fn eat_one(input: ParseStream<'_>) -> bool {
    let is_one = input.cursor().literal().is_some_and(|(number, _)| number.to_string() == "1");
    is_one && decimal(input).is_some()
}

/// The power after an operand, which is 1 if there is none.
pub fn power(input: ParseStream<'_>) -> Result<Exponent> {
    match input.parse::<Option<Token![^]>>()? {
        Some(_) => signed_ratio(input, false),
        None => Ok(Exponent::ONE),
    }
}

/// `-2`, `0.5`, `1/2` or `(1/2)`
pub fn exponent(input: ParseStream<'_>) -> Result<Exponent> {
    signed_ratio(input, true)
}

/// After `^`, a `/` belongs to the exponent only inside brackets.
fn signed_ratio(input: ParseStream<'_>, takes_slash: bool) -> Result<Exponent> {
    let minus: Option<Token![-]> = input.parse()?;
    let size = match bracketed_operand(input, exponent)? {
        Some(inside) => inside,
        None => unsigned_ratio(input, takes_slash)?,
    };
    Ok(if minus.is_some() { -size } else { size })
}

fn unsigned_ratio(input: ParseStream<'_>, takes_slash: bool) -> Result<Exponent> {
    let span = input.span();
    let expected = || Error::new(span, "expected a power, such as `2`, `-1` or `(1/2)`");
    let numerator = decimal(input).ok_or_else(expected)?;
    let divides = takes_slash && input.parse::<Option<Token![/]>>()?.is_some();
    let denominator = if divides { decimal(input).ok_or_else(expected)? } else { "1".into() };
    let is_over = input.is_empty() || !takes_slash || input.peek(Token![,]);
    if !is_over {
        return Err(expected());
    }
    Exponent::from_decimals(&numerator, &denominator).ok_or_else(|| Error::new(span, PAST_LIMIT))
}

#[cfg(test)]
mod tests {
    use super::*;
    use syn::parse::Parser;

    #[test]
    fn every_form_of_power_is_read() {
        for (text, twelfths) in
            [("", 12), ("^-2", -24), ("^0.5", 6), ("^(-1/3)", -4), ("^0x2", 24), ("^-(-1/2)", 6)]
        {
            assert_eq!(power.parse_str(text).unwrap().twelfths(), twelfths, "{text}");
        }
    }

    #[test]
    fn a_bad_power_is_refused() {
        for text in ["^", "^x", "^2m", "^--2", "^(1/)", "^(1/2 3)", "^1/2", "^17", "^(2*3)"] {
            assert!(power.parse_str(text).is_err(), "{text}");
        }
    }
}
