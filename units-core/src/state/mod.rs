//! States whose fields differ in dimension, and matrices between them.
//!
//! [`state!`](crate::state!) declares a struct of quantities. A [`Matrix<R, C>`] takes a `C` to an
//! `R`, and its entry for two fields has the row's kind over the column's. So a missing transpose,
//! or an entry of the wrong dimension, does not build.
//!
//! ```
//! use units_si::prelude::*;
//! use units_si::state::{Covariance, Matrix};
//!
//! units_si::state! {
//!     struct Track { range: Length, speed: Speed }
//! }
//!
//! let motion = Matrix::<Track, Track>::IDENTITY.with(Track::range, Track::speed, s!(2.0));
//! let later = motion * Track { range: m!(1.0), speed: q!(3.0 m/s) };
//! assert_eq!(later.range, m!(7.0));
//!
//! let spread = Covariance::<Track>::ZERO.with(Track::speed, Track::speed, q!(1.0 m^2/s^2));
//! let spread = motion * spread * motion.transpose();
//! assert_eq!(spread.get(Track::range, Track::speed), q!(2.0 m^2/s));
//! ```
//!
//! | to | see |
//! |---|---|
//! | integrate a state over time | [`Rate`], [`Change`] |
//! | map one state to another | [`Matrix`], [`Field`] |
//! | say how uncertain a state is | [`Covariance`] |
//! | hand a state to a solver | [`Record::stored`] |
//! | write generic code | [`State`] |

mod block;
mod change;
mod covariance;
mod declare;
mod field;
mod matrix;
#[cfg(feature = "nalgebra")]
mod nalgebra;
mod products;
mod space;
mod write;

pub use change::Change;
pub use covariance::Covariance;
pub use field::Field;
pub use matrix::Matrix;
pub use space::{Dual, Rate, Record, Space, State};

pub mod bounds {
    //! The traits in the bounds of methods and operators. Generic code may name them; only this
    //! crate and its macros implement them.

    pub use super::block::Block;
    pub use super::field::FieldValue;
    pub use super::products::{MatrixFactor, RateFactor};
    pub use super::space::StateRate;
}

#[doc(hidden)]
pub use declare::private as __private;
