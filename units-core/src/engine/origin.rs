//! The origins that `quantity!` declares.

use crate::engine::kind::Kind;
use crate::table::system::OriginInfo;
use core::fmt::Debug;

/// What points are measured from: `AbsoluteZero`, or a sea level of your own.
///
/// An `origin` row of [`quantity!`](crate::quantity!) implements this trait, and nothing else
/// should. `origin + quantity` is a [`Point`](crate::Point), and `point - origin` a quantity.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an origin",
    note = "a row of `quantity!` declares one: `origin SeaLevel: Length;`"
)]
pub trait Origin: Copy + Debug + PartialEq + 'static {
    /// The kind of a difference of two points.
    type Kind: Kind;
    /// The name of the origin.
    const NAME: &'static str;
    #[doc(hidden)]
    const INFO: &'static OriginInfo;
}
