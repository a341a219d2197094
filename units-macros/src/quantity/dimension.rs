//! Dimensions while a table is checked, and dimension strings.

use super::model::Base;
use crate::exponents::{self, PAST_LIMIT};

pub const MAX_BASES: usize = 16;
const DIGITS: &[u8; 11] = b"0123456789-";
const SUPERSCRIPTS: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
/// The character that stands for a zero in a key. All those around it are letters.
const KEY_ZERO: i32 = 0x1C0;

/// Exponents in twelfths, in the order of the bases' declaration.
#[derive(Clone, Copy, PartialEq, Default)]
pub struct Dimension(pub [i32; MAX_BASES]);

impl Dimension {
    pub fn of(twelfths: &[i32]) -> Self {
        let mut dimension = Self::default();
        dimension.0[..twelfths.len()].copy_from_slice(twelfths);
        dimension
    }

    pub fn axis(axis: usize) -> Self {
        let mut dimension = Self::default();
        dimension.0[axis] = 12;
        dimension
    }

    /// The exponents up to the last that is not zero.
    pub fn used(&self) -> &[i32] {
        let mut used = &self.0[..];
        while let [rest @ .., 0] = used {
            used = rest;
        }
        used
    }

    /// A short text that no other dimension has.
    pub fn key(&self) -> String {
        let mut key = String::new();
        for twelfths in self.used() {
            key.push(char::from_u32((KEY_ZERO + twelfths) as u32).unwrap_or_default());
        }
        key
    }

    pub fn from_key(key: &str) -> Self {
        let (mut dimension, mut letters) = (Self::default(), key.chars());
        for axis in 0..MAX_BASES {
            dimension.0[axis] = letters.next().map_or(0, |c| c as i32 - KEY_ZERO);
        }
        dimension
    }

    /// `self × other^(twelfths / 12)`, if it is within the limit.
    pub fn with(mut self, other: Self, twelfths: i32) -> Option<Self> {
        for axis in 0..other.used().len() {
            let sum = self.0[axis] * 12 + other.0[axis] * twelfths;
            self.0[axis] = exponents::twelfths(sum.into(), 144)?;
        }
        Some(self)
    }

    /// `kg m^2 s^-2`
    pub fn describe(&self, bases: &[Base]) -> String {
        let mut text = String::new();
        for axis in 0..self.used().len() {
            if self.0[axis] != 0 {
                text += &format!("{}{} ", bases[axis].symbol, exponents::describe(self.0[axis]));
            }
        }
        if text.pop().is_some() { text } else { "1".into() }
    }

    /// Reads the bases' symbols, longest first, each with an optional power. All after a `/` divides.
    pub fn parse(typed: &str, bases: &[Base]) -> Result<Self, String> {
        let mut text = typed.replace('·', "*");
        for at in 0..DIGITS.len() {
            text = text.replace(SUPERSCRIPTS[at], &String::from(char::from(DIGITS[at])));
        }
        let mut rest = text.strip_prefix('1').unwrap_or(&text).trim();
        let (mut dimension, mut sign, mut bracketed) = (Self::default(), 1, false);
        while !rest.is_empty() {
            if eat(&mut rest, '/') {
                (sign, bracketed) = (-1, eat(&mut rest, '('));
            } else if eat(&mut rest, '*') && sign < 0 && !bracketed {
                return Err(
                    "it is unclear how far the division reaches: put brackets around the divisor"
                        .into(),
                );
            }
            let (mut axis, mut length, mut symbols) = (0, 0, String::new());
            for at in 0..bases.len() {
                let symbol = &*bases[at].symbol;
                if rest.starts_with(symbol) && symbol.len() > length {
                    (axis, length) = (at, symbol.len());
                }
                symbols += &format!("{}{symbol}", if at == 0 { "" } else { ", " });
            }
            if length == 0 {
                return Err(format!("expected the symbol of a base at `{rest}`: one of {symbols}"));
            }
            let (power, after) = power(&rest[length..]).ok_or(PAST_LIMIT)?;
            dimension = dimension.with(Self::axis(axis), sign * power).ok_or(PAST_LIMIT)?;
            rest = after.trim();
            bracketed = bracketed && !eat(&mut rest, ')');
        }
        if bracketed { Err("expected `)`".into()) } else { Ok(dimension) }
    }
}

/// Takes this sign and the space after it, if it is next.
fn eat(text: &mut &str, sign: char) -> bool {
    let Some(rest) = text.strip_prefix(sign) else { return false };
    *text = rest.trim();
    true
}

/// The power at the start of `text`, and what follows it.
fn power(text: &str) -> Option<(i32, &str)> {
    let marked = text.strip_prefix('^').unwrap_or(text);
    let mut end = 0;
    while let ([b'0'..=b'9' | b'-' | b'.', ..], _) | ([b'/', b'0'..=b'9', ..], 1..) =
        (&marked.as_bytes()[end..], end)
    {
        end += 1;
    }
    let bracketed = marked.strip_prefix('(').and_then(|inside| inside.split_once(')'));
    let (number, rest) = bracketed.unwrap_or(marked.split_at(end));
    if rest.len() == text.len() {
        return Some((12, text));
    }
    let (above, below) = number.split_once('/').unwrap_or((number, "1"));
    Some((exponents::of_decimals(above, below)?, rest))
}

/// A printed symbol with `·` and superscripts.
pub fn typographic(symbol: &str) -> String {
    let (mut result, mut chars, mut raised) = (String::new(), symbol.chars(), false);
    while let Some(c) = chars.next() {
        let mut small = None;
        for at in 0..DIGITS.len() {
            if raised && c == char::from(DIGITS[at]) {
                small = Some(SUPERSCRIPTS[at]);
            }
        }
        let starts = c == '^' && !chars.as_str().starts_with('(') && !symbol.contains('.');
        raised = starts || small.is_some();
        if !starts {
            result.push(small.unwrap_or(if c == '*' { '·' } else { c }));
        }
    }
    result
}
