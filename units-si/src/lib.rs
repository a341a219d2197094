//! The SI as types: mixing up physical quantities is a compile error, in your own words.
//!
//! A bare `f64` does not know whether it holds metres or feet, a force or a momentum. Here each
//! number has the type of its quantity, and a formula has the type that physics gives it. At run
//! time a quantity is just its number. It all works on stable Rust, and without `std`.
//!
//! # A program
//!
//! ```
//! use units_si::prelude::*;
//!
//! // A literal is a unit's symbol, as a macro. `q!` takes a compound.
//! let speed: Speed = km!(42.195) / h!(3.0);
//! let energy: Energy = kg!(70.0) * speed.powi::<2>() / 2.0;
//! assert_eq!(format!("{energy:.0}"), "534 J");
//!
//! // Units matter only at the edges: where a number comes in, and where it goes out.
//! let height: Length = "5 ft 11 in".parse()?;
//! assert_eq!(height.display(q!(cm)).to_string(), "180.34 cm");
//! assert_eq!(degC!(20.0).value_in(q!(degF)), 68.0);
//! # Ok::<(), units_si::ParseError>(())
//! ```
//!
//! # An error
//!
//! A mass times a speed is no force:
//!
//! ```compile_fail,E0308
//! # use units_si::prelude::*;
//! # let (mass, speed): (Mass, Speed) = (kg!(70.0), q!(4.0 m/s));
//! let force: Force = mass * speed;
//! ```
//!
//! ```text
//! error[E0308]: mismatched types
//!   expected `Quantity<Force>`, found `Quantity<Momentum>`
//! ```
//!
//! # A map
//!
//! The [tutorial](manual::tutorial) takes ten minutes, and the [cheat sheet](manual::cheat_sheet)
//! says what to write for each task. Both are part of the [manual]. The package has whole programs
//! in its folder `examples`, starting with `tour.rs`.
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
//! | a unit that a person or a file chooses | [`UnitOf`], [`AsWritten`], [`columns`] |
//! | [frames](manual::frames), [states and matrices](manual::states), serde, glam and other crates | [the features](manual::features) |
//! | a compiler error that gives no cure | [troubleshooting](manual::troubleshooting) |
//! | quantities and units of your own | [`quantity!`], [`unit!`] |
//!
//! But for the feature `uom`, this crate is tables only, declared as any user's would be. It
//! re-exports all of `units-core`.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod constants;
pub mod gauge;
pub mod isq;
pub mod levels;
// The tests crate runs its code, with the other crates that that needs.
#[cfg(all(doc, not(doctest)))]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
pub mod manual;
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
pub use quantities::{AbsoluteZero, kind, tensor, vector};
// Inlined, it would list the hidden macro of the same name.
#[doc(no_inline)]
pub use prelude::Si;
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
    //!
    //! A literal macro has its unit's symbol as its name. They are too many to list here:
    //! [the catalogue](crate::manual::catalogue) has them all, and so has [`units`](crate::units).
    //!
    //! ```
    //! use units_si::prelude::*;
    //!
    //! let area: Area = ft!(12.0) * m!(3.0);
    //! let flow: VolumeFlowRate = q!(2.5 L/min);
    //! ```

    pub use crate::quantities::*;
    #[doc(hidden)]
    pub use crate::units::literals::*;
    pub use units_core::q;
}
