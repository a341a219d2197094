//! Vectors that know their frame, so that a missing rotation does not build.
//!
//! A frame is an `origin vector` row of [`quantity!`](crate::quantity!). A vector quantity joins
//! one through [`in_frame`](crate::Quantity::in_frame), and keeps it through every formula.
//!
//! ```
//! use units_si::frame::InFrame;
//! use units_si::{prelude::*, vector};
//!
//! units_si::quantity! {
//!     pub system Scene: units_si::Si;
//!     origin vector Body: Length;
//! }
//!
//! fn main() {
//!     let thrust = N!([6.0, 8.0]).in_frame(Body);
//!     let acceleration: vector::Acceleration<InFrame<Body, [f64; 2]>> = thrust / kg!(2.0);
//!     assert_eq!(acceleration.to_string(), "[3, 4] m/s^2");
//! }
//! ```
//!
//! | to | see |
//! |---|---|
//! | hold a vector or a direction in a frame | [`InFrame`] |
//! | hold a place | [`Place`] |
//! | take vectors and tensors to another frame | [`Rotation`] |
//! | take places to another frame | [`Pose`] |
//! | use a rotation type of your own | [`Rotate`] |

#[cfg(any(feature = "approx", feature = "approx-05"))]
mod approx;
#[cfg(feature = "bevy_reflect")]
mod bevy_reflect;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(any(feature = "glam", feature = "glam-033"))]
mod glam;
mod in_frame;
#[cfg(feature = "nalgebra")]
mod nalgebra;
mod operands;
mod place;
mod pose;
mod rotate;
mod rotation;
#[cfg(feature = "serde")]
mod serde;

pub use in_frame::InFrame;
pub use place::Place;
pub use pose::Pose;
pub use rotate::{ConstIdentity, Rotate, RotateInPlane, RotateInSpace};
pub use rotation::Rotation;

pub mod bounds {
    //! The traits in the bounds of `*`. Generic code may name them; only this crate implements them.

    pub use super::operands::{Moved, Turned};
}
