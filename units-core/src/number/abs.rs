//! The numbers that have a size apart from their sign.

use crate::number::Number;
use crate::number::primitive::Primitive;

/// Gives quantities `abs`. Every primitive has it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no absolute value",
    note = "a type of your own implements `numbers::Abs`"
)]
pub trait Abs: Number {
    /// The size, without its sign.
    #[must_use]
    fn abs(self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<P: Primitive> Abs for P {
    #[inline(always)]
    fn abs(self) -> Self {
        self.__abs()
    }
}
