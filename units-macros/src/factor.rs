//! Exact factors, in the form that `units_core::Factor` has.

use num_rational::Ratio;
use num_traits::CheckedMul;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use std::f64::consts::PI;
use std::fmt::{self, Display};
use syn::{Error, Result};

pub const PAST_LIMIT: &str = "this factor is past the limit: it must be from 1e-300 to 1e300, and a ratio of numbers of up to 38 digits";

/// The largest decimal exponent of a unit's size.
const MAX_MAGNITUDE: f64 = 300.0;
/// The same for a step on the way to one, as in `1e400 / 1e200`.
const MAX_STEP_MAGNITUDE: f64 = 1000.0;

/// `ratio × 2^twos × 5^fives × π^pis`. The ratio has no 2 or 5 in it, so equal factors have equal
/// fields, and a power of ten takes up none of its digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factor {
    ratio: Ratio<u128>,
    twos: i32,
    fives: i32,
    pis: i32,
}

impl Factor {
    pub const ONE: Self = Self { ratio: Ratio::new_raw(1, 1), twos: 0, fives: 0, pis: 0 };
    pub const PI: Self = Self { pis: 1, ..Self::ONE };

    pub const fn power_of_two(power: i32) -> Self {
        Self { twos: power, ..Self::ONE }
    }

    pub const fn power_of_ten(power: i32) -> Self {
        Self { twos: power, fives: power, ..Self::ONE }
    }

    /// Reads a decimal such as `2.54e-2`, with no rounding.
    pub fn from_decimal(decimal: &str, span: Span) -> Result<Self> {
        let (mantissa, exponent) = decimal.split_once(['e', 'E']).unwrap_or((decimal, "0"));
        let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = format!("{whole}{places}");
        let significant = digits.trim_end_matches('0');
        if significant.is_empty() {
            return Err(Error::new(span, "a factor cannot be zero"));
        }
        let factor = || {
            let shift = i16::try_from(whole.len() as i64 - significant.len() as i64).ok()?;
            let power = i32::from(exponent.parse::<i16>().ok()?) + i32::from(shift);
            Self::whole(significant.parse().ok()?).times_power(Self::power_of_ten(power), 1)
        };
        factor().ok_or_else(|| Error::new(span, PAST_LIMIT))
    }

    fn whole(number: u128) -> Self {
        let twos = number.trailing_zeros();
        let mut rest = number >> twos;
        let mut fives = 0;
        while rest % 5 == 0 {
            rest /= 5;
            fives += 1;
        }
        Self { ratio: rest.into(), twos: twos as i32, fives, pis: 0 }
    }

    /// `self × other^power`, if it can be held.
    pub fn times_power(self, other: Self, power: i32) -> Option<Self> {
        let step = if power < 0 { other.ratio.recip() } else { other.ratio };
        let product = Self {
            ratio: (0..power.abs()).try_fold(self.ratio, |ratio, _| ratio.checked_mul(&step))?,
            twos: self.twos + other.twos * power,
            fives: self.fives + other.fives * power,
            pis: self.pis + other.pis * power,
        };
        product.within(MAX_STEP_MAGNITUDE)
    }

    /// This factor, if it may be the size of a unit.
    pub fn as_size(self) -> Option<Self> {
        self.within(MAX_MAGNITUDE)
    }

    fn within(self, limit: f64) -> Option<Self> {
        let powers = [(2.0, self.twos), (5.0, self.fives), (PI, self.pis)];
        let magnitudes = powers.map(|(base, power)| base.log10() * f64::from(power));
        let magnitude = self.ratio_as_float().log10() + magnitudes.iter().sum::<f64>();
        // Powers that cancel each other must not grow until they overflow.
        let is_bounded = magnitudes.iter().all(|part| part.abs() < 1e4);
        (is_bounded && magnitude.abs() <= limit + 1e-9).then_some(self)
    }

    fn ratio_as_float(self) -> f64 {
        *self.ratio.numer() as f64 / *self.ratio.denom() as f64
    }
}

/// For docs: `1e3`, `2^10`, or a float near it.
impl Display for Factor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { twos, fives, pis, .. } = *self;
        if *self == Self::power_of_ten(twos) {
            write!(f, "1e{twos}")
        } else if *self == Self::power_of_two(twos) {
            write!(f, "2^{twos}")
        } else {
            (self.ratio_as_float() * PI.powi(pis) * 2_f64.powi(twos) * 5_f64.powi(fives)).fmt(f)
        }
    }
}

impl ToTokens for Factor {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let numerator = Literal::u128_unsuffixed(*self.ratio.numer());
        let denominator = Literal::u128_unsuffixed(*self.ratio.denom());
        let [twos, fives, pis] = [self.twos, self.fives, self.pis].map(Literal::i32_unsuffixed);
        tokens.extend(quote! {
            __p::Factor::from_parts(#numerator, #denominator, #twos, #fives, #pis)
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decimal(text: &str) -> Result<Factor> {
        Factor::from_decimal(text, Span::call_site())
    }

    #[test]
    fn a_decimal_is_read_exactly() {
        // 0.3048 = 3048 / 10⁴ = 381 × 2³ / (2⁴ × 5⁴)
        let foot = Factor { ratio: 381.into(), twos: -1, fives: -4, pis: 0 };
        for text in ["0.3048", "3048e-4", "30.4800E-2"] {
            assert_eq!(decimal(text).unwrap(), foot, "{text}");
        }
    }

    #[test]
    fn zeros_take_up_no_digits() {
        assert_eq!(decimal(&format!("1{}", "0".repeat(60))).unwrap(), Factor::power_of_ten(60));
    }

    #[test]
    fn zero_and_sizes_past_the_limit_are_refused() {
        assert_eq!(decimal("0.00").unwrap_err().to_string(), "a factor cannot be zero");
        for text in ["1e1001", "1e99999999999", &"7".repeat(40)] {
            assert_eq!(decimal(text).unwrap_err().to_string(), PAST_LIMIT, "{text}");
        }
        assert!(decimal("1e300").unwrap().as_size().is_some());
        assert!(decimal("1e-301").unwrap().as_size().is_none());
    }

    #[test]
    fn a_product_is_in_lowest_terms() {
        let quotient = decimal("18").unwrap().times_power(decimal("6").unwrap(), -2);
        assert_eq!(quotient, Some(Factor::power_of_two(-1)));
    }

    #[test]
    fn it_prints_in_its_shortest_form() {
        let factors = [Factor::power_of_ten(-3), Factor::power_of_two(10), decimal("12").unwrap()];
        assert_eq!(factors.map(|factor| factor.to_string()), ["1e-3", "2^10", "12"]);
    }
}
