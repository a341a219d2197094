//! A rational number that is long enough for any conversion whose result fits a primitive.

use crate::exact::big::Big;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::rounding::Rounding;
use crate::exact::wide::Wide;
use core::cmp::Ordering;

type Result<T> = core::result::Result<T, ConversionError>;

/// A signed fraction, not in lowest terms.
#[derive(Clone)]
#[cfg_attr(test, derive(Debug))]
pub struct Exact {
    negative: bool,
    numerator: Big,
    denominator: Big,
    /// Whether π or a root went into it, cut off after 128 bits.
    irrational: bool,
}

fn fits<T>(value: Option<T>) -> Result<T> {
    value.ok_or(ConversionError::Overflow)
}

impl Exact {
    pub(crate) fn whole(negative: bool, magnitude: u128) -> Self {
        Self { negative, numerator: Big::of(magnitude), denominator: Big::of(1), irrational: false }
    }

    pub(crate) fn of_f64(value: f64) -> Result<Self> {
        if !value.is_finite() {
            return Err(ConversionError::NotFinite);
        }
        let field = (value.to_bits() >> 52 & 0x7FF) as i32;
        let fraction = value.to_bits() % (1 << 52);
        let mantissa = if field == 0 { fraction << 1 } else { fraction | 1 << 52 };
        let two = if mantissa == 0 { 0 } else { field - 1075 };
        Self::whole(value.is_sign_negative(), mantissa.into()).times_power(2, two)
    }

    /// `self × 10 + digit`, for a whole number.
    #[inline(never)]
    pub(crate) fn push_digit(self, digit: u8) -> Result<Self> {
        let numerator =
            self.numerator.times_power(10, 1).and_then(|ten| ten.plus(&Big::of(digit.into())));
        Ok(Self { numerator: fits(numerator)?, ..self })
    }

    #[inline(never)]
    pub(crate) fn times_power(self, base: u128, power: i32) -> Result<Self> {
        Ok(Self {
            numerator: fits(self.numerator.times_power(base, power))?,
            denominator: fits(self.denominator.times_power(base, -power))?,
            ..self
        })
    }

    #[inline(never)]
    pub(crate) fn times_ratio(self, numerator: u128, denominator: u128) -> Result<Self> {
        Ok(Self {
            numerator: fits(self.numerator.times(&Big::of(numerator)))?,
            denominator: fits(self.denominator.times(&Big::of(denominator)))?,
            ..self
        })
    }

    #[inline(never)]
    pub(crate) fn times(mut self, factor: Factor) -> Result<Self> {
        if self.numerator.is_zero() {
            return Ok(self);
        }
        self.irrational |= factor.pi != 0 || !factor.exact;
        if factor.pi != 0 {
            let pi = Factor::from_parts(1, 1, 0, 0, factor.pi).to_wide();
            self = self.times_ratio(pi.mantissa, 1)?.times_power(2, pi.exponent)?;
        }
        let scaled = self.times_ratio(factor.numerator, factor.denominator)?;
        scaled.times_power(2, factor.two)?.times_power(5, factor.five)
    }

    pub(crate) fn negated(self) -> Self {
        Self { negative: !self.negative, ..self }
    }

    #[inline(never)]
    pub(crate) fn plus(self, other: &Self) -> Result<Self> {
        let left = fits(self.numerator.times(&other.denominator))?;
        let right = fits(other.numerator.times(&self.denominator))?;
        let (negative, numerator) = match left.compare(&right) {
            _ if self.negative == other.negative => (self.negative, fits(left.plus(&right))?),
            Ordering::Less => (other.negative, right.minus(&left)),
            Ordering::Equal => (false, Big::of(0)),
            Ordering::Greater => (self.negative, left.minus(&right)),
        };
        let denominator = fits(self.denominator.times(&other.denominator))?;
        Ok(Self {
            negative,
            numerator,
            denominator,
            irrational: self.irrational || other.irrational,
        })
    }

    /// Takes a number in one unit to another. Each is given by its factor and its zero.
    #[inline(never)]
    pub(crate) fn rescaled(self, from: (Factor, Offset), to: (Factor, Offset)) -> Result<Self> {
        let mut value = self.times(from.0.over(to.0))?;
        if from.1 != to.1 {
            for (offset, subtracts) in [(from.1, false), (to.1, true)] {
                if let Some(size) = offset.size {
                    let shift =
                        Self::whole(offset.negative != subtracts, 1).times(size.over(to.0))?;
                    value = value.plus(&shift)?;
                }
            }
        }
        Ok(value)
    }

    pub(crate) fn sign(&self) -> Ordering {
        match self.negative {
            _ if self.numerator.is_zero() => Ordering::Equal,
            true => Ordering::Less,
            false => Ordering::Greater,
        }
    }

    /// The binary logarithm of the size, to within 1.
    pub(crate) fn rough_log2(&self) -> i32 {
        self.numerator.bits() - self.denominator.bits()
    }

    /// The numerator and the denominator of the size, if it is rational and both fit.
    pub(crate) fn to_short_terms(&self) -> Option<(u128, u128)> {
        self.numerator.to_u128().zip(self.denominator.to_u128()).filter(|_| !self.irrational)
    }

    /// The whole part of the size, and how its fraction compares with a half, if it has one.
    #[inline]
    pub(crate) fn truncate(self) -> Result<(u128, Option<Ordering>)> {
        let (whole, rest) = fits(self.numerator.divide(&self.denominator))?;
        let is_whole = rest.is_zero() && (!self.irrational || whole == 0);
        Ok((whole, (!is_whole).then(|| rest.compare(&self.denominator.minus(&rest)))))
    }

    /// The sign and the magnitude of a whole number.
    #[inline(never)]
    pub(crate) fn round(self, rounding: Rounding) -> Result<(bool, u128)> {
        let negative = self.negative;
        let (whole, fraction) = self.truncate()?;
        let Some(fraction) = fraction else { return Ok((negative, whole)) };
        let up = rounding.goes_up(negative, whole % 2 == 1, fraction);
        let up = up.ok_or(ConversionError::Inexact)?;
        Ok((negative, fits(whole.checked_add(up.into()))?))
    }

    /// Rounds to a float with `digits` bits of mantissa and the exponent range `max_exp`. The
    /// result is an `f64` that the narrower type holds exactly.
    #[inline(never)]
    pub(crate) fn to_float(&self, digits: u32, max_exp: i32, rounding: Rounding) -> Result<f64> {
        let mut log2 = self.rough_log2();
        let near_one = self.clone().times_power(2, -log2)?;
        log2 -= i32::from(near_one.numerator.compare(&near_one.denominator).is_lt());
        let last_place = log2.max(2 - max_exp) + 1 - digits as i32;
        let (negative, mantissa) = self.clone().times_power(2, -last_place)?.round(rounding)?;
        let magnitude = if mantissa == 0 {
            0.0
        } else {
            let wide = Wide::of(mantissa);
            let wide = Wide { exponent: wide.exponent + last_place, ..wide };
            fits((wide.log2() < max_exp).then(|| wide.to_f64()))?
        };
        Ok(if negative { -magnitude } else { magnitude })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{
        factor, factors, of_factor, of_float, pi, power, ratio, restated, rounded, roundings,
        seeded, units,
    };
    use num_bigint::BigInt;
    use num_rational::BigRational;
    use num_traits::{ToPrimitive, Zero};
    use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
    use proptest::prelude::*;

    const PI: Factor = Factor::from_parts(1, 1, 0, 0, 1);

    fn value(exact: &Exact) -> BigRational {
        let size = ratio(exact.numerator.to_oracle(), exact.denominator.to_oracle());
        if exact.negative { -size } else { size }
    }

    fn fraction(numerator: i64, denominator: u64) -> Exact {
        let whole = Exact::whole(numerator < 0, numerator.unsigned_abs().into());
        whole.times_ratio(1, denominator.into()).unwrap()
    }

    /// Short terms are frequent, since they make the ties, the zeros and the whole numbers.
    fn fractions() -> impl Strategy<Value = Exact> {
        let terms = prop_oneof![(-9..9_i64, 1..5_u64), (any::<i64>(), 1..u64::MAX)];
        terms.prop_map(|(numerator, denominator)| fraction(numerator, denominator))
    }

    fn whole(exact: Exact, rounding: Rounding) -> Result<BigInt> {
        let (negative, size) = exact.round(rounding)?;
        Ok(if negative { -BigInt::from(size) } else { size.into() })
    }

    fn to_f64(exact: &Exact, rounding: Rounding) -> Result<f64> {
        exact.to_float(f64::MANTISSA_DIGITS, f64::MAX_EXP, rounding)
    }

    #[test]
    fn infinity_and_nan_have_no_exact_form() {
        for float in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
            assert_eq!(Exact::of_f64(float).err(), Some(ConversionError::NotFinite));
        }
    }

    #[test]
    fn a_number_past_the_limbs_overflows() {
        for ten in [-1000, 1000] {
            assert_eq!(fraction(1, 1).times_power(10, ten).err(), Some(ConversionError::Overflow));
        }
    }

    #[test]
    fn zero_takes_any_factor() {
        let product = fraction(0, 1).times(Factor::from_parts(1, 1, -9000, 0, 1)).unwrap();
        assert_eq!(whole(product, Rounding::Exact), Ok(0.into()));
    }

    #[test]
    fn a_multiple_of_pi_has_36_digits() {
        let product = Exact::whole(false, 10_u128.pow(36)).times(PI).unwrap();
        let expected = (pi() * power(10, 36)).floor().to_integer();
        assert_eq!(whole(product, Rounding::Floor), Ok(expected));
    }

    #[test]
    fn an_irrational_number_is_never_whole() {
        // Each has a cut-off form that is whole.
        let turns = Exact::whole(false, 1 << 126).times(PI).unwrap();
        let root = fraction(1, 1).times(Factor { exact: false, ..factor(3, 1) }).unwrap();
        let sum = fraction(1, 1).plus(&root).unwrap();
        for exact in [turns, root, sum] {
            assert_eq!(exact.round(Rounding::Exact), Err(ConversionError::Inexact));
        }
    }

    #[test]
    fn an_irrational_number_less_itself_is_zero() {
        let turn = fraction(-2, 1).times(PI).unwrap();
        let difference = turn.clone().plus(&turn.negated()).unwrap();
        assert_eq!(difference.round(Rounding::Exact), Ok((false, 0)));
    }

    #[test]
    fn rounding_up_past_128_bits_overflows() {
        let exact = Exact::whole(false, u128::MAX).plus(&fraction(1, 2)).unwrap();
        assert_eq!(exact.clone().round(Rounding::Floor), Ok((false, u128::MAX)));
        assert_eq!(exact.round(Rounding::Ceiling), Err(ConversionError::Overflow));
    }

    #[test]
    fn a_result_past_the_largest_float_overflows() {
        let exact = Exact::of_f64(f64::MAX).unwrap().plus(&fraction(1, 1)).unwrap();
        assert_eq!(to_f64(&exact, Rounding::Nearest), Ok(f64::MAX));
        assert_eq!(to_f64(&exact, Rounding::Ceiling), Err(ConversionError::Overflow));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_float_keeps_its_value(float in POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO) {
            assert_eq!(value(&Exact::of_f64(float).unwrap()), of_float(float));
        }

        #[test]
        fn a_float_comes_back_bit_for_bit(float in POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO) {
            let back = to_f64(&Exact::of_f64(float).unwrap(), Rounding::Exact);
            assert_eq!(back.map(f64::to_bits), Ok(float.to_bits()));
        }

        #[test]
        fn digits_make_the_number(digits in "[0-9]{1,90}") {
            let push = |exact: Exact, digit| exact.push_digit(digit - b'0');
            let exact = digits.bytes().try_fold(fraction(0, 1), push).unwrap();
            assert_eq!(value(&exact), digits.parse().unwrap());
        }

        #[test]
        fn sums_are_exact(left in fractions(), right in fractions()) {
            let expected = value(&left) + value(&right);
            assert_eq!(value(&left.plus(&right).unwrap()), expected);
        }

        #[test]
        fn a_rational_factor_multiplies_exactly(exact in fractions(), factor in factors(128)) {
            let expected = value(&exact) * of_factor(factor);
            assert_eq!(value(&exact.times(factor).unwrap()), expected);
        }

        #[test]
        fn the_sign_of_a_negation_is_the_opposite(exact in fractions()) {
            let expected = BigRational::zero().cmp(&value(&exact));
            assert_eq!(exact.negated().sign(), expected);
        }

        #[test]
        fn rescaling_is_exact(exact in fractions(), from in units(20), to in units(20)) {
            let expected = restated(value(&exact), from, to);
            assert_eq!(value(&exact.rescaled(from, to).unwrap()), expected);
        }

        #[test]
        fn each_rounding_gives_its_whole_number(exact in fractions(), rounding in roundings()) {
            let expected = rounded(&value(&exact), rounding);
            assert_eq!(whole(exact, rounding), expected);
        }

        #[test]
        fn the_nearest_float_is_found(exact in fractions(), two in prop_oneof![-1090..-1000, -9..900]) {
            let exact = exact.times_power(2, two).unwrap();
            assert_eq!(to_f64(&exact, Rounding::Nearest).ok(), value(&exact).to_f64());
        }

        #[test]
        fn floor_and_ceiling_are_the_floats_on_either_side(exact in fractions()) {
            let floor = to_f64(&exact, Rounding::Floor).unwrap();
            let ceiling = to_f64(&exact, Rounding::Ceiling).unwrap();
            assert!(of_float(floor) <= value(&exact) && value(&exact) <= of_float(ceiling));
            let is_float = of_float(floor) == value(&exact);
            assert_eq!(floor.to_bits().abs_diff(ceiling.to_bits()), u64::from(!is_float));
        }

        #[test]
        fn the_nearest_f32_is_the_one_that_a_cast_gives(float in -9.0..9.0, two in -160..120) {
            let float = float * power(2, two).to_f64().unwrap();
            let exact = Exact::of_f64(float).unwrap();
            let found = exact.to_float(f32::MANTISSA_DIGITS, f32::MAX_EXP, Rounding::Nearest);
            assert_eq!(found, Ok(f64::from(float as f32)));
        }
    }
}
