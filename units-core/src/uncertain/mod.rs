//! Numbers that carry their standard uncertainty, with the `uncertainty` feature.
//!
//! ```
//! use units_si::{Uncertain, prelude::*};
//!
//! let side: Length<Uncertain> = m!(2.0).with_uncertainty(cm!(1.0));
//! assert_eq!((&side * &side).to_string(), "(4.000 ± 0.040) m^2");
//! assert_eq!((&side - &side).uncertainty(), m!(0.0));
//! ```

mod contributions;
mod error;
#[cfg(any(feature = "std", feature = "libm"))]
mod functions;
mod number;
mod ops;
mod point;
mod quantity;
mod read;
mod rounded;
#[cfg(feature = "serde")]
mod serde;
mod source;
mod split;
mod write;

pub use error::UncertaintyError;
pub use number::{Measured, Uncertain};
pub use write::{Notation, Styled};
