//! A positive float with 128 bits of mantissa, from which the nearest `f32` or `f64` can be told.

/// `mantissa × 2^exponent`, with the mantissa's top bit set. Results are cut off, not rounded.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(Debug))]
pub(crate) struct Wide {
    pub(crate) mantissa: u128,
    pub(crate) exponent: i32,
}

const TOP: u128 = 1 << 127;

impl Wide {
    pub(crate) const PI: Self =
        Self { mantissa: 0xC90F_DAA2_2168_C234_C4C6_628B_80DC_1CD1, exponent: -126 };

    /// `whole`, which is not zero.
    #[inline(never)]
    pub(crate) const fn of(whole: u128) -> Self {
        let shift = whole.leading_zeros();
        Self { mantissa: whole << shift, exponent: -(shift as i32) }
    }

    #[inline(never)]
    pub(crate) const fn times(self, other: Self) -> Self {
        const LOW: u128 = u64::MAX as u128;
        let left_high = self.mantissa >> 64;
        let left_low = self.mantissa & LOW;
        let right_high = other.mantissa >> 64;
        let right_low = other.mantissa & LOW;
        let middle = ((left_low * right_low) >> 64)
            + ((left_high * right_low) & LOW)
            + ((left_low * right_high) & LOW);
        let high = left_high * right_high
            + ((left_high * right_low) >> 64)
            + ((left_low * right_high) >> 64)
            + (middle >> 64);
        let exponent = self.exponent + other.exponent + 128;
        if high >= TOP {
            Self { mantissa: high, exponent }
        } else {
            Self { mantissa: high << 1 | (middle >> 63) & 1, exponent: exponent - 1 }
        }
    }

    #[inline(never)]
    pub(crate) const fn over(self, other: Self) -> Self {
        let mut exponent = self.exponent - other.exponent + 1;
        if other.mantissa == TOP {
            return Self { mantissa: self.mantissa, exponent: exponent - 128 };
        }
        let mut rest = self.mantissa;
        let mut carry = false;
        let mut mantissa = 0;
        while mantissa < TOP {
            mantissa <<= 1;
            exponent -= 1;
            if carry || rest >= other.mantissa {
                rest = rest.wrapping_sub(other.mantissa);
                mantissa |= 1;
            }
            carry = rest >= TOP;
            rest <<= 1;
        }
        Self { mantissa, exponent }
    }

    /// `self^power`, or 1 for a power below zero.
    #[inline(never)]
    pub(crate) const fn powi(mut self, mut power: i32) -> Self {
        let mut result = Self::of(1);
        while power > 0 {
            if power & 1 == 1 {
                result = result.times(self);
            }
            self = self.times(self);
            power >>= 1;
        }
        result
    }

    pub(crate) const fn root(self, degree: u32) -> Self {
        let exponent = self.log2().div_euclid(degree as i32) - 127;
        let mut mantissa = TOP;
        let mut bit = TOP >> 1;
        while bit != 0 {
            let power = Self { mantissa: mantissa | bit, exponent }.powi(degree as i32);
            if power.exponent < self.exponent
                || power.exponent == self.exponent && power.mantissa <= self.mantissa
            {
                mantissa |= bit;
            }
            bit >>= 1;
        }
        Self { mantissa, exponent }
    }

    /// The binary logarithm, rounded down.
    pub(crate) const fn log2(self) -> i32 {
        self.exponent + 127
    }

    /// The nearest `f64`, with ties to even.
    pub(crate) const fn to_f64(self) -> f64 {
        f64::from_bits(self.nearest(f64::MANTISSA_DIGITS, f64::MAX_EXP))
    }

    /// The nearest `f32`, with ties to even.
    pub(crate) const fn to_f32(self) -> f32 {
        f32::from_bits(self.nearest(f32::MANTISSA_DIGITS, f32::MAX_EXP) as u32)
    }

    /// The bits of the nearest IEEE 754 float of this format.
    const fn nearest(self, digits: u32, max_exp: i32) -> u64 {
        let biased = self.log2() + max_exp - 1;
        if biased >= 2 * max_exp - 1 {
            return (2 * max_exp as u64 - 1) << (digits - 1);
        }
        let (field, denormal) = if biased > 0 { (biased - 1, 0) } else { (0, 1 - biased) };
        let dropped = 128 - digits + denormal as u32;
        if dropped > 128 {
            return 0;
        }
        let kept = if dropped == 128 { 0 } else { (self.mantissa >> dropped) as u64 };
        let rest = self.mantissa << (128 - dropped);
        let up = rest > TOP || rest == TOP && kept & 1 == 1;
        // The hidden bit, and a carry out of the mantissa, add themselves to the exponent.
        ((field as u64) << (digits - 1)) + kept + up as u64
    }
}

/// `2^power`, for a power that a normal `f64` can hold.
#[inline]
pub(crate) const fn power_of_two(power: i32) -> f64 {
    f64::from_bits(((power + 1023) as u64) << 52)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{agree, of_float, of_wide, pi, power, ratio, seeded, terms};
    use core::ops::Range;
    use num_rational::BigRational;
    use num_traits::ToPrimitive;
    use proptest::prelude::*;

    /// Short mantissas are frequent, since they make the exact results and the ties.
    fn wides(log2: Range<i32>) -> impl Strategy<Value = Wide> {
        (terms(128), log2)
            .prop_map(|(whole, log2)| Wide { exponent: log2 - 127, ..Wide::of(whole) })
    }

    fn scaled(whole: u128, twos: i32) -> Wide {
        let wide = Wide::of(whole);
        Wide { exponent: wide.exponent + twos, ..wide }
    }

    #[track_caller]
    fn assert_cut_from(found: Wide, exact: &BigRational) {
        assert!(found.mantissa >= TOP);
        assert_eq!(ratio(found.mantissa, 1), (exact / power(2, found.exponent)).floor());
    }

    #[test]
    fn pi_has_128_right_bits() {
        assert_cut_from(Wide::PI, &pi());
    }

    #[test]
    fn a_tie_goes_to_the_even_float() {
        assert_eq!(Wide::of((1 << 53) + 1).to_f64(), 9_007_199_254_740_992.0);
        assert_eq!(Wide::of((1 << 53) + 3).to_f64(), 9_007_199_254_740_996.0);
    }

    #[test]
    fn half_of_the_least_float_is_zero_and_more_is_not() {
        assert_eq!(scaled(1, -1075).to_f64(), 0.0);
        assert_eq!(scaled(3, -1076).to_f64(), f64::from_bits(1));
        assert_eq!(scaled(3, -1077).to_f64(), 0.0);
    }

    #[test]
    fn infinity_starts_half_a_place_past_the_largest_float() {
        assert_eq!(scaled((1 << 55) - 3, 969).to_f64(), f64::MAX);
        assert_eq!(scaled((1 << 55) - 2, 969).to_f64(), f64::INFINITY);
        assert_eq!(scaled(3, 1023).to_f64(), f64::INFINITY);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_whole_number_keeps_its_value(whole in terms(128)) {
            assert_eq!(of_wide(Wide::of(whole)), ratio(whole, 1));
        }

        #[test]
        fn a_product_is_cut_off(left in wides(-99..99), right in wides(-99..99)) {
            assert_cut_from(left.times(right), &(of_wide(left) * of_wide(right)));
        }

        #[test]
        fn a_quotient_is_cut_off(left in wides(-99..99), right in wides(-99..99)) {
            assert_cut_from(left.over(right), &(of_wide(left) / of_wide(right)));
        }

        #[test]
        fn a_number_over_itself_is_one(wide in wides(-99..99)) {
            assert_eq!(of_wide(wide.over(wide)), ratio(1, 1));
        }

        #[test]
        fn a_power_loses_few_bits(base in wides(-9..9), exponent in -2..9_i32) {
            let expected = of_wide(base).pow(exponent.max(0));
            assert!(agree(&of_wide(base.powi(exponent)), &expected, 123));
        }

        #[test]
        fn the_power_of_a_root_is_the_number(wide in wides(-99..99), degree in 1..=12) {
            let root = of_wide(wide.root(degree as u32));
            assert!(agree(&root.pow(degree), &of_wide(wide), 122));
        }

        #[test]
        fn the_root_of_a_square_is_exact(whole in terms(64)) {
            assert_eq!(of_wide(Wide::of(whole * whole).root(2)), ratio(whole, 1));
        }

        #[test]
        fn the_f64_is_the_nearest(wide in prop_oneof![wides(-1080..-1015), wides(-9..1030)]) {
            assert_eq!(Some(wide.to_f64()), of_wide(wide).to_f64());
        }

        #[test]
        fn the_f32_is_the_one_that_a_cast_gives(whole in terms(53), twos in -200..130) {
            let wide = scaled(whole, twos);
            assert_eq!(wide.to_f32(), of_wide(wide).to_f64().unwrap() as f32);
        }

        #[test]
        fn a_power_of_two_is_exact(exponent in -1022..=1023) {
            assert_eq!(of_float(power_of_two(exponent)), power(2, exponent));
        }
    }
}
