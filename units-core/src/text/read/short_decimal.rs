//! From digits to the nearest float.

use crate::number::constant;
use crate::number::primitive::Primitive;
use crate::text::read::MAX_NUMBER;
use crate::text::write::buffer::Buffer;
use core::fmt::Write;

/// The powers of ten that an `f64` holds exactly. An `f32` holds them up to the tenth.
const TENS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// A decimal such as `12.5`, of up to 19 digits.
#[derive(Clone, Copy)]
pub(super) struct ShortDecimal {
    pub(super) digits: u64,
    pub(super) places: u8,
}

impl ShortDecimal {
    /// Takes such a decimal and its sign. More of a number may follow.
    #[inline]
    pub(super) fn take(text: &mut &[u8]) -> Option<(bool, Self)> {
        let negative = *text.first()? == b'-';
        let start = usize::from(negative);
        let mut digits = 0;
        let mut end = after_digits(text, start, &mut digits);
        let whole_length = end - start;
        let mut places = 0;
        if text.get(end) == Some(&b'.') {
            places = after_digits(text, end + 1, &mut digits) - end - 1;
            end += places + usize::from(places > 0);
        }
        *text = text.get(end..)?;
        let is_short = (1..=19).contains(&(whole_length + places));
        is_short.then_some((negative, Self { digits, places: places as u8 }))
    }

    /// The nearest float, if one division of two exact floats gives it.
    #[inline]
    pub(super) fn to_float<F: Primitive>(self) -> Option<F> {
        let bits = if size_of::<F>() == 4 { f32::MANTISSA_DIGITS } else { f64::MANTISSA_DIGITS };
        let divisor =
            exact_power_of_ten(self.places.into()).filter(|_| self.digits >> bits == 0)?;
        Some(constant::from_f64::<F>(self.digits as i64 as f64) / divisor)
    }

    #[inline(never)]
    pub(super) fn to_float_slowly<F: Primitive>(self) -> Option<F> {
        let mut digits = Buffer::<19>::new();
        write!(digits, "{}", self.digits).ok()?;
        nearest_float(&mut digits.as_str().bytes(), -i32::from(self.places))
    }
}

/// Where the digits from `position` on end. They are appended to `number`.
#[inline]
fn after_digits(text: &[u8], mut position: usize, number: &mut u64) -> usize {
    while let Some(digit @ b'0'..=b'9') = text.get(position) {
        *number = number.wrapping_mul(10).wrapping_add((digit - b'0').into());
        position += 1;
    }
    position
}

/// 10 to this power, if the float holds it exactly.
#[inline]
pub(super) fn exact_power_of_ten<F: Primitive>(power: u32) -> Option<F> {
    let exact = if size_of::<F>() == 4 { &TENS[..=10] } else { &TENS };
    exact.get(power as usize).map(|&power| constant::from_f64(power))
}

/// The float that is nearest to `digits × 10^ten`. A program holds the parser of only the floats
/// that it reads.
#[inline(never)]
pub(super) fn nearest_float<F: Primitive>(
    digits: &mut dyn Iterator<Item = u8>,
    ten: i32,
) -> Option<F> {
    let mut text = Buffer::<{ MAX_NUMBER + 16 }>::new();
    for digit in digits {
        text.write_char(digit.into()).ok()?;
    }
    write!(text, "e{ten}").ok()?;
    let text = text.as_str();
    let nearest =
        if size_of::<F>() == 4 { text.parse::<f32>().map(f64::from) } else { text.parse() };
    nearest.ok().map(constant::from_f64)
}
