//! Other crates, each behind the feature of its name.

#[cfg(any(feature = "approx", feature = "approx-05"))]
pub(crate) mod approx;
#[cfg(feature = "bevy_reflect")]
pub(crate) mod bevy_reflect;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(any(feature = "glam", feature = "glam-033", feature = "nalgebra"))]
mod const_literals;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(any(feature = "glam", feature = "glam-033"))]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-rational")]
mod num_rational;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "serde")]
mod place_forms;
#[cfg(feature = "postcard-schema")]
mod postcard_schema;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "schemars")]
pub(crate) mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
