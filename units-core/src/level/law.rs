//! How a level follows from its quantity, and from another level of that quantity.

use crate::exact::factor::Factor;
use crate::unit::log_scale::LevelUnit;
use core::f64::consts::{LOG10_2, LOG10_E, PI, SQRT_2};

/// A level is `per_decade × log10(quantity / reference)`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Law {
    pub(crate) reference: Factor,
    pub(crate) per_decade: f64,
}

/// Takes a level under one law to the level of the same quantity under another.
#[derive(Clone, Copy)]
pub(crate) struct Line {
    slope: f64,
    offset: f64,
}

impl Law {
    pub(crate) const fn of<U: LevelUnit>() -> Self {
        Self { reference: U::REFERENCE, per_decade: U::PER_DECADE }
    }

    /// An order among laws, by which both sides of a comparison choose the same one.
    pub(super) const fn precedes(self, other: Self) -> bool {
        if self.per_decade == other.per_decade {
            log10(self.reference) <= log10(other.reference)
        } else {
            self.per_decade > other.per_decade
        }
    }

    /// The size of the numbers whose rounding shows in a level, however near zero that is.
    pub(super) const fn rounding_scale(self, other: Self) -> f64 {
        let (first, second) = if self.precedes(other) { (self, other) } else { (other, self) };
        first.per_decade.abs() + Line::between(second, first).offset.abs()
    }
}

impl Line {
    pub(crate) const fn between(from: Law, to: Law) -> Self {
        let decades = log10(from.reference.over(to.reference));
        Self { slope: to.per_decade / from.per_decade, offset: to.per_decade * decades }
    }

    #[inline(always)]
    pub(crate) const fn apply(self, level: f64) -> f64 {
        // Adding an offset of zero would take the sign from `-0.0`.
        if self.offset == 0.0 { level * self.slope } else { level * self.slope + self.offset }
    }
}

/// The logarithm of a factor, which is whole for a power of ten. The floats' own is not `const`.
pub(super) const fn log10(factor: Factor) -> f64 {
    let Factor { numerator, denominator, two, five, pi, .. } = factor;
    let rest =
        (two - five) as f64 * LOG10_2 + log10_of_normal(numerator as f64 / denominator as f64);
    five as f64 + (rest + pi as f64 * log10_of_normal(PI))
}

/// For a positive float that is neither subnormal nor infinite.
const fn log10_of_normal(number: f64) -> f64 {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let bits = number.to_bits();
    let mut twos = (bits >> FRACTION_BITS) as i32 - (f64::MAX_EXP - 1);
    let mut near_one = f64::from_bits(bits & ((1 << FRACTION_BITS) - 1) | 1.0_f64.to_bits());
    if near_one > SQRT_2 {
        near_one /= 2.0;
        twos += 1;
    }
    // ln x = 2 (z + z³/3 + z⁵/5 + …). Here z² < 0.03, so twelve terms fill an `f64`.
    let z = (near_one - 1.0) / (near_one + 1.0);
    let mut series = 0.0;
    let mut term = 12;
    while term > 0 {
        series = series * z * z + 1.0 / (2 * term - 1) as f64;
        term -= 1;
    }
    twos as f64 * LOG10_2 + 2.0 * z * series * LOG10_E
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::seeded;
    use proptest::prelude::*;

    #[test]
    fn a_power_of_ten_has_a_whole_logarithm() {
        for power in -300..=300 {
            assert_eq!(log10(Factor::ten_to_the(power)), f64::from(power));
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_logarithm_of_a_factor_is_that_of_its_float(
            numerator in 1..u128::from(u64::MAX),
            denominator in 1..1000_u128,
            ten in -30..30,
            pi in -2..3,
        ) {
            let ratio = Factor::whole(numerator).over(Factor::whole(denominator));
            let factor = ratio.times(Factor::from_parts(1, 1, ten, ten, pi));
            assert!((log10(factor) - factor.to_f64().log10()).abs() < 2e-14);
        }
    }
}
