//! A fixed-point number as a decimal.
//!
//! The `Display` of fixed 1.31 stops at a digit that is nearly the last, so 25/256 and 26/256 are
//! both `0.1` as an `I8F8`, with any precision. A stored text would lose a bit.

use core::fmt::{self, Write};

/// `size × 2^-places`, for fewer than 128 places.
///
/// With no precision it prints the shortest decimal that is nearer to it than to its neighbours.
pub(super) struct Binary {
    pub(super) negative: bool,
    pub(super) size: u128,
    pub(super) places: u32,
}

const HALF: u128 = 1 << 127;

impl fmt::Display for Binary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut whole = self.size >> self.places;
        // These two are fractions of the last place so far, with the point above their top bit.
        let mut rest = self.size.checked_shl(128 - self.places).unwrap_or(0);
        let mut half_step = HALF >> self.places;

        // Each digit uses up one bit, so there are no more of them.
        let mut digits = [0_u8; 127];
        let mut count = 0;
        while rest != 0
            && f.precision().map_or(rest.min(rest.wrapping_neg()) >= half_step, |it| count < it)
        {
            (digits[count], rest) = times_ten(rest);
            half_step = half_step.saturating_mul(10);
            count += 1;
        }
        let digits = &mut digits[..count];
        let is_odd = digits.last().map_or(whole as u8, |&last| last) % 2 == 1;
        if rest > HALF || rest == HALF && is_odd {
            whole += u128::from(carries_out(digits));
        }

        let plus = if f.sign_plus() { "+" } else { "" };
        write!(f, "{}{whole}", if self.negative { "-" } else { plus })?;
        let places = f.precision().unwrap_or(count);
        f.write_str(if places > 0 { "." } else { "" })?;
        (0..places)
            .try_for_each(|place| f.write_char((b'0' + digits.get(place).unwrap_or(&0)).into()))
    }
}

/// The whole part and the fraction of ten times a fraction.
fn times_ten(fraction: u128) -> (u8, u128) {
    let (rest, carry) = (fraction << 3).overflowing_add(fraction << 1);
    ((fraction >> 125) as u8 + (fraction >> 127) as u8 + u8::from(carry), rest)
}

/// Adds one in the last place, and says whether that reaches the whole part.
fn carries_out(digits: &mut [u8]) -> bool {
    digits.iter_mut().rev().all(|digit| {
        *digit = (*digit + 1) % 10;
        *digit == 0
    })
}
