//! The SI as types: mixing up physical quantities is a compile error.
//!
//! ```
//! use units_si::prelude::*;
//!
//! let force: Force = kg!(2.0) * q!(9.81 m/s^2);
//! assert_eq!(force.to_string(), "19.62 N");
//! ```
//!
//! | for | see |
//! |---|---|
//! | the quantities and the literal macros | [`prelude`], or [`prelude_f32`] |
//! | units as values and types | [`units`], listed by field in [`tables`] |
//! | what a quantity can do | [`Quantity`], [`Point`], [`InUnit`] |
//! | physical constants | [`constants`] |
//! | vectors, tensors and narrower kinds | [`vector`], [`tensor`], [`isq`] |
//! | decibels, and gauge pressure | [`levels`], [`extra_levels`], [`gauge`] |
//! | text of any dimension | [`REGISTRY`], [`AnyQuantity`] |
//! | quantities and units of your own | [`quantity!`], [`unit!`] |
//!
//! But for the feature `uom`, this crate is tables only, declared as any user's would be. It
//! re-exports all of `units-core`.

#![no_std]

pub mod constants;
pub mod gauge;
pub mod isq;
pub mod levels;
mod more;
mod more_levels;
pub mod prelude_f32;
mod quantities;
pub mod tables;
#[cfg(feature = "uom")]
pub mod uom_bridge;

#[doc(inline)]
pub use more::extra;
#[doc(inline)]
pub use more_levels::extra_levels;
#[doc(inline)]
pub use quantities::{AbsoluteZero, Si, kind, tensor, vector};
pub use units::REGISTRY;
pub use units_core::*;

/// A quantity whose dimension is known only at run time, parsed with the SI's units.
pub type AnyQuantity = units_core::AnyQuantity<Si>;

units_core::unit! {
    /// Every unit of the [`tables`]. Its registry reads those of [`extra`] too.
    pub mod units for Si;

    include crate::tables::metric;
    include crate::tables::everyday;
    include crate::tables::information;
    include crate::tables::customary;
    include crate::tables::capacity;
    include crate::tables::survey;
    include crate::tables::temperature;
    include crate::tables::energy;
    include crate::tables::pressure;
    include crate::tables::cgs;
    include crate::tables::astronomy;
    include crate::tables::particles;
    include crate::tables::chemistry;
    include crate::tables::light;
    include crate::tables::trades;
    include crate::extra for text;
    include crate::levels::units for text;
    include crate::gauge::units for text;
}

pub mod prelude {
    //! The plain quantities, every unit's literal macro, and [`q!`].

    pub use crate::quantities::*;
    #[doc(hidden)]
    pub use crate::units::literals::*;
    pub use units_core::q;
}
