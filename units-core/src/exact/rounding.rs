//! The ways to round.

use core::cmp::Ordering;

/// What to do with a result that the number type cannot hold exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Give an error.
    Exact,
    /// Toward negative infinity: -1.5 is -2.
    Floor,
    /// Toward positive infinity: -1.5 is -1.
    Ceiling,
    /// Toward zero: -1.5 is -1.
    TowardZero,
    /// To the nearest, and a tie to the even one: -1.5 and -2.5 are both -2.
    Nearest,
}

impl Rounding {
    /// Whether a magnitude that has a fraction goes up, given how the fraction compares with 1/2.
    /// `None` if it may not be rounded.
    #[inline]
    pub(crate) fn goes_up(self, negative: bool, odd: bool, fraction: Ordering) -> Option<bool> {
        match self {
            Self::Exact => None,
            Self::Floor => Some(negative),
            Self::Ceiling => Some(!negative),
            Self::TowardZero => Some(false),
            Self::Nearest => Some(fraction.is_gt() || fraction.is_eq() && odd),
        }
    }
}
