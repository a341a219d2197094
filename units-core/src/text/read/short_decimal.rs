//! The usual form of a number, and the way from digits to the nearest float.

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

/// A `u64` holds every number of this many digits.
const MAX_DIGITS: usize = 19;
/// The most zeros before those.
const MAX_ZEROS: usize = 32;

/// A decimal as programs write it, such as `12.5` or `1.25e-7`. Its size is `digits × 10^ten`.
#[derive(Clone, Copy)]
pub(crate) struct ShortDecimal<'a> {
    /// Without the sign.
    text: &'a str,
    pub(crate) digits: u64,
    pub(super) ten: i32,
}

impl<'a> ShortDecimal<'a> {
    /// Whether `text` starts with a minus, the decimal that is next, and the text after it, which
    /// may be more of the number.
    #[inline(always)]
    pub(super) fn take(text: &'a str) -> Option<(bool, Self, &'a str)> {
        Self::take_with(text, b'.')
    }

    /// The same with this decimal mark.
    #[inline(always)]
    pub(crate) fn take_with(text: &'a str, mark: u8) -> Option<(bool, Self, &'a str)> {
        let bytes = text.as_bytes();
        let negative = *bytes.first()? == b'-';
        let start = usize::from(negative);
        let mut digits = 0;
        let mut end = after_digits(bytes, start, &mut digits);
        let whole_length = end - start;
        let mut places = 0;
        if bytes.get(end) == Some(&mark) {
            places = after_digits(bytes, end + 1, &mut digits) - end - 1;
            end += places + usize::from(places > 0);
        }
        let length = whole_length + places;
        if !(1..=MAX_DIGITS).contains(&length) && !starts_with_zeros(&bytes[start..end], length) {
            return None;
        }
        let mut ten = -(places as i32);
        if let Some(b'e' | b'E') = bytes.get(end) {
            (end, ten) = exponent(bytes, end + 1).map_or((end, ten), |(end, by)| (end, ten + by));
        }
        Some((negative, Self { text: text.get(start..end)?, digits, ten }, text.get(end..)?))
    }

    /// The nearest float. Without `std` there is only one where a single operation gives it: the
    /// tables of core's parser would take 15 KiB of firmware's flash.
    #[inline(always)]
    pub(super) fn to_float<F: Primitive>(self) -> Option<F> {
        self.to_float_or(parse)
    }

    /// The same, where `long` reads the text if one operation will not do.
    #[inline(always)]
    pub(crate) fn to_float_or<F: Primitive>(
        self,
        long: impl FnOnce(&str) -> Option<F>,
    ) -> Option<F> {
        let is_narrow = size_of::<F>() == 4;
        let bits = if is_narrow { f32::MANTISSA_DIGITS } else { f64::MANTISSA_DIGITS };
        let tens = if is_narrow { &TENS[..=10] } else { &TENS };
        // Both operands are exact, so the result is rounded once, with no second look at the text.
        match tens.get(self.ten.unsigned_abs() as usize).filter(|_| self.digits >> bits == 0) {
            Some(&power) => {
                let digits: F = constant::from_f64(self.digits as i64 as f64);
                let power: F = constant::from_f64(power);
                Some(if self.ten > 0 { digits * power } else { digits / power })
            }
            None if cfg!(feature = "std") => long(self.text),
            None => None,
        }
    }
}

/// Where the digits from `position` on end. They are appended to `number`.
#[inline(always)]
fn after_digits(text: &[u8], mut position: usize, number: &mut u64) -> usize {
    while let Some(digit @ b'0'..=b'9') = text.get(position) {
        *number = number.wrapping_mul(10).wrapping_add((digit - b'0').into());
        position += 1;
    }
    position
}

/// Whether a decimal of `length` digits is too long only by the zeros that it starts with.
#[inline(never)]
fn starts_with_zeros(decimal: &[u8], length: usize) -> bool {
    let digits = decimal.iter().filter(|&&byte| byte != b'.');
    let zeros = digits.take(MAX_ZEROS).take_while(|&&digit| digit == b'0').count();
    length > 0 && length - zeros <= MAX_DIGITS
}

/// The end and the value of the exponent at `position`, if it has up to four digits.
#[inline]
fn exponent(text: &[u8], position: usize) -> Option<(usize, i32)> {
    let sign = *text.get(position)?;
    let start = position + usize::from(matches!(sign, b'-' | b'+'));
    let mut size = 0;
    let end = after_digits(text, start, &mut size);
    (1..=4).contains(&(end - start)).then(|| {
        let size = size as i32;
        (end, if sign == b'-' { -size } else { size })
    })
}

/// The float that is nearest to `digits × 10^ten`.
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
    parse(text.as_str())
}

/// A program holds the parser of only the floats that it reads.
#[inline]
pub(crate) fn parse<F: Primitive>(text: &str) -> Option<F> {
    let nearest =
        if size_of::<F>() == 4 { text.parse::<f32>().map(f64::from) } else { text.parse() };
    nearest.ok().map(constant::from_f64)
}
