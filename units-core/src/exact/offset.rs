//! The zero of a scale.

use crate::exact::factor::Factor;

/// Where a scale's zero lies, in stored units from its origin.
#[derive(Clone, Copy, PartialEq, Debug)]
#[doc(hidden)]
pub struct Offset {
    pub negative: bool,
    /// `None` for a distance of zero, which no factor can be.
    pub size: Option<Factor>,
}

impl Offset {
    pub const NONE: Self = Self { negative: false, size: None };

    /// The same distance, counted in `unit`s.
    pub(crate) const fn over(self, unit: Factor) -> Self {
        match self.size {
            Some(size) => Self { size: Some(size.over(unit)), ..self },
            None => self,
        }
    }

    /// The signed numerator and the denominator, if it is a fraction of terms that fit.
    pub(crate) const fn to_ratio(self) -> Option<(i128, i128)> {
        let Some(size) = self.size else { return Some((0, 1)) };
        match size.to_ratio() {
            Some((numerator, denominator)) if (numerator | denominator) >> 127 == 0 => {
                let size = numerator as i128;
                Some((if self.negative { -size } else { size }, denominator as i128))
            }
            _ => None,
        }
    }

    /// The nearest `f64`.
    pub(crate) const fn to_f64(self) -> f64 {
        match self.size {
            Some(size) if self.negative => -size.to_f64(),
            Some(size) => size.to_f64(),
            None => 0.0,
        }
    }

    /// `self - other`, unless one is an irrational multiple of the other.
    pub(crate) const fn minus(self, other: Self) -> Option<Self> {
        let Some(unit) = other.size else { return Some(self) };
        let Some((numerator, denominator)) = self.over(unit).to_ratio() else { return None };
        let subtrahend = if other.negative { -denominator } else { denominator };
        let Some(parts) = numerator.checked_sub(subtrahend) else { return None };
        Some(Self::of_parts(parts, unit.over(Factor::whole(denominator as u128))))
    }

    /// `count × part`
    pub(crate) const fn of_parts(count: i128, part: Factor) -> Self {
        if count == 0 {
            return Self::NONE;
        }
        Self { negative: count < 0, size: Some(Factor::whole(count.unsigned_abs()).times(part)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{ratio, restated, seeded, units};
    use num_rational::BigRational;
    use proptest::prelude::*;

    fn value(offset: Offset) -> BigRational {
        restated(ratio(0, 1), (Factor::ONE, offset), (Factor::ONE, Offset::NONE))
    }

    #[test]
    fn a_multiple_of_pi_and_a_fraction_have_no_difference() {
        let pi = Offset::of_parts(1, Factor::from_parts(1, 1, 0, 0, 1));
        assert_eq!(pi.minus(Offset::of_parts(3, Factor::ONE)), None);
        assert_eq!(pi.minus(pi), Some(Offset::NONE));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_difference_is_exact((_, left) in units(20), (_, right) in units(20)) {
            assert_eq!(left.minus(right).map(value), Some(value(left) - value(right)));
        }
    }
}
