//! The last step of reading, for any number that is made of digits.

use crate::exact::error::ConversionError;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::digits::FromDigits;
use crate::number::primitive::Primitive;
use crate::number::recode::{decode, from_exact};
use crate::text::read::total::Total;

impl<D: Primitive> Total<'_, D> {
    /// The sum as an `N`. Where that has places, its digits are an integer, so the sum is exact.
    #[inline]
    pub(super) fn finish_as<N: FromDigits<Digits = D>>(&mut self) -> Result<N, ConversionError> {
        if const { N::PLACES.is_none() } {
            decode(self.finish()?)
        } else {
            nearest(self.exact.take().unwrap_or(Exact::whole(false, 0)))
        }
    }
}

/// As for a float, it is an error if nothing is left of a number that is not zero.
fn nearest<N: FromDigits>(sum: Exact) -> Result<N, ConversionError> {
    if sum.sign().is_ne() && rounds_to_zero::<N>(&sum) {
        return Err(ConversionError::Overflow);
    }
    from_exact(sum, Rounding::Nearest)
}

fn rounds_to_zero<N: FromDigits>(sum: &Exact) -> bool {
    let steps = sum.clone().times(const { N::PLACES.finest_step().recip() });
    // Only a small count is worth the division.
    steps.is_ok_and(|steps| {
        steps.rough_log2() <= 0 && matches!(steps.round(Rounding::Nearest), Ok((_, 0)))
    })
}
