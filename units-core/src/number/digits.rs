//! Numbers that are a primitive with a point somewhere in it.

use crate::exact::factor::Factor;
use crate::number::Number;
use crate::number::primitive::Primitive;

/// How many of a number's [digits](FromDigits::Digits) stand after its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Places {
    /// The digits are the number itself, as in a wrapper of a float or of an integer.
    None,
    /// Always this many bits.
    Binary(u32),
    /// Always this many decimal digits: 2 for a count of cents.
    Decimal(u32),
    /// Each value has its own count of decimal places, up to this. A result gets as few as hold it
    /// exactly, or else as many as fit.
    DecimalUpTo(u32),
}

impl Places {
    pub(crate) const fn is_none(self) -> bool {
        matches!(self, Self::None)
    }

    pub(crate) const fn vary(self) -> bool {
        matches!(self, Self::DecimalUpTo(_))
    }

    /// The count that every value has, and zero if it varies.
    pub(crate) const fn least(self) -> u32 {
        match self {
            Self::Binary(count) | Self::Decimal(count) => count,
            Self::None | Self::DecimalUpTo(_) => 0,
        }
    }

    /// What the last digit is worth with the [`least`](Self::least) places.
    pub(crate) const fn step(self) -> Factor {
        match self {
            Self::Binary(count) => Factor::from_parts(1, 1, -(count as i32), 0, 0),
            _ => Factor::ten_to_the(-(self.least() as i32)),
        }
    }

    /// What the last digit is worth with the most places.
    pub(crate) const fn finest_step(self) -> Factor {
        if let Self::DecimalUpTo(limit) = self { Self::Decimal(limit) } else { self }.step()
    }
}

/// A number that can be made of a primitive, and so lets its quantities and points be parsed.
///
/// If [`Digits`](Self::Digits) is a float, a text gives the bits that it gives that float. If it is an
/// integer, no float is involved: the text is converted exactly, and rounded once to the nearest
/// value. A type with [`Places::None`] refuses a fraction, as an integer does.
///
/// ```
/// # use core::ops::{Add, Div, Mul, Sub};
/// use units_si::numbers::{FromDigits, Places, ToDigits};
/// use units_si::{Conversion, Number, prelude::*};
///
/// #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
/// struct Milli(i64);
/// # impl Add for Milli { type Output = Self; fn add(self, b: Self) -> Self { Milli(self.0 + b.0) } }
/// # impl Sub for Milli { type Output = Self; fn sub(self, b: Self) -> Self { Milli(self.0 - b.0) } }
/// # impl Mul for Milli { type Output = Self; fn mul(self, b: Self) -> Self { Milli(self.0 * b.0 / 1000) } }
/// # impl Div for Milli { type Output = Self; fn div(self, b: Self) -> Self { Milli(self.0 * 1000 / b.0) } }
///
/// impl Number for Milli {
///     fn one(&self) -> Self {
///         Milli(1000)
///     }
///
///     fn scale(self, by: &Conversion) -> Self {
///         by.exactly(self)
///     }
/// }
///
/// impl FromDigits for Milli {
///     type Digits = i64;
///     const PLACES: Places = Places::Decimal(3);
///
///     fn from_digits(digits: i64, _: u32) -> Option<Self> {
///         Some(Milli(digits))
///     }
/// }
///
/// impl ToDigits for Milli {
///     fn to_digits(self) -> (i64, u32) {
///         (self.0, 3)
///     }
/// }
///
/// assert_eq!("5 ft 11 in".parse(), Ok(m!(Milli(1803))));
/// assert_eq!(ft!(Milli(1000)), m!(Milli(305)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made of digits",
    note = "every primitive number can; a type of your own implements `numbers::FromDigits`"
)]
pub trait FromDigits: Number {
    /// The number with its point taken out. It is an integer, unless there are no places.
    type Digits: Primitive;

    /// Where the point stands.
    const PLACES: Places = Places::None;

    /// The number that has these digits, with `places` of them after the point, or `None` if it is
    /// outside the type's range. Zero is never outside it.
    fn from_digits(digits: Self::Digits, places: u32) -> Option<Self>;
}

/// A number that is no more than its digits. It can be held in an [`InUnit`](crate::InUnit), change
/// its type with `try_into_number`, and be converted [`exactly`](crate::Conversion::exactly).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive, fixed-point or decimal number",
    note = "a type of your own that is no more than its digits implements `numbers::ToDigits`"
)]
pub trait ToDigits: FromDigits + Copy + Default + PartialOrd {
    /// The inverse of [`from_digits`](FromDigits::from_digits).
    fn to_digits(self) -> (Self::Digits, u32);
}

#[diagnostic::do_not_recommend]
impl<P: Primitive> FromDigits for P {
    type Digits = P;

    #[inline(always)]
    fn from_digits(digits: P, _: u32) -> Option<P> {
        Some(digits)
    }
}

#[diagnostic::do_not_recommend]
impl<P: Primitive> ToDigits for P {
    #[inline(always)]
    fn to_digits(self) -> (P, u32) {
        (self, 0)
    }
}
