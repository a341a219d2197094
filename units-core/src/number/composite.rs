//! The numbers that are made of plainer ones.

use crate::number::Number;
use crate::number::primitive::Primitive;

/// Gives quantities [`mul_scalar`](crate::Quantity::mul_scalar) and
/// [`div_scalar`](crate::Quantity::div_scalar), by saying which plainer numbers a type is made of.
///
/// A primitive is its own only part, so one generic function can serve floats and dual numbers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not say which numbers it is made of",
    note = "a type of your own implements `numbers::Composite`"
)]
pub trait Composite: Number {
    /// The type of each part.
    type Part: Number;

    /// Passes each part through `scale`, which multiplies by a constant of any sign.
    #[must_use]
    fn scale_parts(self, scale: impl Fn(Self::Part) -> Self::Part) -> Self;
}

#[diagnostic::do_not_recommend]
impl<P: Primitive> Composite for P {
    type Part = P;

    #[inline(always)]
    fn scale_parts(self, scale: impl Fn(P) -> P) -> P {
        scale(self)
    }
}
