//! The size of a unit as a table writes it: `1/60 min`, `kg*m/s^2`.

use super::numbers::{decimal, power};
use super::rows::bracketed_operand;
use super::words::name;
use crate::exponent::{self, Exponent};
use crate::factor::{self, Factor};
use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Lit, Result, Token};

syn::custom_keyword!(pi);

/// A number times powers of units.
pub struct Definition {
    pub number: Factor,
    pub units: Vec<UnitPower>,
    /// As it is written, for docs.
    pub text: String,
    pub span: Span,
}

#[derive(Clone)]
pub struct UnitPower {
    pub name: Ident,
    pub power: Exponent,
}

impl Parse for Definition {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut product = Self::one(input.span());
        let mut operator = "";
        loop {
            refuse_numbers_side_by_side(input)?;
            let operand = operand(input)?;
            let power = power(input)?;
            product.text += &format!("{operator}{}{power}", operand.text);
            product.multiply(operand, if operator == "/" { -power } else { power })?;
            if input.is_empty() || input.peek(Token![,]) || input.peek(Token![;]) {
                return Ok(product);
            }
            operator = if input.parse::<Option<Token![/]>>()?.is_some() {
                "/"
            } else if input.parse::<Option<Token![*]>>()?.is_some() {
                "*"
            } else {
                " "
            };
        }
    }
}

impl Definition {
    pub fn one(span: Span) -> Self {
        Self { number: Factor::ONE, units: Vec::new(), text: String::new(), span }
    }

    fn multiply(&mut self, operand: Self, power: Exponent) -> Result<()> {
        let error = |message| Error::new(operand.span, message);
        if operand.number != Factor::ONE {
            let whole = power.to_whole().ok_or_else(|| {
                error("a root of a number is not exact: only units take fractional powers")
            })?;
            let number = self.number.times_power(operand.number, whole);
            self.number = number.ok_or_else(|| error(factor::PAST_LIMIT))?;
        }
        for unit in operand.units {
            let power = unit.power.times(power).ok_or_else(|| error(exponent::PAST_LIMIT))?;
            self.units.push(UnitPower { power, ..unit });
        }
        Ok(())
    }
}

/// A definition with no unit in it.
pub fn pure_number(input: ParseStream<'_>) -> Result<Factor> {
    let definition: Definition = input.parse()?;
    if let Some(unit) = definition.units.first() {
        return Err(Error::new(unit.name.span(), "expected only numbers and `pi` here"));
    }
    definition.number.as_size().ok_or_else(|| Error::new(definition.span, factor::PAST_LIMIT))
}

/// People mean no product by `1 3/4` or `1 852`, though they do by `3 10^8`.
fn refuse_numbers_side_by_side(input: ParseStream<'_>) -> Result<()> {
    let ahead = input.fork();
    if !ahead.peek(Lit) || !ahead.peek2(Lit) {
        return Ok(());
    }
    let first = decimal(&ahead);
    let span = ahead.span();
    if first.is_some() && decimal(&ahead).is_some() && !ahead.peek(Token![^]) {
        let message = "two numbers stand side by side: write a mixed number as `1.75` or `7/4`, groups of digits as `1_852`, and a product with `*`";
        return Err(Error::new(span, message));
    }
    Ok(())
}

fn operand(input: ParseStream<'_>) -> Result<Definition> {
    let span = input.span();
    let one = Definition::one(span);
    if let Some(inner) = bracketed_operand(input, Definition::parse)? {
        Ok(Definition { text: format!("({})", inner.text), span, ..inner })
    } else if input.peek(Token![-]) {
        Err(Error::new(span, "a factor cannot be negative"))
    } else if input.parse::<Option<pi>>()?.is_some() {
        Ok(Definition { number: Factor::PI, text: "pi".into(), ..one })
    } else if input.peek(Ident::peek_any) {
        let name = name(input)?;
        let text = name.to_string();
        Ok(Definition { units: vec![UnitPower { name, power: Exponent::ONE }], text, ..one })
    } else if let Some(text) = decimal(input) {
        Ok(Definition { number: Factor::from_decimal(&text, span)?, text, ..one })
    } else {
        let message = "expected a number, `pi` or a unit's Rust name, with a space between a number and its unit";
        Err(Error::new(span, message))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(text: &str) -> Factor {
        syn::parse_str::<Definition>(text).unwrap().number
    }

    fn error(text: &str) -> String {
        syn::parse_str::<Definition>(text).err().unwrap().to_string()
    }

    #[test]
    fn it_is_read_from_left_to_right() {
        let definition: Definition = syn::parse_str("1/4 kg / (m * s^2)^2").unwrap();
        let powers = definition.units.iter().map(|unit| format!("{}{}", unit.name, unit.power));
        assert_eq!(Vec::from_iter(powers), ["kg", "m^-2", "s^-4"]);
        assert_eq!(definition.number, Factor::power_of_two(-2));
        assert_eq!(definition.text, "1/4 kg/(m*s^2)^2");
    }

    #[test]
    fn two_numbers_side_by_side_are_no_product() {
        for text in ["1 3/4 inch", "1 852 m", "1 000 m", "m / 1 852", "(2 1/2) m"] {
            assert!(error(text).starts_with("two numbers stand side by side"), "{text}");
        }
    }

    #[test]
    fn a_power_or_pi_beside_a_number_is_a_product() {
        assert_eq!(number("2 10^3 m"), number("2000"));
        assert_eq!(number("2 pi"), number("pi * 2"));
    }

    #[test]
    fn a_root_of_a_number_is_refused() {
        assert!(error("(2 m)^(1/2)").starts_with("a root of a number"));
    }
}
