//! Exact factors, in the form that `units_core::Factor` has.

use crate::errors::{Result, fail};
use crate::exponents::gcd;
use proc_macro::Span;
use std::f64::consts::PI;

pub const PAST_LIMIT: &str = "this factor is past the limit: it must be from 1e-300 to 1e300, and a ratio of numbers of up to 38 digits";

/// `above / below × 2^two × 5^five × π^pi`, in lowest terms, and with no 2 or 5 in either term.
#[derive(Clone, Copy, PartialEq)]
pub struct Factor {
    above: u128,
    below: u128,
    two: i32,
    five: i32,
    pi: i32,
}

impl Factor {
    pub const ONE: Self = Self::powers(0, 0);
    pub const PI: Self = Self { pi: 1, ..Self::ONE };

    pub const fn powers(two: i32, five: i32) -> Self {
        Self { above: 1, below: 1, two, five, pi: 0 }
    }

    /// Reads a decimal such as `2.54e-2`, with no rounding.
    pub fn parse(text: &str, span: Span) -> Result<Self> {
        let text = text.to_lowercase();
        let (digits, ten) = text.split_once('e').unwrap_or((&text, "0"));
        let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
        let digits = format!("{whole}{places}");
        let kept = digits.trim_end_matches('0');
        if kept.is_empty() {
            return fail(span, "a factor cannot be zero");
        }
        let (Ok(above), Ok(ten @ -9999..=9999), ..1000) =
            (kept.parse(), ten.parse::<i32>(), digits.len())
        else {
            return fail(span, PAST_LIMIT);
        };
        let ten = ten + whole.len() as i32 - kept.len() as i32;
        let mut factor = Self { above, ..Self::powers(ten, ten) };
        while factor.above.is_multiple_of(2) {
            (factor.above, factor.two) = (factor.above / 2, factor.two + 1);
        }
        while factor.above.is_multiple_of(5) {
            (factor.above, factor.five) = (factor.above / 5, factor.five + 1);
        }
        if factor.within(1000.0).is_some() { Ok(factor) } else { fail(span, PAST_LIMIT) }
    }

    /// `self × other^power`, if it can be held.
    pub fn with(mut self, other: Self, power: i32) -> Option<Self> {
        let (above, below) =
            if power < 0 { (other.below, other.above) } else { (other.above, other.below) };
        for _ in 0..power.unsigned_abs() as usize {
            let (a, b) = (gcd(self.above, below), gcd(above, self.below));
            self.above = (self.above / a).checked_mul(above / b)?;
            self.below = (self.below / b).checked_mul(below / a)?;
        }
        self.two += other.two * power;
        self.five += other.five * power;
        self.pi += other.pi * power;
        self.within(1000.0)
    }

    /// This factor, if its decimal exponent is within ±`limit`.
    pub fn within(self, limit: f64) -> Option<Self> {
        let log = |base: f64, power: i32| base.log10() * f64::from(power);
        let (two, five, pi) = (log(2.0, self.two), log(5.0, self.five), log(PI, self.pi));
        let size = (self.above as f64 / self.below as f64).log10() + two + five + pi;
        let fits = size.abs() <= limit + 1e-9 && two.abs().max(five.abs()).max(pi.abs()) < 1e4;
        if fits { Some(self) } else { None }
    }

    /// For docs: `1e3`, `2^10`, or the nearest float.
    pub fn describe(&self) -> String {
        let ratio = self.above as f64 / self.below as f64 * PI.powi(self.pi);
        match (ratio == 1.0, self.two, self.five) {
            (true, two, five) if two == five => format!("1e{two}"),
            (true, two, 0) => format!("2^{two}"),
            (_, two, five) => format!("{}", ratio * 2_f64.powi(two) * 5_f64.powi(five)),
        }
    }

    pub fn code(&self) -> String {
        let Self { above, below, two, five, pi } = self;
        format!("__c::Factor::from_parts({above}, {below}, {two}, {five}, {pi})")
    }
}
