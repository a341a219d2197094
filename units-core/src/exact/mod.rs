//! Arithmetic that knows no quantity: factors, exponents, long numbers and rounding.

mod big;
pub(crate) mod error;
pub(crate) mod exponent;
pub(crate) mod factor;
pub(crate) mod fault;
pub(crate) mod natural;
pub(crate) mod offset;
#[cfg(test)]
pub(crate) mod oracle;
pub(crate) mod rational;
pub(crate) mod rounding;
pub(crate) mod step;
pub(crate) mod truncated;
pub(crate) mod wide;
