//! Where the value, the uncertainty and the unit stand in a text. What they mean is left to the
//! reader of plain quantities.

use crate::table::characters::{is_minus, is_slash, is_space, is_superscript, is_times};
use crate::text::read::error::{ParseError, Problem, fail};
use core::ops::Range;

const SEPARATORS: [&str; 4] = ["±", "+/-", "+/−", "+-"];

/// The bytes of a number.
#[derive(Clone)]
pub(super) struct Numeral {
    /// With the sign.
    pub(super) digits: Range<usize>,
    /// It may be empty, and it may stand apart from the digits.
    pub(super) exponent: Range<usize>,
}

pub(super) struct Parts {
    pub(super) value: Numeral,
    pub(super) uncertainty: Numeral,
    /// What follows the uncertainty, which may be nothing.
    pub(super) unit: Range<usize>,
    pub(super) form: Form,
}

#[derive(PartialEq)]
pub(super) enum Form {
    /// `(5.00 ± 0.02) g`
    Bracketed,
    /// `5.00(2) g`
    Concise,
    /// `5.00 ± 0.02 g`
    OneUnit,
    /// `5 g ± 20 mg`, with the bytes of the value's unit.
    TwoUnits(Range<usize>),
}

pub(super) fn split(text: &str) -> Result<Parts, ParseError> {
    let mut scanner = Scanner { text, position: 0 };
    scanner.spaces();
    if scanner.rest().is_empty() {
        return fail(0..text.len(), Problem::Empty);
    }
    let is_bracketed = scanner.eat("(");
    let mut value = scanner.numeral()?;
    let form = if is_bracketed {
        scanner.separator()?;
        Form::Bracketed
    } else {
        scanner.form_after_value()?
    };
    let mut uncertainty = scanner.numeral()?;
    if matches!(form, Form::Bracketed | Form::Concise) {
        if !scanner.eat(")") {
            return scanner.expected("`)`");
        }
        let exponent = scanner.exponent();
        if form == Form::Concise || !exponent.is_empty() {
            value.share(&exponent)?;
            uncertainty.share(&exponent)?;
        }
    } else if form == Form::OneUnit
        && value.exponent.is_empty()
        && text[uncertainty.exponent.clone()].starts_with(|c| !matches!(c, 'e' | 'E'))
    {
        let cause = "it is unclear whether the power of ten applies to the value too: \
            put brackets around `value ± uncertainty`";
        return fail(uncertainty.exponent, Problem::Sum(cause));
    }
    scanner.spaces();
    Ok(Parts { value, uncertainty, unit: scanner.trimmed_to(text.len()), form })
}

impl Numeral {
    pub(super) fn span(&self) -> Range<usize> {
        let is_adjacent = self.exponent.start == self.digits.end;
        self.digits.start..if is_adjacent { self.exponent.end } else { self.digits.end }
    }

    /// Takes the exponent that follows the bracket.
    fn share(&mut self, exponent: &Range<usize>) -> Result<(), ParseError> {
        if !self.exponent.is_empty() {
            let cause = "write one power of ten, after the closing bracket";
            return fail(self.exponent.clone(), Problem::Number(cause));
        }
        self.exponent = exponent.clone();
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Scanner<'a> {
    text: &'a str,
    position: usize,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn trimmed_to(&self, end: usize) -> Range<usize> {
        let length = self.text[self.position..end].trim_end_matches(is_space).len();
        self.position..self.position + length
    }

    fn eat_one(&mut self, test: impl Fn(char) -> bool) -> bool {
        let next = self.rest().chars().next().filter(|&c| test(c));
        self.position += next.map_or(0, char::len_utf8);
        next.is_some()
    }

    fn eat_while(&mut self, test: impl Fn(char) -> bool) -> bool {
        let start = self.position;
        while self.eat_one(&test) {}
        self.position > start
    }

    fn spaces(&mut self) {
        self.eat_while(is_space);
    }

    /// Takes `word` and the spaces before it.
    fn eat(&mut self, word: &str) -> bool {
        self.attempt(|scanner| {
            scanner.spaces();
            let start = scanner.rest().get(..word.len());
            scanner.position += word.len();
            start.is_some_and(|start| start.eq_ignore_ascii_case(word))
        })
    }

    /// Runs `scan`, and goes back if it fails.
    fn attempt(&mut self, scan: impl FnOnce(&mut Self) -> bool) -> bool {
        let mut ahead = *self;
        let is_found = scan(&mut ahead);
        if is_found {
            *self = ahead;
        }
        is_found
    }

    fn expected<T>(mut self, expected: &'static str) -> Result<T, ParseError> {
        self.spaces();
        let found = self.rest().chars().next();
        let end = self.position + found.map_or(0, char::len_utf8);
        fail(self.position..end, Problem::Syntax { expected, found })
    }

    fn separator(&mut self) -> Result<(), ParseError> {
        if SEPARATORS.iter().any(|separator| self.eat(separator)) {
            Ok(())
        } else {
            self.expected("`±` and an uncertainty, which is 0 for an exact value")
        }
    }

    /// Moves from the value's number to the uncertainty's.
    fn form_after_value(&mut self) -> Result<Form, ParseError> {
        self.spaces();
        let distance = SEPARATORS.iter().filter_map(|separator| self.rest().find(separator)).min();
        if distance.is_none() && self.eat("(") {
            return Ok(Form::Concise);
        }
        let unit = self.trimmed_to(distance.map_or(self.text.len(), |far| self.position + far));
        self.position = unit.end;
        self.separator()?;
        Ok(if unit.is_empty() { Form::OneUnit } else { Form::TwoUnits(unit) })
    }

    fn numeral(&mut self) -> Result<Numeral, ParseError> {
        self.spaces();
        let start = self.position;
        self.eat_one(is_sign);
        self.spaces();
        if !["infinity", "inf", "∞", "nan"].iter().any(|word| self.eat(word)) && !self.digits() {
            let found = self.rest().chars().next();
            return fail(self.position..self.position, Problem::MissingNumber(found));
        }
        Ok(Numeral { digits: start..self.position, exponent: self.exponent() })
    }

    /// Takes digits, and the marks between them.
    fn digits(&mut self) -> bool {
        let is_mark = |c| matches!(c, '.' | ',' | '_' | '\'' | '’') || is_slash(c) || is_space(c);
        let group = |scanner: &mut Self| {
            scanner.eat_one(is_mark) && !scanner.sees_reciprocal() && scanner.eat_while(is_digit)
        };
        self.attempt(|scanner| {
            scanner.eat_one(|c| c == '.');
            if !scanner.eat_while(is_digit) {
                return false;
            }
            while scanner.attempt(group) {}
            scanner.eat_one(|c| c == '.');
            true
        })
    }

    /// Whether a unit such as `1/s` is next, after a space.
    fn sees_reciprocal(mut self) -> bool {
        self.text[..self.position].ends_with(is_space)
            && self.eat("1")
            && self.eat_one(is_slash)
            && !self.eat_one(is_digit)
    }

    /// Takes `e3` or `× 10³`, if it is next.
    fn exponent(&mut self) -> Range<usize> {
        let start = self.position;
        let integer = |scanner: &mut Self| {
            scanner.eat_one(is_sign);
            scanner.eat_while(|c| c.is_ascii_digit())
        };
        let power = |scanner: &mut Self| {
            let is_marked = scanner.eat("^") || scanner.eat("**");
            match is_marked {
                true if scanner.eat("(") => integer(scanner) && scanner.eat(")"),
                true => integer(scanner),
                false => scanner.eat_while(|c| is_superscript(c) || matches!(c, '⁻' | '⁺')),
            }
        };
        self.attempt(|scanner| {
            if scanner.eat_one(|c| matches!(c, 'e' | 'E')) {
                return integer(scanner);
            }
            scanner.spaces();
            scanner.eat_one(|c| is_times(c) || matches!(c, 'x' | 'X'))
                && scanner.eat("10")
                && power(scanner)
        });
        start..self.position
    }
}

fn is_sign(c: char) -> bool {
    c == '+' || is_minus(c)
}

/// A digit, or a fraction such as `½`.
fn is_digit(c: char) -> bool {
    matches!(c, '0'..='9' | '¼'..='¾' | '⅐'..='⅞')
}
