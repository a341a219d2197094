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

/// `digits × 10^ten`, where `digits` is not zero.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    pub(super) digits: u64,
    pub(super) ten: i32,
}

impl Decimal {
    /// This is exact for a `ten` in the first stride, which has every tie that matters: a decimal
    /// half way between two floats, and a float half way between two decimals.
    #[inline]
    pub(super) fn to_wide(self) -> Wide {
        let fine = FINE[self.ten.rem_euclid(STRIDE) as usize];
        let coarse = COARSE[(self.ten.div_euclid(STRIDE) + STRIDES) as usize];
        let fives = Wide::of(u128::from(self.digits) * u128::from(fine)).times(coarse);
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
    has_more: bool,
}

impl Leading {
    /// `length` digits, or one more, of a finite float that is not zero. `length` is at most 17.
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
        Self {
            kept: Decimal { digits: (scaled.mantissa >> fraction_bits) as u64, ten },
            has_more: scaled.mantissa.trailing_zeros() < fraction_bits,
        }
    }

    /// The place of the last digit that is kept.
    pub(super) fn last_place(self) -> i32 {
        self.kept.ten
    }

    /// The nearest multiple of `10^place`, with ties to even. `place` is above the last, and this
    /// gives `None` if it is above the first too.
    #[inline]
    pub(super) fn rounded(self, place: i32) -> Option<Decimal> {
        let dropped = (place - self.kept.ten) as usize;
        let unit = FINE[..20].get(dropped)? << dropped;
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
        assert_eq!(Decimal { digits: 1, ten: 23 }.to_wide().to_f64(), 1e23);
        assert_eq!(Decimal { digits: 3_355_445, ten: 1 }.to_wide().to_f32(), 33_554_448.0);
        assert_eq!(Decimal { digits: 3_355_447, ten: 1 }.to_wide().to_f32(), 33_554_472.0);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_rounded_float_is_what_formatting_and_parsing_give(float in floats()) {
            let leading = Leading::of(float, 17);
            let first_place = leading.last_place() + leading.kept.length() as i32 - 1;
            for places in 0..16 {
                let found = leading.rounded(first_place - places as i32).unwrap().to_wide();
                let text = format!("{float:.places$e}");
                assert_eq!(Ok(found.to_f64()), text.parse(), "{text}");
                assert_eq!(Ok(found.to_f32()), text.parse(), "{text}");
            }
            assert!(leading.rounded(first_place + 1).is_none());
        }
    }
}
