//! Dimensions while a table is checked, and dimension strings.

use super::model::Base;
use crate::exponents::{self, PAST_LIMIT};

pub const MAX_BASES: usize = 16;
const SUPERSCRIPTS: [(char, char); 11] = [
    ('0', '⁰'),
    ('1', '¹'),
    ('2', '²'),
    ('3', '³'),
    ('4', '⁴'),
    ('5', '⁵'),
    ('6', '⁶'),
    ('7', '⁷'),
    ('8', '⁸'),
    ('9', '⁹'),
    ('-', '⁻'),
];

/// Exponents in twelfths, in the order of the bases' declaration.
#[derive(Clone, Copy, PartialEq, Default)]
pub struct Dimension(pub [i32; MAX_BASES]);

impl Dimension {
    pub fn of(twelfths: &[i32]) -> Self {
        Self(std::array::from_fn(|axis| twelfths.get(axis).copied().unwrap_or(0)))
    }

    pub fn axis(axis: usize) -> Self {
        Self(std::array::from_fn(|at| if at == axis { 12 } else { 0 }))
    }

    /// The exponents up to the last that is not zero.
    pub fn used(&self) -> &[i32] {
        &self.0[..self.0.iter().rposition(|&it| it != 0).map_or(0, |last| last + 1)]
    }

    /// `self × other^(twelfths / 12)`, if it is within the limit.
    pub fn with(mut self, other: Self, twelfths: i32) -> Option<Self> {
        for (own, other) in self.0.iter_mut().zip(other.0).filter(|it| it.1 != 0) {
            *own = exponents::twelfths((*own * 12 + other * twelfths).into(), 144)?;
        }
        Some(self)
    }

    /// `kg m^2 s^-2`
    pub fn describe(&self, bases: &[Base]) -> String {
        let power = |(base, twelfths): (&Base, i32)| match exponents::terms(twelfths) {
            (1, 1) => base.symbol.clone(),
            (above, 1) => format!("{}^{above}", base.symbol),
            (above, below) => format!("{}^({above}/{below})", base.symbol),
        };
        let powers: Vec<String> =
            bases.iter().zip(self.0).filter(|it| it.1 != 0).map(power).collect();
        if powers.is_empty() { "1".into() } else { powers.join(" ") }
    }

    /// Reads the bases' symbols, longest first, each with an optional power. All after a `/` divides.
    pub fn parse(text: &str, bases: &[Base]) -> Result<Self, String> {
        let plain = |c| {
            SUPERSCRIPTS
                .iter()
                .find(|it| it.1 == c)
                .map_or(if c == '·' { '*' } else { c }, |it| it.0)
        };
        let text: String = text.chars().map(plain).collect();
        let mut rest = text.strip_prefix('1').unwrap_or(&text).trim_start();
        let (mut dimension, mut sign, mut bracketed) = (Self::default(), 1, false);
        while !rest.is_empty() {
            if let Some(after) = rest.strip_prefix('/') {
                (sign, bracketed) = (-1, after.trim_start().starts_with('('));
                rest = after.trim_start().strip_prefix('(').unwrap_or(after).trim_start();
            } else if let Some(after) = rest.strip_prefix('*') {
                if sign < 0 && !bracketed {
                    return Err("it is unclear how far the division reaches: put brackets around the divisor".into());
                }
                rest = after.trim_start();
            }
            let fitting =
                bases.iter().enumerate().filter(|(_, base)| rest.starts_with(&base.symbol));
            let Some((axis, base)) = fitting.max_by_key(|(_, base)| base.symbol.len()) else {
                let symbols: Vec<&str> = bases.iter().map(|base| &*base.symbol).collect();
                return Err(format!(
                    "expected the symbol of a base at `{rest}`: one of {}",
                    symbols.join(", ")
                ));
            };
            let (power, after) = power(&rest[base.symbol.len()..]).ok_or(PAST_LIMIT)?;
            dimension = dimension.with(Self::axis(axis), sign * power).ok_or(PAST_LIMIT)?;
            rest = after.trim_start();
            if let Some(after) = rest.strip_prefix(')').filter(|_| bracketed) {
                (rest, bracketed) = (after.trim_start(), false);
            }
        }
        if bracketed { Err("expected `)`".into()) } else { Ok(dimension) }
    }
}

/// The power at the start of `text`, and what follows it.
fn power(text: &str) -> Option<(i32, &str)> {
    let marked = text.strip_prefix('^').unwrap_or(text);
    let (number, rest) = match marked.strip_prefix('(').and_then(|inside| inside.split_once(')')) {
        Some(split) => split,
        None => {
            let is_fraction =
                |at: usize| marked[at + 1..].starts_with(|c: char| c.is_ascii_digit());
            let end = marked.char_indices().find(|&(at, c)| {
                !(c.is_ascii_digit()
                    || c == '-'
                    || c == '.'
                    || c == '/' && at > 0 && is_fraction(at))
            });
            marked.split_at(end.map_or(marked.len(), |it| it.0))
        }
    };
    if rest.len() == text.len() {
        return Some((12, text));
    }
    let (above, below) = number.split_once('/').unwrap_or((number, "1"));
    let quarters =
        Some(above.parse::<f64>().ok()? * 4.0).filter(|it| it.fract() == 0.0 && it.abs() < 1e6)?;
    Some((exponents::twelfths(quarters as i64, i64::from(below.parse::<u32>().ok()?) * 4)?, rest))
}

/// A printed symbol with `·` and superscripts.
pub fn typographic(symbol: &str) -> String {
    let mut raised = false;
    let mut chars = symbol.chars().peekable();
    let mut result = String::new();
    while let Some(c) = chars.next() {
        let small = SUPERSCRIPTS.iter().find(|it| raised && it.0 == c).map(|it| it.1);
        let starts = c == '^' && chars.peek() != Some(&'(') && !symbol.contains('.');
        raised = starts || small.is_some();
        if !starts {
            result.push(small.unwrap_or(if c == '*' { '·' } else { c }));
        }
    }
    result
}
