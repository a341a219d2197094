//! A positive float with 128 bits of mantissa, from which the nearest `f32` or `f64` can be told.

/// `mantissa × 2^exponent`, with the mantissa's top bit set. Results are cut off, not rounded.
#[derive(Clone, Copy)]
pub(crate) struct Wide {
    pub(crate) mantissa: u128,
    pub(crate) exponent: i32,
}

const TOP: u128 = 1 << 127;

impl Wide {
    pub(crate) const PI: Self =
        Self { mantissa: 0xC90F_DAA2_2168_C234_C4C6_628B_80DC_1CD1, exponent: -126 };

    /// `whole`, which is not zero.
    pub(crate) const fn of(whole: u128) -> Self {
        let shift = whole.leading_zeros();
        Self { mantissa: whole << shift, exponent: -(shift as i32) }
    }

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
