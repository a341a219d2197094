//! A decimal that is cut off after some place, and still knows how to round.

use crate::exact::error::ConversionError;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use core::cmp::Ordering;

/// `digits × 10^-places`, and a little more.
pub(crate) struct Truncated {
    negative: bool,
    digits: u128,
    places: u32,
    /// How what was cut off compares with half of the last place, or `None` if nothing was.
    tail: Option<Ordering>,
}

impl Truncated {
    /// `dividend / divisor × 10^-places`, by long division to `limit` places or until a `u128` is
    /// full. It is `None` if the divisor is too long for that.
    pub(crate) fn of_quotient(
        negative: bool,
        dividend: u128,
        divisor: u128,
        mut places: u32,
        limit: u32,
    ) -> Option<Self> {
        divisor.checked_mul(10)?;
        let mut digits = dividend / divisor;
        let mut rest = dividend % divisor;
        while rest != 0 && places < limit && digits < u128::MAX / 10 {
            digits = digits * 10 + rest * 10 / divisor;
            rest = rest * 10 % divisor;
            places += 1;
        }
        let tail = (rest != 0).then(|| rest.cmp(&(divisor - rest)));
        Some(Self { negative, digits, places, tail })
    }

    /// The number to `limit` places, or to about as many as fill a `u128`.
    pub(crate) fn of_exact(exact: Exact, limit: u32) -> Result<Self, ConversionError> {
        let negative = exact.sign().is_lt();
        let short = exact.to_short_terms().and_then(|(numerator, denominator)| {
            Self::of_quotient(negative, numerator, denominator, 0, limit)
        });
        if let Some(short) = short {
            return Ok(short);
        }
        // A bit is worth just over 0.301 decimal places.
        let spare_bits = (127 - exact.rough_log2()).max(0) as u32;
        let places = limit.min(spare_bits * 301 / 1000);
        let (digits, tail) = exact.times_power(10, places as i32)?.truncate()?;
        Ok(Self { negative, digits, places, tail })
    }

    /// Rounds once, to the most places up to `limit` that `make` accepts, and drops the zeros at the
    /// end. `make` takes the sign, the digits and the places.
    pub(crate) fn round<T>(
        mut self,
        limit: u32,
        rounding: Rounding,
        make: impl Fn(bool, u128, u32) -> Option<T>,
    ) -> Result<T, ConversionError> {
        loop {
            if self.places <= limit && make(self.negative, self.digits, self.places).is_some() {
                let goes_up = |tail| rounding.goes_up(self.negative, self.digits % 2 == 1, tail);
                let up = self.tail.map_or(Some(false), goes_up).ok_or(ConversionError::Inexact)?;
                let rounded = self.digits.checked_add(up.into()).and_then(|digits| {
                    let (digits, places) = without_zeros(digits, self.places);
                    make(self.negative, digits, places)
                });
                if let Some(rounded) = rounded {
                    return Ok(rounded);
                }
            }
            self.drop_digit()?;
        }
    }

    fn drop_digit(&mut self) -> Result<(), ConversionError> {
        self.places = self.places.checked_sub(1).ok_or(ConversionError::Overflow)?;
        let dropped = self.digits % 10;
        self.digits /= 10;
        self.tail = match self.tail {
            None => (dropped != 0).then(|| dropped.cmp(&5)),
            Some(_) => Some(dropped.cmp(&5).then(Ordering::Greater)),
        };
        Ok(())
    }
}

fn without_zeros(mut digits: u128, mut places: u32) -> (u128, u32) {
    while places > 0 && digits % 10 == 0 {
        digits /= 10;
        places -= 1;
    }
    (digits, places)
}
