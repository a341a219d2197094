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
