//! A number as it was written, and its value as a float, a factor or an exact fraction.

pub(crate) mod scan;
#[cfg(test)]
mod tests;

use crate::exact::error::ConversionError;
#[cfg(feature = "alloc")]
use crate::exact::factor::Factor;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::primitive::Primitive;
use crate::text::read::short_decimal::{ShortDecimal, nearest_float};

/// A number as it was written, with no digit lost.
#[derive(Clone, Copy)]
pub(crate) struct Numeral<'a> {
    pub(crate) negative: bool,
    pub(crate) form: Form<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum Form<'a> {
    /// The digits before and after the decimal mark, with their separators, and a power of ten.
    Decimal {
        whole: &'a str,
        places: &'a str,
        ten: i32,
    },
    /// The usual decimal, which is read with no second look at its digits.
    Short(ShortDecimal<'a>),
    Fraction {
        numerator: u128,
        denominator: u64,
    },
    /// Infinity or NaN.
    Special(f64),
    /// A finite size that was worked out, and not written.
    Computed(f64),
}

impl Numeral<'_> {
    /// A size that was worked out.
    pub(crate) fn of_size(size: f64) -> Self {
        let form = if size.is_finite() { Form::Computed(size) } else { Form::Special(size) };
        Self { negative: false, form }
    }

    pub(crate) fn is_zero(&self) -> bool {
        match self.form {
            Form::Decimal { whole, places, .. } => {
                digits(whole).chain(digits(places)).all(|digit| digit == b'0')
            }
            Form::Short(size) => size.digits == 0,
            Form::Fraction { numerator, .. } => numerator == 0,
            Form::Special(_) => false,
            Form::Computed(size) => size == 0.0,
        }
    }

    /// The nearest float, with its sign. `None` for a fraction, which is no decimal.
    #[cfg_attr(feature = "std", inline(always))]
    pub(crate) fn to_float<F: Primitive>(self) -> Option<F> {
        let quick = if let Form::Short(size) = self.form { size.to_float() } else { None };
        let size = quick.or_else(|| Self { negative: false, ..self }.any_form_to_float())?;
        Some(with_sign(self.negative, size))
    }

    #[inline(never)]
    fn any_form_to_float<F: Primitive>(self) -> Option<F> {
        match self.form {
            Form::Decimal { whole, places, ten } if cfg!(feature = "std") => nearest_float(
                &mut digits(whole).chain(digits(places)),
                ten - digits(places).count() as i32,
            ),
            Form::Short(_) | Form::Decimal { .. } => self.to_float_exactly(),
            Form::Special(value) | Form::Computed(value) => Some(constant::from_f64(value)),
            Form::Fraction { .. } => None,
        }
    }

    /// Gives `None` for a number that is too large.
    #[inline(never)]
    fn to_float_exactly<F: Primitive>(self) -> Option<F> {
        F::__from_exact(self.to_exact().ok()?, Rounding::Nearest).ok()
    }

    /// The size as a factor, unless it is zero, not finite, or has more than 38 digits.
    #[cfg(feature = "alloc")]
    pub(crate) fn to_factor(self) -> Option<Factor> {
        let whole_factor = |whole: u128| (whole > 0).then(|| Factor::whole(whole));
        let (whole, ten) = match self.form {
            Form::Short(size) => (size.digits.into(), size.ten),
            Form::Decimal { whole, places, ten } => {
                let (whole, zeros) = significand(digits(whole).chain(digits(places)))?;
                (whole, ten + zeros - digits(places).count() as i32)
            }
            Form::Fraction { numerator, denominator } => {
                return Some(whole_factor(numerator)?.over(whole_factor(denominator.into())?));
            }
            Form::Special(_) | Form::Computed(_) => return None,
        };
        Some(whole_factor(whole)?.times(Factor::ten_to_the(ten)))
    }

    #[inline(never)]
    pub(crate) fn to_exact(self) -> Result<Exact, ConversionError> {
        match self.form {
            Form::Decimal { whole, places, ten } => {
                let places = places.trim_end_matches('0');
                let push = |number: Exact, digit| number.push_digit(digit - b'0');
                let number = digits(whole)
                    .chain(digits(places))
                    .try_fold(Exact::whole(self.negative, 0), push)?;
                if self.is_zero() {
                    Ok(number)
                } else {
                    number.times_power(10, ten - digits(places).count() as i32)
                }
            }
            Form::Short(size) => {
                let ten = if size.digits == 0 { 0 } else { size.ten };
                Exact::whole(self.negative, size.digits.into()).times_power(10, ten)
            }
            Form::Fraction { numerator, denominator } => {
                Exact::whole(self.negative, 1).times_ratio(numerator, denominator.into())
            }
            Form::Computed(size) => Exact::of_f64(size),
            Form::Special(_) => Err(ConversionError::NotFinite),
        }
    }
}

#[inline(always)]
pub(super) fn with_sign<F: Primitive>(negative: bool, size: F) -> F {
    if negative { size * constant::from_f64(-1.0) } else { size }
}

/// The number that some digits make without the zeros at their end, and how many those are.
#[cfg(feature = "alloc")]
fn significand(mut digits: impl Iterator<Item = u8>) -> Option<(u128, i32)> {
    digits.try_fold((0_u128, 0), |(whole, zeros), digit| match digit {
        b'0' => Some((whole, zeros + 1)),
        _ if whole == 0 => Some(((digit - b'0').into(), 0)),
        _ => {
            let shifted = whole.checked_mul(10_u128.checked_pow(zeros as u32 + 1)?)?;
            Some((shifted.checked_add((digit - b'0').into())?, 0))
        }
    })
}

fn digits(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(u8::is_ascii_digit)
}
