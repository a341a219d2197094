//! What a type needs to stand inside a `Rotation` or a `Pose`.

use crate::number::Number;
use crate::number::components::Components;

/// A rotation of plain vectors, which does the geometry of a [`Rotation`](crate::frame::Rotation).
///
/// The quaternions and rotation matrices of glam and nalgebra have it. A type of your own needs
/// three methods:
///
/// ```
/// use units_si::frame::{Rotate, Rotation};
/// use units_si::prelude::*;
///
/// /// Quarter turns to the left.
/// #[derive(Clone, Copy)]
/// struct Quarters(u8);
///
/// impl Rotate for Quarters {
///     type Number = f64;
///     type Vector = [f64; 2];
///
///     fn rotate(self, vector: [f64; 2]) -> [f64; 2] {
///         (0..self.0).fold(vector, |[x, y], _| [-y, x])
///     }
///
///     fn after(self, first: Self) -> Self {
///         Self((self.0 + first.0) % 4)
///     }
///
///     fn reversed(self) -> Self {
///         Self((4 - self.0) % 4)
///     }
/// }
///
/// units_si::quantity! {
///     pub system Scene: units_si::Si;
///     origin vector Room: Length;
///     origin vector Tile: Length;
/// }
///
/// fn main() {
///     let laid: Rotation<Tile, Room, Quarters> = Rotation::new(Quarters(1));
///     assert_eq!(laid * m!([2.0, 1.0]).in_frame(Tile), m!([-1.0, 2.0]).in_frame(Room));
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a rotation",
    note = "the features `glam`, `glam-033` and `nalgebra` admit those crates' rotations; a type of your own implements `Rotate`"
)]
pub trait Rotate: Copy {
    /// The type of a component, and of an angle.
    type Number: Number;
    /// The vectors that it turns. Any other type with the same components is converted to this one.
    type Vector: Components + Copy;

    /// The vector, turned.
    #[must_use]
    fn rotate(self, vector: Self::Vector) -> Self::Vector;

    /// The rotation that does `first`, and then this one.
    #[must_use]
    fn after(self, first: Self) -> Self;

    /// The rotation that undoes this one.
    #[must_use]
    fn reversed(self) -> Self;
}

/// Gives a [`Rotation`](crate::frame::Rotation) its `IDENTITY`.
pub trait ConstIdentity: Rotate {
    /// The rotation that turns nothing.
    const IDENTITY: Self;
}

/// Lets a [`Rotation`](crate::frame::Rotation) in the plane be made from an angle.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a rotation in the plane",
    note = "a rotation in space needs an axis: `about_z(angle)` or `from_axis_angle(axis, angle)`"
)]
pub trait RotateInPlane: Rotate {
    /// The rotation that takes the x axis this far towards the y axis.
    fn from_radians(radians: Self::Number) -> Self;
}

/// Lets a [`Rotation`](crate::frame::Rotation) in space be made from an axis and an angle.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a rotation in space",
    note = "a rotation in the plane has no axis: `from_angle(angle)`"
)]
pub trait RotateInSpace: Rotate<Vector: Components<Array = [<Self as Rotate>::Number; 3]>> {
    /// The rotation about `axis`, which has length 1, by the right-hand rule.
    fn from_axis_radians(axis: Self::Vector, radians: Self::Number) -> Self;
}
