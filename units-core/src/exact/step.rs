//! A factor made ready for floats: one multiplication or one division.

use crate::exact::factor::Factor;
use crate::exact::wide::{Wide, power_of_two};

/// The float operation that multiplies by a factor.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub(crate) divide: bool,
    pub(crate) by: f64,
    /// The same operand as an `f32`, or zero if it is outside the normal range.
    pub(crate) by_f32: f32,
    /// How often to apply 2^±1000 first, for a factor that no `f64` holds.
    pub(crate) jumps: i32,
}

const JUMP: i32 = 1000;

impl Step {
    /// Divides where the reciprocal is whole: 9 / 1000 rounds once, and 9 × 0.001 twice.
    #[inline(never)]
    pub(crate) const fn of(factor: Factor) -> Self {
        let divide = !factor.is_whole() && factor.recip().is_whole();
        let operand = if divide { factor.recip() } else { factor };
        let by = operand.to_f64();
        if !by.is_normal() {
            return Self::out_of_range(divide, operand.to_wide());
        }
        // Rounding twice goes wrong only when the first lands half way between two `f32`s.
        let tie = by.to_bits() << 35 == 1 << 63;
        let by_f32 = if tie { operand.to_wide().to_f32() } else { by as f32 };
        Self { divide, by, by_f32: if by_f32.is_normal() { by_f32 } else { 0.0 }, jumps: 0 }
    }

    #[cold]
    const fn out_of_range(divide: bool, operand: Wide) -> Self {
        let jumps = operand.log2() / JUMP;
        let by = Wide { exponent: operand.exponent - jumps * JUMP, ..operand }.to_f64();
        // Three jumps take any finite number out of range, so more change nothing.
        let jumps = if jumps.abs() > 3 { 3 * jumps.signum() } else { jumps };
        Self { divide, by, by_f32: 0.0, jumps }
    }

    /// Undoes this step with the same float, so that 1 ft in feet is exactly 1.
    pub(crate) const fn reversed(self) -> Self {
        Self { divide: !self.divide, ..self }
    }

    #[inline]
    pub(crate) const fn apply_f64(&self, mut value: f64) -> f64 {
        let mut remaining = self.jumps.abs();
        while remaining > 0 {
            // All steps go the same way, so none leaves the range unless the result does.
            let jump = power_of_two(JUMP * self.jumps.signum());
            value = if self.divide { value / jump } else { value * jump };
            remaining -= 1;
        }
        if self.divide { value / self.by } else { value * self.by }
    }

    #[inline]
    pub(crate) const fn apply_f32(&self, value: f32) -> f32 {
        if self.by_f32 == 0.0 {
            self.apply_f64(value as f64) as f32
        } else if self.divide {
            value / self.by_f32
        } else {
            value * self.by_f32
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{
        agree, factor, factors, of_factor, of_float, seeded, ten_to_the, terms,
    };
    use num_traits::ToPrimitive;
    use proptest::prelude::*;

    #[test]
    fn an_f32_operand_is_not_rounded_twice() {
        // The nearest `f64` is half way between two `f32`s, and the factor is a little more.
        let step = Step::of(factor((1 << 80) + (1 << 56) + 1, 1 << 80));
        assert_eq!(step.apply_f32(1.0), 1.0 + f32::EPSILON);
    }

    #[test]
    fn an_f32_takes_a_factor_outside_its_range() {
        let step = Step::of(Factor::from_parts(1, 1, 200, 0, 0));
        assert_eq!(f64::from(step.apply_f32(power_of_two(-100) as f32)), power_of_two(100));
    }

    #[test]
    fn a_huge_factor_takes_every_number_but_zero_out_of_range() {
        let step = Step::of(ten_to_the(5000));
        assert_eq!(step.apply_f64(f64::from_bits(1)), f64::INFINITY);
        assert_eq!(step.reversed().apply_f64(f64::MAX), 0.0);
        assert_eq!(step.apply_f64(0.0), 0.0);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_whole_reciprocal_rounds_once(value in -1e9..1e9, divisor in terms(53)) {
            let step = Step::of(factor(1, divisor));
            assert_eq!(step.apply_f64(value), value / divisor as f64);
        }

        #[test]
        fn a_whole_reciprocal_rounds_an_f32_once(value in -1e9..1e9_f32, divisor in terms(24)) {
            let step = Step::of(factor(1, divisor));
            assert_eq!(step.apply_f32(value), value / divisor as f32);
        }

        #[test]
        fn any_other_factor_multiplies_by_its_nearest_float(
            value in -1e9..1e9,
            factor in factors(60),
        ) {
            prop_assume!(!of_factor(factor).recip().is_integer());
            let nearest = of_factor(factor).to_f64().unwrap();
            assert_eq!(Step::of(factor).apply_f64(value), value * nearest);
        }

        #[test]
        fn one_unit_in_itself_is_one(factor in factors(30)) {
            prop_assume!(!of_factor(factor).recip().is_integer());
            let step = Step::of(factor);
            assert_eq!(step.reversed().apply_f64(step.apply_f64(1.0)), 1.0);
            assert_eq!(step.reversed().apply_f32(step.apply_f32(1.0)), 1.0);
        }

        #[test]
        fn a_factor_outside_the_floats_gives_a_result_inside(
            base in factors(9),
            ten in 320..590,
            is_large: bool,
        ) {
            let factor = base.times(ten_to_the(if is_large { ten } else { -ten }));
            let value = if is_large { 1e-300 } else { 1e300 };
            let found = of_float(Step::of(factor).apply_f64(value));
            assert!(agree(&found, &(of_float(value) * of_factor(factor)), 51));
        }
    }
}
