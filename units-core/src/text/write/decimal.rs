//! A float's leading digits, and the float of a short decimal, with no text between.

use crate::exact::wide::Wide;

/// The most fives that a `u64` holds, and one.
const STRIDE: i32 = 28;
/// Enough strides to pass the least float with all its digits.
const STRIDES: i32 = 13;

/// Each power of five within one stride.
static FINE: [u64; STRIDE as usize] = {
    let mut powers = [1; STRIDE as usize];
    let mut index = 1;
    while index < powers.len() {
        powers[index] = 5 * powers[index - 1];
        index += 1;
    }
    powers
};

/// Five to the power of each whole number of strides, from `-STRIDES` on.
static COARSE: [Wide; 2 * STRIDES as usize] = {
    let mut powers = [Wide::of(1); 2 * STRIDES as usize];
    let mut index = 0;
    while index < powers.len() {
        let power = (index as i32 - STRIDES) * STRIDE;
        powers[index] = Wide::of(5).powi(power).over(Wide::of(5).powi(-power));
        index += 1;
    }
    powers
};

/// The powers of ten that an `f64` holds exactly.
pub(super) static TENS: [f64; 23] = {
    let mut powers = [1.0; 23];
    let mut index = 1;
    while index < powers.len() {
        powers[index] = 10.0 * powers[index - 1];
        index += 1;
    }
    powers
};

/// For a power from 0 to 19.
#[inline]
fn ten_to_the(power: i32) -> u64 {
    FINE[power as usize] << power
}

/// `digits × 10^ten`. Its methods need `digits` that are not zero.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    pub(super) digits: u64,
    pub(super) ten: i32,
}

impl Decimal {
    /// The nearest `f64`. One operation on two exact floats rounds once, and takes a third of the
    /// time of the long way.
    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        match TENS.get(self.ten.unsigned_abs() as usize).filter(|_| self.digits < 1 << 53) {
            Some(power) if self.ten < 0 => self.digits as i64 as f64 / power,
            Some(power) => self.digits as i64 as f64 * power,
            None => self.to_wide().to_f64(),
        }
    }

    /// The nearest `f32`.
    #[inline]
    pub(super) fn to_f32(self) -> f32 {
        let wide = self.to_f64();
        // Rounding twice goes wrong only half way between two `f32`s, where 28 bits are zeros.
        if wide.to_bits() << 36 == 0 && f64::from(wide as f32) != wide {
            return self.to_wide().to_f32();
        }
        wide as f32
    }

    /// Right to 111 bits, and exact where a tie could be: a decimal half way between two floats, or a
    /// float half way between two decimals.
    #[inline]
    fn to_wide(self) -> Wide {
        let from_least = (self.ten + STRIDES * STRIDE) as usize;
        let fine = FINE[from_least % STRIDE as usize];
        let mut fives = Wide::of(u128::from(self.digits) * u128::from(fine));
        if !(0..STRIDE).contains(&self.ten) {
            // The product is cut off a little short, which rounding its last bits away makes good.
            let product = fives.times(COARSE[from_least / STRIDE as usize]);
            fives = Wide::of((product.mantissa >> 15).div_ceil(2));
            fives.exponent += product.exponent + 16;
        }
        Wide { exponent: fives.exponent + self.ten, ..fives }
    }

    /// The number of its digits.
    pub(super) fn length(self) -> usize {
        self.digits.ilog10() as usize + 1
    }

    #[inline]
    fn without_trailing_zeros(mut self) -> Self {
        for (power, zeros) in [(10_000, 4), (10, 1)] {
            while self.digits % power == 0 {
                self = Self { digits: self.digits / power, ten: self.ten + zeros };
            }
        }
        self
    }
}

/// The leading digits of a float.
#[derive(Clone, Copy)]
pub(super) struct Leading {
    kept: Decimal,
    /// Whether digits that are not zeros may follow.
    pub(super) has_more: bool,
}

impl Leading {
    /// `length` digits of a finite float that is not zero. `length` is at most 17.
    #[inline]
    pub(super) fn of(float: f64, length: i32) -> Self {
        let field = (float.abs().to_bits() >> 52) as i32;
        let mantissa = float.to_bits() & ((1 << 52) - 1) | u64::from(field != 0) << 52;
        let two = field.max(1) - 1075;
        // 78,913 / 2¹⁸ is the logarithm of 2, closely enough for every float.
        let first_place = ((mantissa.ilog2() as i32 + two) * 78_913) >> 18;
        let ten = first_place + 1 - length;
        let scaled = Decimal { digits: mantissa, ten: -ten }.to_wide();
        let fraction_bits = -(scaled.exponent + two) as u32;
        let digits = (scaled.mantissa >> fraction_bits) as u64;
        let has_more = scaled.mantissa.trailing_zeros() < fraction_bits;
        if digits < ten_to_the(length) {
            return Self { kept: Decimal { digits, ten }, has_more };
        }
        // The logarithm was that of the power of two below the float.
        let kept = Decimal { digits: digits / 10, ten: ten + 1 };
        Self { kept, has_more: has_more || digits % 10 != 0 }
    }

    /// The float with ever fewer digits, down to one. No two of them are equal.
    #[inline]
    pub(super) fn roundings(self) -> impl Iterator<Item = Decimal> {
        let mut place = self.kept.ten;
        core::iter::from_fn(move || self.rounded(place + 1).inspect(|found| place = found.ten))
    }

    /// The nearest multiple of `10^place`, with ties to even. It is `None` unless that keeps some of
    /// the digits, and drops some.
    #[inline]
    pub(super) fn rounded(self, place: i32) -> Option<Decimal> {
        let dropped = Some(place - self.kept.ten).filter(|dropped| (1..20).contains(dropped))?;
        let unit = ten_to_the(dropped);
        let count = self.kept.digits / unit;
        let rest = self.kept.digits % unit;
        let goes_up = rest + u64::from(self.has_more || count % 2 == 1) > unit / 2;
        let nearest = Decimal { digits: count + u64::from(goes_up), ten: place };
        (count != 0).then(|| nearest.without_trailing_zeros())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::seeded;
    use proptest::prelude::*;
    use std::format;

    /// Any float, and those with few bits, among which the ties are.
    fn floats() -> impl Strategy<Value = f64> {
        let few_bits = (1..1_u64 << 53, 0..53_u32, -12..12)
            .prop_map(|(bits, cut, two)| (bits >> cut | 1) as f64 * 2_f64.powi(two));
        prop_oneof![(1..f64::INFINITY.to_bits()).prop_map(f64::from_bits), few_bits]
    }

    #[test]
    fn a_decimal_between_two_floats_goes_to_the_even_one() {
        assert_eq!(Decimal { digits: 1, ten: 23 }.to_f64(), 1e23);
        assert_eq!(Decimal { digits: 3_355_445, ten: 1 }.to_f32(), 33_554_448.0);
        assert_eq!(Decimal { digits: 3_355_447, ten: 1 }.to_f32(), 33_554_472.0);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_rounded_float_is_what_formatting_and_parsing_give(float in floats()) {
            let leading = Leading::of(float, 17);
            let first_place = leading.kept.ten + 16;
            for places in 0..16 {
                let found = leading.rounded(first_place - places as i32).unwrap();
                let text = format!("{float:.places$e}");
                assert_eq!(Ok(found.to_f64()), text.parse(), "{text}");
                assert_eq!(Ok(found.to_f32()), text.parse(), "{text}");
            }
            assert!(leading.rounded(first_place + 1).is_none());
        }
    }
}
