//! The origins that `quantity!` declares.

use crate::engine::character::{Character, Vector};
use crate::engine::kind::Kind;
use crate::table::system::OriginInfo;
use core::fmt::Debug;

/// What points are measured from: `AbsoluteZero`, or a sea level of your own.
///
/// An `origin` row of [`quantity!`](crate::quantity!) implements this trait, and nothing else
/// should. `origin + quantity` is a [`Point`](crate::Point), and `point - origin` a quantity.
///
/// The origin of an `origin vector` row is a [`Vector<O>`] of such an `O`, as the kind of a vector
/// quantity is a `Vector<K>`. So generic code names a place in space `Point<Vector<O>, V>`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an origin",
    note = "a row of `quantity!` declares one: `origin SeaLevel: Length;`"
)]
pub trait Origin: Copy + Debug + 'static {
    /// The kind of a difference of two points.
    type Kind: Kind;
    /// The name of the origin.
    const NAME: &'static str;
    #[doc(hidden)]
    const INFO: &'static OriginInfo;
    #[doc(hidden)]
    const MODULE: &'static str;
    /// Whether the table that declares it has the row `serde stored;`.
    #[doc(hidden)]
    const __SERDE_STORED: bool;
}

/// Any first parameter of a [`Point`](crate::Point): an [`Origin`], or a [`Vector`] of one. This
/// trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an origin",
    note = "a row of `quantity!` declares one: `origin SeaLevel: Length;` or `origin vector World: Length;`"
)]
pub trait Anchor: Sealed + Copy + Debug + 'static {
    /// The first parameter of the quantity that lies between two points.
    type Difference: Character;
    /// The origin whose scales read these points. No scale reads a place.
    #[doc(hidden)]
    const __SCALES_FROM: Option<&'static OriginInfo>;
}

#[diagnostic::do_not_recommend]
impl<O: Origin> Anchor for O {
    type Difference = O::Kind;
    const __SCALES_FROM: Option<&'static OriginInfo> = Some(O::INFO);
}

#[diagnostic::do_not_recommend]
impl<O: Origin> Anchor for Vector<O> {
    type Difference = Vector<O::Kind>;
    const __SCALES_FROM: Option<&'static OriginInfo> = None;
}

pub trait Sealed {}

#[diagnostic::do_not_recommend]
impl<O: Origin> Sealed for O {}
impl<O: Origin> Sealed for Vector<O> {}
