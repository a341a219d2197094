//! The [`prelude`](crate::prelude), with `f32` as the default number.
//!
//! ```
//! use units_si::prelude_f32::*;
//!
//! let push: vector::Force = N!([3.0, 4.0, 0.0]);
//! let size: Force = push.magnitude();
//! assert_eq!(size.stored(), 5.0_f32);
//! ```
//!
//! The types are the same: this `Length` is the prelude's `Length<f32>`. A literal that meets no
//! type is still `f64`, as any float in Rust is.

pub use crate::quantities::{AbsoluteZero, Si, kind};
#[doc(hidden)]
pub use crate::units::literals::*;
pub use units_core::q;

units_core::quantity! { pub use crate::Si with f32; }

/// A thermometer's reading: `degC!(20.0)`.
pub type TemperaturePoint<V = f32> = crate::Point<AbsoluteZero, V>;
