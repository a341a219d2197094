//! The error of a conversion, and the panic that an unchecked operation makes of an error.

use core::fmt;

/// Why a number could not be had in another unit or type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConversionError {
    /// The result is outside the range of its type.
    Overflow,
    /// The result would have to be rounded, and rounding was not asked for.
    Inexact,
    /// The number is infinite or NaN, which the other type cannot hold.
    NotFinite,
    /// The divisor of a quotient is zero.
    DivisionByZero,
}

impl fmt::Display for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overflow => "the result is outside the range of its type",
            Self::Inexact => "the result cannot be held exactly",
            Self::NotFinite => "the number is not finite",
            Self::DivisionByZero => "the divisor is zero",
        })
    }
}

impl core::error::Error for ConversionError {}

/// The unchecked form of an operation.
#[track_caller]
#[inline]
pub(crate) fn or_panic<T>(result: Result<T, impl fmt::Display>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
