//! Why a number is no uncertainty.

use core::fmt;

/// Why a number cannot be a standard uncertainty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UncertaintyError {
    /// It is below zero.
    Negative,
    /// It is infinite or NaN.
    NotFinite,
}

impl UncertaintyError {
    pub(super) fn check(uncertainty: f64) -> Result<(), Self> {
        if !uncertainty.is_finite() {
            Err(Self::NotFinite)
        } else if uncertainty < 0.0 {
            Err(Self::Negative)
        } else {
            Ok(())
        }
    }

    pub(super) fn message(self) -> &'static str {
        match self {
            Self::Negative => "an uncertainty cannot be negative",
            Self::NotFinite => "an uncertainty cannot be infinite or NaN",
        }
    }
}

impl fmt::Display for UncertaintyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for UncertaintyError {}
