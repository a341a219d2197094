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
#[cfg(feature = "fixed")]
mod fixed;
#[cfg(any(feature = "glam", feature = "glam-033"))]
mod glam;
#[cfg(any(
    feature = "fixed",
    feature = "num-dual",
    feature = "ordered-float",
    feature = "rust_decimal"
))]
mod left_operand;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-dual")]
pub(crate) mod num_dual;
#[cfg(feature = "num-rational")]
mod num_rational;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "ordered-float")]
mod ordered_float;
#[cfg(feature = "serde")]
mod place_forms;
#[cfg(feature = "postcard-schema")]
mod postcard_schema;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
pub(crate) mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
