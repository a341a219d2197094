//! One exponent of a dimension, as a value.

use core::fmt;

pub(crate) const PAST_LIMIT: &str =
    "an exponent is past the limit: each must be a multiple of 1/12 from -16 to 16";

/// An exponent of a base in a [`Dimension`](crate::Dimension): a multiple of 1/12 from -16 to 16.
///
/// ```
/// use units_si::Exponent;
///
/// let half = Exponent::new(2, 4).unwrap();
/// assert_eq!((half.numerator(), half.denominator()), (1, 2));
/// assert_eq!(Exponent::new(1, 5), None);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Exponent {
    pub(crate) twelfths: i16,
}

impl Exponent {
    /// The largest exponent, in twelfths.
    pub(crate) const LIMIT: i16 = 16 * 12;

    /// `numerator / denominator`, or `None` if that is no multiple of 1/12 from -16 to 16.
    #[must_use]
    pub const fn new(numerator: i32, denominator: i32) -> Option<Self> {
        Self::from_ratio(numerator as i64, denominator as i64)
    }

    pub(crate) const fn from_ratio(numerator: i64, denominator: i64) -> Option<Self> {
        let Some(scaled) = numerator.checked_mul(12) else { return None };
        match scaled.checked_rem(denominator) {
            Some(0) if (scaled / denominator).abs() <= Self::LIMIT as i64 => {
                Some(Self { twelfths: (scaled / denominator) as i16 })
            }
            _ => None,
        }
    }

    /// The numerator, in lowest terms.
    #[must_use]
    pub const fn numerator(self) -> i32 {
        self.twelfths as i32 * self.denominator() / 12
    }

    /// The denominator, in lowest terms. It is positive.
    #[must_use]
    pub const fn denominator(self) -> i32 {
        [1, 12, 6, 4, 3, 12, 2, 12, 3, 4, 6, 12][self.twelfths.unsigned_abs() as usize % 12]
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator() {
            1 => write!(f, "{}", self.numerator()),
            denominator => write!(f, "{}/{denominator}", self.numerator()),
        }
    }
}

impl fmt::Debug for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_rational::Ratio;
    use std::format;

    #[test]
    fn every_twelfth_up_to_the_limit_has_its_lowest_terms() {
        for twelfths in -192..=192 {
            let exponent = Exponent::new(twelfths, 12).unwrap();
            let terms = (exponent.numerator(), exponent.denominator());
            assert_eq!(terms, Ratio::new(twelfths, 12).into_raw());
        }
    }

    #[test]
    fn a_ratio_is_an_exponent_only_if_it_is_whole_twelfths_within_16() {
        for numerator in -200..=200 {
            for denominator in (-25..=25).filter(|&denominator| denominator != 0) {
                let twelfths = Ratio::new(numerator, denominator) * 12;
                let expected = Some(twelfths.to_integer())
                    .filter(|count: &i32| twelfths.is_integer() && count.abs() <= 192);
                let found = Exponent::new(numerator, denominator);
                assert_eq!(found.map(|exponent| i32::from(exponent.twelfths)), expected);
            }
        }
    }

    #[test]
    fn a_denominator_of_zero_gives_none() {
        assert_eq!(Exponent::new(0, 0), None);
        assert_eq!(Exponent::new(1, 0), None);
    }

    #[test]
    fn the_ends_of_the_integers_give_none() {
        assert_eq!(Exponent::new(i32::MIN, -1), None);
        assert_eq!(Exponent::from_ratio(i64::MIN, -1), None);
        assert_eq!(Exponent::from_ratio(i64::MAX, 1), None);
    }

    #[test]
    fn an_exponent_prints_as_a_fraction_does() {
        for twelfths in -192..=192 {
            let exponent = Exponent::new(twelfths, 12).unwrap();
            let expected = Ratio::new(twelfths, 12);
            assert_eq!(format!("{exponent} {exponent:?}"), format!("{expected} {expected}"));
        }
    }
}
