//! A rational number that is long enough for any conversion whose result fits a primitive.

use crate::exact::big::Big;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::rounding::Rounding;
use crate::exact::wide::Wide;
use core::cmp::Ordering;

type Result<T> = core::result::Result<T, ConversionError>;

/// A signed fraction, not in lowest terms.
#[derive(Clone)]
pub struct Exact {
    negative: bool,
    numerator: Big,
    denominator: Big,
    /// Whether π or a root went into it, cut off after 128 bits.
    irrational: bool,
}

fn fits<T>(value: Option<T>) -> Result<T> {
    value.ok_or(ConversionError::Overflow)
}

impl Exact {
    pub(crate) fn whole(negative: bool, magnitude: u128) -> Self {
        Self { negative, numerator: Big::of(magnitude), denominator: Big::of(1), irrational: false }
    }

    pub(crate) fn of_f64(value: f64) -> Result<Self> {
        if !value.is_finite() {
            return Err(ConversionError::NotFinite);
        }
        let field = (value.to_bits() >> 52 & 0x7FF) as i32;
        let fraction = value.to_bits() % (1 << 52);
        let mantissa = if field == 0 { fraction << 1 } else { fraction | 1 << 52 };
        let two = if mantissa == 0 { 0 } else { field - 1075 };
        Self::whole(value.is_sign_negative(), mantissa.into()).times_power(2, two)
    }

    /// `self × 10 + digit`, for a whole number.
    pub(crate) fn push_digit(self, digit: u8) -> Result<Self> {
        let numerator =
            self.numerator.times_power(10, 1).and_then(|ten| ten.plus(&Big::of(digit.into())));
        Ok(Self { numerator: fits(numerator)?, ..self })
    }

    pub(crate) fn times_power(self, base: u128, power: i32) -> Result<Self> {
        Ok(Self {
            numerator: fits(self.numerator.times_power(base, power))?,
            denominator: fits(self.denominator.times_power(base, -power))?,
            ..self
        })
    }

    pub(crate) fn times_ratio(self, numerator: u128, denominator: u128) -> Result<Self> {
        Ok(Self {
            numerator: fits(self.numerator.times(&Big::of(numerator)))?,
            denominator: fits(self.denominator.times(&Big::of(denominator)))?,
            ..self
        })
    }

    pub(crate) fn times(mut self, factor: Factor) -> Result<Self> {
        if self.numerator.is_zero() {
            return Ok(self);
        }
        self.irrational |= factor.pi != 0 || !factor.exact;
        if factor.pi != 0 {
            let pi = Factor::from_parts(1, 1, 0, 0, factor.pi).to_wide();
            self = self.times_ratio(pi.mantissa, 1)?.times_power(2, pi.exponent)?;
        }
        let scaled = self.times_ratio(factor.numerator, factor.denominator)?;
        scaled.times_power(2, factor.two)?.times_power(5, factor.five)
    }

    pub(crate) fn negated(self) -> Self {
        Self { negative: !self.negative, ..self }
    }

    pub(crate) fn plus(self, other: &Self) -> Result<Self> {
        let left = fits(self.numerator.times(&other.denominator))?;
        let right = fits(other.numerator.times(&self.denominator))?;
        let (negative, numerator) = match left.compare(&right) {
            _ if self.negative == other.negative => (self.negative, fits(left.plus(&right))?),
            Ordering::Less => (other.negative, right.minus(&left)),
            Ordering::Equal => (false, Big::of(0)),
            Ordering::Greater => (self.negative, left.minus(&right)),
        };
        let denominator = fits(self.denominator.times(&other.denominator))?;
        Ok(Self {
            negative,
            numerator,
            denominator,
            irrational: self.irrational || other.irrational,
        })
    }

    /// Takes a number in one unit to another. Each is given by its factor and its zero.
    pub(crate) fn rescaled(self, from: (Factor, Offset), to: (Factor, Offset)) -> Result<Self> {
        let mut value = self.times(from.0.over(to.0))?;
        if from.1 != to.1 {
            for (offset, subtracts) in [(from.1, false), (to.1, true)] {
                if let Some(size) = offset.size {
                    let shift =
                        Self::whole(offset.negative != subtracts, 1).times(size.over(to.0))?;
                    value = value.plus(&shift)?;
                }
            }
        }
        Ok(value)
    }

    pub(crate) fn sign(&self) -> Ordering {
        match self.negative {
            _ if self.numerator.is_zero() => Ordering::Equal,
            true => Ordering::Less,
            false => Ordering::Greater,
        }
    }

    /// The sign and the magnitude of a whole number.
    pub(crate) fn round(self, rounding: Rounding) -> Result<(bool, u128)> {
        let (whole, rest) = fits(self.numerator.divide(&self.denominator))?;
        if rest.is_zero() && (!self.irrational || whole == 0) {
            return Ok((self.negative, whole));
        }
        let fraction = rest.compare(&self.denominator.minus(&rest));
        let up = rounding.goes_up(self.negative, whole % 2 == 1, fraction);
        let up = up.ok_or(ConversionError::Inexact)?;
        Ok((self.negative, fits(whole.checked_add(up.into()))?))
    }

    /// Rounds to a float with `digits` bits of mantissa and the exponent range `max_exp`. The
    /// result is an `f64` that the narrower type holds exactly.
    pub(crate) fn to_float(&self, digits: u32, max_exp: i32, rounding: Rounding) -> Result<f64> {
        let mut log2 = self.numerator.bits() - self.denominator.bits();
        let near_one = self.clone().times_power(2, -log2)?;
        log2 -= i32::from(near_one.numerator.compare(&near_one.denominator).is_lt());
        let last_place = log2.max(2 - max_exp) + 1 - digits as i32;
        let (negative, mantissa) = self.clone().times_power(2, -last_place)?.round(rounding)?;
        let magnitude = if mantissa == 0 {
            0.0
        } else {
            let wide = Wide::of(mantissa);
            let wide = Wide { exponent: wide.exponent + last_place, ..wide };
            fits((wide.log2() < max_exp).then(|| wide.to_f64()))?
        };
        Ok(if negative { -magnitude } else { magnitude })
    }
}
