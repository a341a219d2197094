//! The power of a base or of a unit.

use num_rational::Ratio;
use num_traits::{CheckedDiv, ToPrimitive};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::fmt::{self, Display};
use std::ops::Neg;

pub const PAST_LIMIT: &str =
    "this exponent is past the limit: it must be a multiple of 1/12 from -16 to 16";

/// A multiple of 1/12 from -16 to 16.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Exponent(Ratio<i64>);

impl Exponent {
    pub const ZERO: Self = Self::whole(0);
    pub const ONE: Self = Self::whole(1);

    pub const fn whole(number: i8) -> Self {
        Self(Ratio::new_raw(number as i64, 1))
    }

    pub fn new(ratio: Ratio<i64>) -> Option<Self> {
        let is_twelfths = 12 % ratio.denom() == 0;
        (is_twelfths && ratio.numer().abs() <= 16 * ratio.denom()).then_some(Self(ratio))
    }

    /// The quotient of two decimals, such as `-1` and `0.5`.
    pub fn from_decimals(numerator: &str, denominator: &str) -> Option<Self> {
        // Quarters are the only twelfths that a decimal can write, and a float holds them exactly.
        let quarters = |decimal: &str| {
            let quarters = decimal.parse::<f64>().ok()? * 4.0;
            let whole = quarters.to_i32().filter(|_| quarters.fract() == 0.0)?;
            Some(Ratio::from(i64::from(whole)))
        };
        Self::new(quarters(numerator)?.checked_div(&quarters(denominator)?)?)
    }

    pub fn times(self, other: Self) -> Option<Self> {
        Self::new(self.0 * other.0)
    }

    /// `self + term × power`. Only the result is held to the limit.
    pub fn plus_multiple(self, term: Self, power: Self) -> Option<Self> {
        Self::new(self.0 + term.0 * power.0)
    }

    pub fn is_zero(self) -> bool {
        *self.0.numer() == 0
    }

    pub fn is_negative(self) -> bool {
        *self.0.numer() < 0
    }

    pub fn to_whole(self) -> Option<i32> {
        self.0.is_integer().then_some(*self.0.numer() as i32)
    }

    /// The form in which `units-core` holds an exponent.
    pub fn twelfths(self) -> i16 {
        (self.0.numer() * 12 / self.0.denom()) as i16
    }

    /// `numerator, denominator`, as the arguments of a type or a function.
    pub fn arguments(self) -> TokenStream {
        let numerator = Literal::i64_unsuffixed(*self.0.numer());
        let denominator = Literal::i64_unsuffixed(*self.0.denom());
        quote!(#numerator, #denominator)
    }
}

impl Neg for Exponent {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// What follows a symbol: nothing, `^2` or `^(1/2)`.
impl Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_whole() {
            Some(1) => Ok(()),
            Some(whole) => write!(f, "^{whole}"),
            None => write!(f, "^({}/{})", self.0.numer(), self.0.denom()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn twelfths(numerator: &str, denominator: &str) -> Option<i16> {
        Exponent::from_decimals(numerator, denominator).map(Exponent::twelfths)
    }

    #[test]
    fn decimals_and_fractions_give_twelfths() {
        assert_eq!(twelfths("-0.25", "1"), Some(-3));
        assert_eq!(twelfths("5", "6"), Some(10));
        assert_eq!(twelfths("-16", "1"), Some(-192));
    }

    #[test]
    fn what_is_past_the_limit_is_refused() {
        for (numerator, denominator) in
            [("193", "12"), ("1", "5"), ("0.1", "1"), ("1", "0"), ("1e99", "1")]
        {
            assert_eq!(twelfths(numerator, denominator), None, "{numerator}/{denominator}");
        }
    }

    #[test]
    fn only_the_result_of_a_sum_is_limited() {
        let sum = Exponent::whole(-10).plus_multiple(Exponent::whole(10), Exponent::whole(2));
        assert_eq!(sum, Some(Exponent::whole(10)));
    }

    #[test]
    fn it_prints_as_it_is_written_after_a_symbol() {
        let half = Exponent::from_decimals("-1", "2").unwrap();
        let printed = [Exponent::ONE, Exponent::whole(-2), half].map(|power| format!("s{power}"));
        assert_eq!(printed, ["s", "s^-2", "s^(-1/2)"]);
    }
}
