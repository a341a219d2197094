//! Exact factors, in the form that `units_core::Factor` has.

use num_rational::Ratio;
use num_traits::CheckedMul;

pub const PAST_LIMIT: &str = "this factor is past the limit: it must be from 1e-300 to 1e300, and a ratio of numbers of up to 38 digits";

/// `ratio × 2^two × 5^five × π^pi`, with no 2 or 5 in the ratio.
#[derive(Clone, Copy)]
pub struct Factor {
    ratio: Ratio<u128>,
    two: i32,
    five: i32,
    pi: i32,
}

impl Factor {
    pub const ONE: Self = Self::powers(0, 0);
    pub const PI: Self = Self { pi: 1, ..Self::ONE };

    pub const fn powers(two: i32, five: i32) -> Self {
        Self { ratio: Ratio::new_raw(1, 1), two, five, pi: 0 }
    }

    /// Reads a decimal such as `2.54e-2`, with no rounding.
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let (digits, ten) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
        let digits = format!("{whole}{places}");
        let kept = digits.trim_end_matches('0');
        if kept.is_empty() {
            return Err("a factor cannot be zero");
        }
        let (Ok(mut rest), Ok(ten), true) =
            (kept.parse::<u128>(), ten.parse::<i16>(), digits.len() < 1000)
        else {
            return Err(PAST_LIMIT);
        };
        let ten = i32::from(ten) + whole.len() as i32 - kept.len() as i32;
        let [two, five] = [2, 5].map(|prime| {
            ten + std::iter::from_fn(|| rest.is_multiple_of(prime).then(|| rest /= prime)).count()
                as i32
        });
        Self { ratio: rest.into(), two, five, pi: 0 }.within(1000.0).ok_or(PAST_LIMIT)
    }

    /// `self × other^power`, if it can be held.
    pub fn with(self, other: Self, power: i32) -> Option<Self> {
        let base = if power < 0 { other.ratio.recip() } else { other.ratio };
        let ratio = (0..power.abs()).try_fold(self.ratio, |ratio, _| ratio.checked_mul(&base))?;
        Self {
            ratio,
            two: self.two + other.two * power,
            five: self.five + other.five * power,
            pi: self.pi + other.pi * power,
        }
        .within(1000.0)
    }

    /// This factor, if its decimal exponent is within ±`limit`.
    pub fn within(self, limit: f64) -> Option<Self> {
        let powers = [(2.0, self.two), (5.0, self.five), (std::f64::consts::PI, self.pi)]
            .map(|(base, power)| f64::log10(base) * f64::from(power));
        let size = (*self.ratio.numer() as f64 / *self.ratio.denom() as f64).log10()
            + powers.iter().sum::<f64>();
        (size.abs() <= limit + 1e-9 && powers.iter().all(|it| it.abs() < 1e4)).then_some(self)
    }

    /// For docs: `1e3`, `2^10`, or the nearest float.
    pub fn describe(&self) -> String {
        let ratio = *self.ratio.numer() as f64 / *self.ratio.denom() as f64
            * std::f64::consts::PI.powi(self.pi);
        match (ratio == 1.0, self.two, self.five) {
            (true, two, five) if two == five => format!("1e{two}"),
            (true, two, 0) => format!("2^{two}"),
            (_, two, five) => (ratio * 2_f64.powi(two) * 5_f64.powi(five)).to_string(),
        }
    }

    pub fn code(&self) -> String {
        format!(
            "__c::Factor::from_parts({}, {}, {}, {}, {})",
            self.ratio.numer(),
            self.ratio.denom(),
            self.two,
            self.five,
            self.pi
        )
    }
}
