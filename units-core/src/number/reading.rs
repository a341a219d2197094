//! Readings on a scale, as floats.

use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::step::Step;
use crate::number::constant;
use crate::number::flat_scale::FlatScale;
use crate::number::primitive::{Primitive, Tag};

/// Below this size, the sum of two whole `f64`s is exact.
pub(super) const WHOLE_LIMIT: f64 = (1_u64 << 52) as f64;

/// A scale, made ready for floats.
///
/// A whole reading is rounded once, so equal ones are stored alike on every scale. The others are
/// not treated so, since that would break the exact way from a point to its Celsius reading and back.
#[derive(Clone, Copy)]
pub(crate) struct Reading {
    formula: Formula,
    wholes: Wholes,
}

/// The stored number of any reading.
#[derive(Clone, Copy)]
enum Formula {
    /// The scale's zero is its origin.
    Linear(Step),
    /// `(reading + zero) × numerator / denominator`
    Shifted { zero: f64, numerator: f64, denominator: f64 },
}

/// The stored number of a whole reading.
#[derive(Clone, Copy)]
enum Wholes {
    /// `(reading × multiplier + shift) / divisor`, in which only the division rounds.
    Short { multiplier: f64, shift: f64, divisor: f64 },
    /// `(reading × parts + zero) × part`, in long arithmetic.
    Long { parts: i128, zero: i128, part: Factor },
    /// The zero is no fraction of the step, so there is no exact form.
    Irrational,
}

impl Reading {
    pub(crate) const fn of(factor: Factor, offset: Offset) -> Self {
        let zero = offset.over(factor);
        let formula = match zero.size {
            Some(_) => Formula::shifted(factor, zero.to_f64()),
            None => Formula::Linear(Step::of(factor)),
        };
        Self { formula, wholes: Wholes::of(factor, zero) }
    }

    /// The scale `from`, with the scale `to` in the place of the stored unit.
    pub(crate) const fn between(from: (Factor, Offset), to: (Factor, Offset)) -> Self {
        let factor = from.0.over(to.0);
        match from.1.minus(to.1) {
            Some(offset) => Self::of(factor, offset.over(to.0)),
            None => {
                let zero = from.1.over(from.0).to_f64() - to.1.over(from.0).to_f64();
                Self { formula: Formula::shifted(factor, zero), wholes: Wholes::Irrational }
            }
        }
    }

    /// Its twin with no branches, if it has one. A test there holds the two to the same bits.
    pub(crate) const fn flattened(&self) -> Option<FlatScale> {
        let Wholes::Short { multiplier, shift, divisor } = self.wholes else { return None };
        let (zero, numerator, denominator) = match self.formula {
            Formula::Shifted { zero, numerator, denominator } => (zero, numerator, denominator),
            // An `f32` takes another operand unless this one is exact.
            Formula::Linear(step) if step.by_f32 as f64 != step.by => return None,
            Formula::Linear(step) if step.divide => (0.0, 1.0, step.by),
            Formula::Linear(step) => (0.0, step.by, 1.0),
        };
        Some(FlatScale { zero, numerator, denominator, multiplier, shift, divisor })
    }

    /// The stored number of a reading, for a float `P`.
    #[inline]
    pub(crate) const fn store<P: Primitive>(&self, reading: P) -> P {
        match self.wholes.store(constant::to_f64(reading)) {
            Some(stored) => constant::from_f64(stored),
            None => self.formula.store(reading),
        }
    }

    /// The reading of a stored number, for a float `P`.
    #[inline]
    pub(crate) fn load<P: Primitive>(&self, stored: P) -> P {
        let estimate = self.formula.load(stored.__to_f64());
        self.whole_reading(estimate, stored).unwrap_or_else(|| self.formula.load(stored))
    }

    /// A reading on another scale. `self` is the way there, and `back` the way back.
    #[inline]
    pub(crate) fn restate<P: Primitive>(&self, reading: P, back: &Self) -> P {
        let wide = reading.__to_f64();
        match self.wholes.store(wide) {
            Some(restated) => constant::from_f64(restated),
            None => back
                .whole_reading(self.formula.store(wide), reading)
                .unwrap_or_else(|| self.formula.store(reading)),
        }
    }

    /// The whole reading that is nearest to `estimate`, if it would be stored as `stored`.
    #[inline]
    fn whole_reading<P: Primitive>(&self, estimate: f64, stored: P) -> Option<P> {
        let whole = constant::from_f64(nearest_whole(estimate)? as f64);
        (self.store(whole) == stored).then_some(whole)
    }
}

impl Formula {
    const fn shifted(factor: Factor, zero: f64) -> Self {
        match factor.to_ratio() {
            Some((numerator, denominator))
                if (numerator | denominator) >> f32::MANTISSA_DIGITS == 0 =>
            {
                Self::Shifted { zero, numerator: numerator as f64, denominator: denominator as f64 }
            }
            _ => Self::Shifted { zero, numerator: factor.to_f64(), denominator: 1.0 },
        }
    }

    /// A shifted `f32` is rounded only at the end, or equal readings on two scales would be stored
    /// as different numbers.
    #[inline]
    const fn store<P: Primitive>(&self, reading: P) -> P {
        match *self {
            Self::Linear(step) => stepped(reading, step),
            Self::Shifted { zero, numerator, denominator } => {
                constant::from_f64(ratio(constant::to_f64(reading) + zero, numerator, denominator))
            }
        }
    }

    #[inline]
    fn load<P: Primitive>(&self, stored: P) -> P {
        match *self {
            Self::Linear(step) => stepped(stored, step.reversed()),
            Self::Shifted { zero, numerator, denominator } => {
                ratio(stored, denominator, numerator) - constant::from_f64(zero)
            }
        }
    }
}

impl Wholes {
    /// `zero` is counted in steps of the scale.
    const fn of(factor: Factor, zero: Offset) -> Self {
        let Some((zero, parts)) = zero.to_ratio() else { return Self::Irrational };
        let part = factor.over(Factor::whole(parts as u128));
        if let Some((numerator, denominator)) = part.to_ratio() {
            let multiplier = parts as f64 * numerator as f64;
            let shift = zero as f64 * numerator as f64;
            let divisor = denominator as f64;
            // This leaves room for every reading up to 2³², and keeps the long arithmetic out of
            // the binary of a program that has only everyday scales.
            let is_short = multiplier < (1 << 20) as f64;
            if is_short && shift.abs() < WHOLE_LIMIT && divisor < WHOLE_LIMIT {
                return Self::Short { multiplier, shift, divisor };
            }
        }
        Self::Long { parts, zero, part }
    }

    /// The `f64` nearest to the exact result, or `None` if the reading is not whole or too large.
    #[inline]
    const fn store(&self, reading: f64) -> Option<f64> {
        let whole = reading as i64;
        if whole as f64 != reading {
            return None;
        }
        match *self {
            Self::Short { multiplier, shift, divisor } => {
                let product = reading * multiplier;
                if product.abs() < WHOLE_LIMIT { Some((product + shift) / divisor) } else { None }
            }
            Self::Long { parts, zero, part } if reading.abs() < WHOLE_LIMIT => {
                let Some(product) = parts.checked_mul(whole as i128) else { return None };
                let Some(count) = product.checked_add(zero) else { return None };
                Some(Offset::of_parts(count, part).to_f64())
            }
            _ => None,
        }
    }
}

/// Rounds without `std`. It gives `None` for a number that is too large to have a fraction.
#[inline]
fn nearest_whole(number: f64) -> Option<i64> {
    (number.abs() < WHOLE_LIMIT).then(|| (number + 0.5_f64.copysign(number)) as i64)
}

#[inline]
pub(crate) const fn stepped<P: Primitive>(value: P, step: Step) -> P {
    let wide = constant::to_f64(value);
    constant::from_f64(match P::TAG {
        Tag::F32 => step.apply_f32(wide as f32) as f64,
        _ => step.apply_f64(wide),
    })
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
    fn zeros_that_have_no_exact_difference_are_subtracted_as_floats() {
        let pi = Offset::of_parts(1, Factor::from_parts(1, 1, 0, 0, 1));
        let three = Offset::of_parts(3, Factor::ONE);
        let scale = Reading::between((factor(1, 2), pi), (factor(1, 8), three));
        assert_eq!(scale.store(2.0), 8.0 * (core::f64::consts::PI - 2.0));
    }

    #[test]
    fn a_huge_reading_overflows_only_if_its_result_does() {
        let scale = scale(factor(3, 4), false, Factor::ONE);
        assert_eq!(scale.store(f64::MAX), f64::MAX * 0.75);
    }
}
