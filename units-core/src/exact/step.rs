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
    #[inline]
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
