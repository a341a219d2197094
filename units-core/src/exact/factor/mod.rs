//! The exact size of a unit.

mod display;

use crate::exact::natural::{div_rem, product, reduced, times_power, whole_root};
use crate::exact::wide::{Wide, power_of_two};

/// The size of a unit in stored units: a ratio × 10ᵏ × πⁿ, with no rounding.
///
/// Two results have no such form here: a root that is irrational, and a ratio whose terms pass 38
/// digits. They are held to about 36 digits, and [`is_exact`](Self::is_exact) says so.
///
/// ```
/// use units_si::Unit;
/// use units_si::units::{deg, ft};
///
/// assert_eq!(ft::FACTOR.to_ratio(), Some((381, 1250)));
/// assert_eq!(ft::FACTOR.to_f64(), 0.3048);
/// assert_eq!(deg::FACTOR.to_string(), "1/180*pi");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Factor {
    // In lowest terms, and with no 2 or 5 left in either, so that equal factors have equal fields.
    pub(crate) numerator: u128,
    pub(crate) denominator: u128,
    pub(crate) two: i32,
    pub(crate) five: i32,
    pub(crate) pi: i32,
    pub(crate) exact: bool,
}

impl Factor {
    /// The factor of a stored unit.
    pub const ONE: Self = Self::from_parts(1, 1, 0, 0, 0);

    /// Takes the fields as they are. `unit!` has reduced them already.
    #[doc(hidden)]
    #[must_use]
    pub const fn from_parts(
        numerator: u128,
        denominator: u128,
        two: i32,
        five: i32,
        pi: i32,
    ) -> Self {
        Self { numerator, denominator, two, five, pi, exact: true }
    }

    /// The factor `whole`, which is not zero.
    #[inline(never)]
    pub(crate) const fn whole(whole: u128) -> Self {
        let two = whole.trailing_zeros();
        let mut rest = whole >> two;
        let mut five = 0;
        while let (fifth, 0) = div_rem(rest, 5) {
            rest = fifth;
            five += 1;
        }
        Self::from_parts(rest, 1, two as i32, five, 0)
    }

    pub(crate) const fn ten_to_the(power: i32) -> Self {
        Self::from_parts(1, 1, power, power, 0)
    }

    /// Whether nothing was rounded.
    #[must_use]
    pub const fn is_exact(self) -> bool {
        self.exact
    }

    /// The nearest `f64`.
    #[must_use]
    pub const fn to_f64(self) -> f64 {
        // One division of two floats that are exact rounds once, and is the common case.
        if self.exact && self.pi == 0 && self.two.unsigned_abs() < 900 {
            let (numerator, denominator) = self.odd_terms();
            if numerator < 1 << 53 && denominator < 1 << 53 {
                return numerator as i64 as f64 / denominator as i64 as f64
                    * power_of_two(self.two);
            }
        }
        self.to_wide().to_f64()
    }

    /// The numerator and the denominator with their fives multiplied in. One that is too long is
    /// `u64::MAX`.
    #[inline]
    const fn odd_terms(self) -> (u64, u64) {
        #[cfg_attr(not(feature = "std"), inline(never))]
        const fn term(rest: u128, fives: i32) -> u64 {
            if rest > u64::MAX as u128 {
                return u64::MAX;
            }
            let fives = if fives > 0 { fives as u32 } else { 0 };
            (rest as u64).saturating_mul(5_u64.saturating_pow(fives))
        }
        (term(self.numerator, self.five), term(self.denominator, -self.five))
    }

    /// The numerator and denominator in lowest terms, or `None` if the factor is irrational or
    /// they do not fit.
    #[must_use]
    pub const fn to_ratio(self) -> Option<(u128, u128)> {
        const fn term(rest: u128, twos: i32, fives: i32) -> Option<u128> {
            let Some(with_twos) = times_power(rest, 2, twos) else { return None };
            times_power(with_twos, 5, fives)
        }
        let numerator = term(self.numerator, self.two, self.five);
        let denominator = term(self.denominator, -self.two, -self.five);
        match (numerator, denominator) {
            (Some(numerator), Some(denominator)) if self.exact && self.pi == 0 => {
                Some((numerator, denominator))
            }
            _ => None,
        }
    }

    /// The factor `1 / self`.
    #[must_use]
    #[cfg_attr(feature = "std", inline)]
    pub const fn recip(self) -> Self {
        Self {
            numerator: self.denominator,
            denominator: self.numerator,
            two: -self.two,
            five: -self.five,
            pi: -self.pi,
            exact: self.exact,
        }
    }

    #[inline]
    pub(crate) const fn is_whole(self) -> bool {
        self.exact && self.denominator == 1 && self.two >= 0 && self.five >= 0 && self.pi == 0
    }

    #[inline]
    pub(crate) const fn power_of_ten(&self) -> Option<i32> {
        let is_twos_and_fives =
            self.numerator | self.denominator == 1 && self.pi == 0 && self.exact;
        if is_twos_and_fives && self.two == self.five { Some(self.two) } else { None }
    }

    /// `==` as one function, since each copy of it is long on a 32-bit processor.
    #[inline(never)]
    pub(crate) fn equals(&self, other: &Self) -> bool {
        self == other
    }

    pub(crate) const fn is_one(self) -> bool {
        self.is_whole() && self.recip().is_whole()
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn times(self, other: Self) -> Self {
        let two = self.two + other.two;
        let five = self.five + other.five;
        let pi = self.pi + other.pi;
        let exact = self.exact && other.exact;
        // Division of `u128`s is slow, and most factors need none.
        if self.numerator | self.denominator == 1 {
            return Self { two, five, pi, exact, ..other };
        }
        if other.numerator | other.denominator == 1 {
            return Self { two, five, pi, exact, ..self };
        }
        self.times_terms(other, Self { two, five, pi, exact, ..Self::ONE })
    }

    /// The product, whose `powers` are known.
    #[inline(never)]
    const fn times_terms(self, other: Self, powers: Self) -> Self {
        let (first_above, second_below) = reduced(self.numerator, other.denominator);
        let (second_above, first_below) = reduced(other.numerator, self.denominator);
        let numerator = product(first_above, second_above);
        let denominator = product(first_below, second_below);
        let (Some(numerator), Some(denominator)) = (numerator, denominator) else {
            return Self::approximately(self.to_wide().times(other.to_wide()));
        };
        Self { numerator, denominator, ..powers }
    }

    /// Checks a definition that names units of other tables, whose sizes `unit!` cannot see.
    #[doc(hidden)]
    #[must_use]
    #[track_caller]
    pub const fn within_limit(self) -> Self {
        assert!(
            self.rough_log2().abs() <= 1000,
            "this factor is past the limit: it must be from 1e-300 to 1e300"
        );
        self
    }

    pub(crate) const fn over(self, other: Self) -> Self {
        self.times(other.recip())
    }

    /// `self^(power / degree)`
    #[doc(hidden)]
    #[must_use]
    #[inline(never)]
    pub const fn raised(self, power: i32, degree: u32) -> Self {
        let root = self.root(degree);
        let base = if power < 0 { root.recip() } else { root };
        let mut result = Self::ONE;
        let mut remaining = power.unsigned_abs();
        while remaining > 0 {
            result = result.times(base);
            remaining -= 1;
        }
        result
    }

    const fn root(self, degree: u32) -> Self {
        if degree == 1 {
            return self;
        }
        match self.exact_root(degree) {
            Some(root) => root,
            None => Self::approximately(self.to_wide().root(degree)),
        }
    }

    const fn exact_root(self, degree: u32) -> Option<Self> {
        let by = degree as i32;
        if !self.exact || self.two % by != 0 || self.five % by != 0 || self.pi % by != 0 {
            return None;
        }
        let Some(numerator) = whole_root(self.numerator, degree) else { return None };
        let Some(denominator) = whole_root(self.denominator, degree) else { return None };
        Some(Self::from_parts(numerator, denominator, self.two / by, self.five / by, self.pi / by))
    }

    const fn approximately(value: Wide) -> Self {
        let whole = Self::whole(value.mantissa);
        Self { two: whole.two + value.exponent, exact: false, ..whole }
    }

    #[inline(never)]
    pub(crate) const fn to_wide(self) -> Wide {
        // One division at the end, so that a result that a `Wide` can hold comes out exactly.
        const fn term(rest: u128, fives: i32, pis: i32) -> Wide {
            Wide::of(rest).times(Wide::of(5).powi(fives)).times(Wide::PI.powi(pis))
        }
        let numerator = term(self.numerator, self.five, self.pi);
        let ratio = numerator.over(term(self.denominator, -self.five, -self.pi));
        Wide { exponent: ratio.exponent + self.two, ..ratio }
    }

    /// The binary logarithm, to within about 2, at little cost.
    pub(crate) const fn rough_log2(self) -> i64 {
        let terms = self.numerator.ilog2() as i64 - self.denominator.ilog2() as i64;
        terms + self.two as i64 + (self.five as i64 * 2322 + self.pi as i64 * 1651) / 1000
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{
        agree, factor, factors, of_factor, of_wide, power, ratio, seeded, ten_to_the, terms,
    };
    use num_traits::{One, ToPrimitive};
    use proptest::prelude::*;

    const PI: Factor = Factor::from_parts(1, 1, 0, 0, 1);

    fn with_pi() -> impl Strategy<Value = Factor> {
        (factors(60), -2..=2).prop_map(|(factor, pi)| Factor { pi, ..factor })
    }

    #[test]
    fn pi_is_neither_a_ratio_nor_whole_nor_a_power_of_ten() {
        assert_eq!(PI.to_ratio(), None);
        assert!(!PI.is_whole());
        assert_eq!(PI.power_of_ten(), None);
    }

    #[test]
    fn a_rounded_factor_is_neither_a_ratio_nor_whole_nor_a_power_of_ten() {
        let rounded = Factor { exact: false, ..Factor::ONE };
        assert_eq!(rounded.to_ratio(), None);
        assert!(!rounded.is_whole());
        assert_eq!(rounded.power_of_ten(), None);
    }

    #[test]
    fn only_a_power_of_ten_gives_its_exponent() {
        assert_eq!(factor(1000, 1).power_of_ten(), Some(3));
        assert_eq!(factor(1, 100).power_of_ten(), Some(-2));
        for other in [factor(20, 1), factor(30, 1), factor(10, 3)] {
            assert_eq!(other.power_of_ten(), None);
        }
    }

    #[test]
    fn an_irrational_root_is_marked_and_has_36_digits() {
        for square in [factor(2, 1), factor(5, 1), factor(3, 1), factor(1, 3), PI] {
            let root = square.raised(1, 2);
            assert!(!root.is_exact());
            assert!(agree(&of_factor(root).pow(2), &of_factor(square), 120));
        }
    }

    #[test]
    fn what_is_made_of_a_rounded_factor_is_rounded() {
        let rounded = Factor { exact: false, ..factor(9, 1) };
        assert!(!rounded.times(factor(7, 1)).is_exact());
        assert!(!Factor::ONE.times(rounded).is_exact());
        assert!(!rounded.recip().is_exact());
        assert!(!rounded.raised(1, 2).is_exact());
    }

    #[test]
    fn pi_becomes_the_float_of_the_standard_library() {
        assert_eq!(PI.to_f64(), core::f64::consts::PI);
    }

    #[test]
    fn a_power_of_two_at_the_end_of_the_floats_is_the_nearest() {
        for two in [-1080, -1074, -1023, -900, 899, 1023, 1024] {
            let factor = Factor::from_parts(3, 7, two, 0, 0);
            assert_eq!(Some(factor.to_f64()), of_factor(factor).to_f64());
        }
    }

    #[test]
    fn the_limit_admits_1e300_and_its_reciprocal() {
        assert_eq!(ten_to_the(300).within_limit(), ten_to_the(300));
        assert_eq!(ten_to_the(-300).within_limit(), ten_to_the(-300));
    }

    #[test]
    #[should_panic(expected = "past the limit")]
    fn the_limit_refuses_a_smaller_factor() {
        let _ = ten_to_the(-302).within_limit();
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_fraction_keeps_its_value(numerator in terms(128), denominator in terms(128)) {
            assert_eq!(of_factor(factor(numerator, denominator)), ratio(numerator, denominator));
        }

        #[test]
        fn equal_fractions_are_equal_factors(
            numerator in terms(60),
            denominator in terms(60),
            common in terms(60),
        ) {
            let expanded = factor(numerator * common, denominator * common);
            assert_eq!(expanded, factor(numerator, denominator));
        }

        #[test]
        fn short_products_are_exact(left in with_pi(), right in with_pi()) {
            let product = left.times(right);
            assert!(product.is_exact());
            assert_eq!(of_factor(product), of_factor(left) * of_factor(right));
        }

        #[test]
        fn a_quotient_undoes_a_product(left in with_pi(), right in with_pi()) {
            assert_eq!(left.times(right).over(right), left);
        }

        #[test]
        fn long_products_have_36_digits(left in factors(128), right in factors(128)) {
            let product = left.times(right);
            let expected = of_factor(left) * of_factor(right);
            assert!(agree(&of_factor(product), &expected, 120));
            assert!(!product.is_exact() || of_factor(product) == expected);
        }

        #[test]
        fn short_powers_are_exact(base in factors(20), exponent in -6..=6) {
            assert_eq!(of_factor(base.raised(exponent, 1)), of_factor(base).pow(exponent));
        }

        #[test]
        fn a_root_undoes_a_power(base in factors(10), pi in -2..=2, degree in 1..=12) {
            let base = Factor { pi, ..base };
            assert_eq!(base.raised(degree, 1).raised(1, degree as u32), base);
        }

        #[test]
        fn the_ratio_is_in_lowest_terms_if_it_fits(base in factors(128), ten in -60..60) {
            for factor in [base, ten_to_the(ten)] {
                let value = of_factor(factor);
                assert_eq!(factor.to_ratio(), value.numer().to_u128().zip(value.denom().to_u128()));
            }
        }

        #[test]
        fn the_float_is_the_nearest(factor in prop_oneof![factors(30), factors(70), with_pi()]) {
            assert_eq!(Some(factor.to_f64()), of_factor(factor).to_f64());
        }

        #[test]
        fn the_wide_form_has_36_digits(factor in with_pi()) {
            assert!(agree(&of_wide(factor.to_wide()), &of_factor(factor), 120));
        }

        #[test]
        fn wholeness_is_that_of_the_value(numerator in 1..16_u128, denominator in 1..16_u128) {
            let value = ratio(numerator, denominator);
            assert_eq!(factor(numerator, denominator).is_whole(), value.is_integer());
            assert_eq!(factor(numerator, denominator).is_one(), value.is_one());
        }

        #[test]
        fn the_rough_logarithm_is_within_two(base in with_pi(), ten in -50..50) {
            let factor = base.times(ten_to_the(ten));
            let error = of_factor(factor) / power(2, factor.rough_log2() as i32);
            assert!(ratio(1, 4) < error && error < ratio(4, 1));
        }
    }
}
