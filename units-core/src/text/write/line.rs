//! The exact way from an integer to its decimal in another unit.

use crate::exact::factor::Factor;
use crate::exact::fault::Fault;
use crate::exact::offset::Offset;
use crate::number::Number;
use crate::number::rescale::Route;
use crate::text::write::natural::Natural;

/// The most twos or fives that an exact line multiplies by. They add 140 digits to the 117 of three
/// `u128`s, which a `Natural` holds.
const MOST_TWOS: u32 = 200;

/// `(count × parts + zero) × multiplier × 2^twos × 10^ten / divisor`, where a `twos` below zero
/// stands for so many fives.
pub(super) struct Line {
    parts: u128,
    zero: i128,
    multiplier: u128,
    twos: i32,
    pub(super) ten: i32,
    /// It has no 2 or 5 in it, and ten times it is a `u128`.
    pub(super) divisor: u128,
    /// If not, as with π, about 36 digits are right.
    pub(super) is_exact: bool,
    /// Whether every count gives a whole number.
    pub(super) is_whole: bool,
}

impl Line {
    pub(super) const fn by(factor: Factor) -> Self {
        let Factor { numerator, denominator, two, five, pi, exact } = factor;
        let line = Self {
            parts: 1,
            zero: 0,
            multiplier: numerator,
            twos: two - five,
            ten: if two < five { two } else { five },
            divisor: denominator,
            is_exact: true,
            is_whole: factor.is_whole(),
        };
        if exact && pi == 0 && denominator < u128::MAX / 10 && two.abs_diff(five) <= MOST_TWOS {
            return line;
        }
        // Near 1, the binary point is within 140 places of the end of the mantissa.
        let ten = factor.rough_log2() as i32 * 301 / 1000;
        let near_one = factor.over(Factor::ten_to_the(ten)).to_wide();
        Self {
            multiplier: near_one.mantissa,
            twos: near_one.exponent,
            ten: ten + near_one.exponent,
            divisor: 1,
            is_exact: false,
            ..line
        }
    }

    /// The line of the route `R`, if `N` is a primitive integer.
    pub(super) const fn along<N: Number, R: Route>() -> Option<Self> {
        if !N::__IS_INTEGER {
            return None;
        }
        let line = Self::between(R::FROM, R::TO);
        let cause = "the zeros of these scales are no exact fraction of a step apart";
        Fault::unless(line.is_some(), &[cause, ", so an integer cannot be printed: use a float"])
            .report();
        line
    }

    const fn between(from: (Factor, Offset), to: (Factor, Offset)) -> Option<Self> {
        let Some(zero) = from.1.minus(to.1) else { return None };
        let Some((zero, parts)) = zero.over(from.0).to_ratio() else { return None };
        let part = from.0.over(to.0).over(Factor::whole(parts as u128));
        Some(Self { parts: parts as u128, zero, ..Self::by(part) })
    }

    /// The sign of the result, and its size before `ten` and `divisor` apply.
    pub(super) fn dividend(&self, (negative, count): (bool, u128)) -> (bool, Natural) {
        let mut size = Natural::of(count);
        size.multiply(self.parts);
        let changes_sign = self.zero != 0
            && size.shift(Natural::of(self.zero.unsigned_abs()), negative != (self.zero < 0));
        size.multiply(self.multiplier);
        let base: u128 = if self.twos < 0 { 5 } else { 2 };
        let mut remaining = self.twos.unsigned_abs();
        while remaining > 0 {
            let power = remaining.min(50);
            size.multiply(base.pow(power));
            remaining -= power;
        }
        (negative != changes_sign && size.digit_count() != 0, size)
    }

    /// The same with no zero, so that a count of 1 gives the size of one step.
    pub(super) fn of_steps(&self) -> Self {
        Self { zero: 0, ..*self }
    }
}
