//! Readings on a scale with an offset.

use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::number::constant;
use crate::number::primitive::Primitive;

/// A scale as floats: the stored number is `(reading + zero) × numerator / denominator`.
/// In that order, 32 °F comes out as exactly the stored number of 0 °C.
#[derive(Clone, Copy)]
pub(crate) struct Reading {
    zero: f64,
    numerator: f64,
    denominator: f64,
}

impl Reading {
    pub(crate) const fn of(factor: Factor, offset: Offset) -> Self {
        let zero = match offset.size {
            Some(size) => size.over(factor).to_f64(),
            None => 0.0,
        };
        let (numerator, denominator) = match factor.to_ratio() {
            Some((numerator, denominator))
                if (numerator | denominator) >> f32::MANTISSA_DIGITS == 0 =>
            {
                (numerator as f64, denominator as f64)
            }
            _ => (factor.to_f64(), 1.0),
        };
        Self { zero: if offset.negative { -zero } else { zero }, numerator, denominator }
    }

    /// For a float `P`. An `f32` is rounded only at the end, or equal readings on two scales would
    /// be stored as different numbers.
    #[inline]
    pub(crate) const fn store<P: Primitive>(&self, reading: P) -> P {
        constant::from_f64(ratio(
            constant::to_f64(reading) + self.zero,
            self.numerator,
            self.denominator,
        ))
    }

    /// For a float `P`.
    #[inline]
    pub(crate) const fn load<P: Primitive>(&self, stored: P) -> P {
        constant::sub(
            ratio(stored, self.denominator, self.numerator),
            constant::from_f64(self.zero),
        )
    }
}

/// `value × numerator / denominator`, in the other order where the product alone would overflow.
#[inline]
const fn ratio<P: Primitive>(value: P, numerator: f64, denominator: f64) -> P {
    let numerator = constant::from_f64(numerator);
    let denominator = constant::from_f64(denominator);
    let product = constant::mul(value, numerator);
    if constant::is_finite(product) {
        constant::div(product, denominator)
    } else {
        constant::mul(constant::div(value, denominator), numerator)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::factor;

    fn scale(step: Factor, negative: bool, zero: Factor) -> Reading {
        Reading::of(step, Offset { negative, size: Some(zero) })
    }

    fn fahrenheit() -> Reading {
        scale(factor(5, 9), false, factor(45_967, 180))
    }

    #[test]
    fn the_ice_point_is_stored_exactly() {
        assert_eq!(fahrenheit().store(32.0_f64), 273.15);
        assert_eq!(fahrenheit().store(32.0_f32), 273.15);
    }

    #[test]
    fn absolute_zero_is_loaded_exactly() {
        assert_eq!(fahrenheit().load(0.0), -459.67);
    }

    #[test]
    fn a_zero_can_lie_below_the_origin() {
        let scale = scale(factor(3, 4), true, factor(6, 1));
        assert_eq!(scale.store(12.0), 3.0);
        assert_eq!(scale.load(3.0), 12.0);
    }

    #[test]
    fn a_unit_with_no_offset_only_scales() {
        assert_eq!(Reading::of(factor(3, 4), Offset::NONE).store(8.0), 6.0);
    }

    #[test]
    fn a_step_that_is_no_ratio_is_one_float() {
        let half_turns = Reading::of(Factor::from_parts(1, 1, 0, 0, 1), Offset::NONE);
        assert_eq!(half_turns.store(2.0), core::f64::consts::TAU);
    }

    #[test]
    fn a_huge_reading_overflows_only_if_its_result_does() {
        let scale = scale(factor(3, 4), false, Factor::ONE);
        assert_eq!(scale.store(f64::MAX), f64::MAX * 0.75);
    }
}
