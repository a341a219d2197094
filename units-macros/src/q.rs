//! `q!`: a quantity or a unit, from the literal macros that are in scope.

use crate::emit::Splices;
use crate::errors::{Errors, Result, fail};
use crate::tokens::{self, Input, Sort, Text};
use crate::{exponents, literal, syntax};
use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};

enum Unit {
    One,
    Word(Text),
    Compound(String),
}

struct Expander {
    splices: Splices,
    core: String,
}

/// The input is the core crate, and then the quantity.
pub fn run(input: TokenStream) -> TokenStream {
    let (mut errors, mut trees) = (Errors::default(), Vec::from_iter(input));
    if trees.len() < 2 {
        let message = "expected a quantity or a unit, as in `q!(9.81 m/s^2)` or `q!(km/h)`";
        errors.add(Span::call_site(), message);
        return errors.after(TokenStream::new());
    }
    let splices = Splices::default();
    let expander = Expander { core: splices.stream(trees.remove(0).into()), splices };
    let text = errors.take(expander.quantity(trees)).unwrap_or_default();
    errors.after(expander.splices.finish(&text))
}

/// How many tokens at the front are the value. A number's suffix that is no type is the first unit.
fn split_value(trees: &mut Vec<TokenTree>) -> Result<usize> {
    let is_sign =
        |at: usize, sign| matches!(trees.get(at), Some(TokenTree::Punct(it)) if *it == sign);
    let (at, divides) = (usize::from(is_sign(0, '-')), is_sign(1, '/'));
    let (text, span) = match trees.get(at) {
        Some(TokenTree::Group(it)) if it.delimiter() != Delimiter::Parenthesis => return Ok(at + 1),
        Some(TokenTree::Literal(it)) => (it.to_string(), it.span()),
        _ => return Ok(0),
    };
    let Some((number, suffix)) = literal::number(&text) else {
        return fail(span, "expected a number");
    };
    let is_type = matches!(suffix.as_bytes(), [b'f' | b'i' | b'u', b'0'..=b'9', ..])
        || matches!(suffix, "" | "isize" | "usize");
    if !is_type {
        trees.remove(at);
        trees.insert(at, Ident::new(suffix, span).into());
        for number in crate::emit::spanned(number, span) {
            trees.insert(at, number);
        }
    }
    Ok(if text == "1" && divides { 0 } else { at + 1 })
}

impl Expander {
    fn quantity(&self, mut trees: Vec<TokenTree>) -> Result<String> {
        let (core, span, length) = (&self.core, trees[0].span(), split_value(&mut trees)?);
        let unit = tokens::read(TokenStream::from_iter(trees.split_off(length)));
        syntax::check_size(&unit, 0, &mut 0)?;
        // Braces of our own draw no warning that the user's are needless.
        let mut value = String::new();
        for tree in trees {
            value += &match tree {
                TokenTree::Group(it) if it.delimiter() == Delimiter::Brace => {
                    format!("{{ {} }}", self.splices.stream(it.stream()))
                }
                _ => self.splices.stream(tree.into()),
            };
        }
        Ok(match self.expression(Input::of(&unit))? {
            Unit::One => return fail(span, "expected a unit after this"),
            unit if length == 0 => self.to_value(unit),
            // The unit's own macro knows whether it makes a quantity or a point.
            Unit::Word(name) => format!("{}!({value})", self.splices.name(&name)),
            Unit::Compound(unit) => format!("{core}::__literal!(@in {unit}; {value})"),
        })
    }

    /// A unit is a value, not a type: an unknown one then causes no second error.
    fn to_value(&self, unit: Unit) -> String {
        match unit {
            Unit::One => String::new(),
            Unit::Word(name) => {
                self.splices.spanned(&format!("{}!(@value)", name.value), name.span)
            }
            Unit::Compound(unit) => unit,
        }
    }

    fn raised(&self, unit: Unit, twelfths: i32) -> Unit {
        if twelfths == 12 || matches!(unit, Unit::One) {
            return unit;
        }
        let (unit, power) = (self.to_value(unit), exponents::arguments(twelfths));
        Unit::Compound(format!("{}::__private::to_the::<_, {power}>({unit})", self.core))
    }

    fn expression(&self, mut input: Input<'_>) -> Result<Unit> {
        let starts_below = input.rest.is_empty() || input.sees("/");
        let mut unit = if starts_below { Unit::One } else { self.operand(&mut input)? };
        let mut divided = false;
        while !input.rest.is_empty() {
            let divides = input.eat("/");
            if divided && !divides {
                return fail(
                    input.span(),
                    "it is unclear how far the division reaches: write `a/(b*c)` or `(a/b)*c`",
                );
            }
            divided |= divides;
            let _ = divides || input.eat("*");
            unit = match (unit, self.operand(&mut input)?) {
                (left, Unit::One) => left,
                (Unit::One, right) => self.raised(right, if divides { -12 } else { 12 }),
                (left, right) => {
                    let (left, right) = (self.to_value(left), self.to_value(right));
                    let operator = if divides { "per" } else { "times" };
                    Unit::Compound(format!("{}::__private::{operator}({left}, {right})", self.core))
                }
            };
        }
        Ok(unit)
    }

    fn operand(&self, input: &mut Input<'_>) -> Result<Unit> {
        let span = input.span();
        let unit = if let Some(group) = input.take(Sort::Round) {
            self.expression(group.enter())?
        } else if input.eat("1") {
            Unit::One
        } else if !input.has(0, Sort::Word) {
            let message =
                "expected a unit; a value that is no literal goes in braces: `q!({x} m/s)`";
            return fail(span, message);
        } else if let Ok(name) = syntax::name(input) {
            Unit::Word(name)
        } else {
            let message =
                "a keyword cannot name a unit: write the unit's Rust name, such as `inch`";
            return fail(span, message);
        };
        Ok(self.raised(unit, syntax::power(input)?))
    }
}
