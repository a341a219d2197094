//! Fractions as scalars, which convert exactly.

use crate::number::Number;
use crate::number::conversion::Conversion;
use core::ops::{Add, Div, Sub};
use num_rational::Ratio;
use num_traits::{CheckedMul, FromPrimitive, One, Zero, checked_pow};

/// A conversion panics, in every build, if it overflows `T` or its factor is not an exact fraction.
impl<T: FromPrimitive> Number for Ratio<T>
where
    Self: Clone + From<T> + Zero + One + CheckedMul,
    Self: Add<Output = Self> + Sub<Output = Self> + Div<Output = Self>,
{
    fn one(&self) -> Self {
        One::one()
    }

    #[track_caller]
    fn scale(self, by: &Conversion) -> Self {
        let factor = by.factor;
        if self.is_zero() {
            return self;
        }
        assert!(factor.pi == 0 && factor.exact, "this unit's factor is not an exact fraction");
        let whole = |number| T::from_u128(number).map(Self::from);
        let power = |base, power: i32| checked_pow(whole(base)?, power.max(0) as usize);
        // Built from its parts, since a big integer holds terms that `Factor::to_ratio` cannot.
        let term = |rest, sign: i32| {
            let twos = whole(rest)?.checked_mul(&power(2, sign * factor.two)?)?;
            twos.checked_mul(&power(5, sign * factor.five)?)
        };
        let terms = term(factor.numerator, 1).zip(term(factor.denominator, -1));
        terms
            .and_then(|(numerator, denominator)| self.checked_mul(&(numerator / denominator)))
            .expect("the converted fraction does not fit its integer type")
    }
}
