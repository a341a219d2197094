//! Quantities, units and dimensions that the compiler checks, at no cost at run time.
//!
//! This crate is the machinery, and knows no unit. For the SI, depend on `units-si`, which
//! re-exports all of it. For a system of your own, start at [`quantity!`] and [`unit!`].
//!
//! | to | see |
//! |---|---|
//! | compute with quantities | [`Quantity`], [`q!`] |
//! | hold a reading on a scale | [`Point`] |
//! | keep an integer in a unit | [`InUnit`] |
//! | work in decibels | [`Level`] |
//! | read text of any dimension | [`Registry`], [`AnyQuantity`] |
//! | let a person or a file choose the unit | [`UnitOf`], [`AsWritten`], [`columns`] |
//! | write generic code | [`Kind`], [`Product`], [`Quotient`] |
//! | use a number or vector type of your own | [`Number`], [`numbers`], [`Components`] |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers, in order. Each imports only from itself and from those before it.
mod exact;

mod number;

mod table;

mod engine;

pub mod unit;

// First in its layer, so that its page opens with its own methods.
mod quantity;

mod in_unit;
mod level;
#[doc(hidden)]
mod literal;
mod point;

mod dynamic;

pub mod text;

mod interop;

mod chosen;

#[cfg(feature = "uncertainty")]
pub mod uncertain;

#[cfg(feature = "frames")]
pub mod frame;

#[cfg(feature = "state")]
pub mod state;

mod macros;

pub use chosen::as_written::AsWritten;
pub use chosen::columns;
pub use chosen::unit_of::UnitOf;
pub use dynamic::any_quantity::AnyQuantity;
pub use dynamic::any_unit::AnyUnit;
pub use dynamic::error::{DimensionError, DimensionErrorKind};
pub use engine::algebra::{
    CrossProduct, Product, Quotient, Raised, Reciprocal, Widened, WithoutAngle,
};
pub use engine::character::{Character, Tensor, Vector};
pub use engine::kind::{Kind, System};
pub use engine::origin::Origin;
pub use engine::powers::Pow;
pub use engine::value::Value;
pub use exact::error::ConversionError;
pub use exact::exponent::Exponent;
pub use exact::factor::Factor;
pub use exact::rounding::Rounding;
pub use in_unit::InUnit;
#[cfg(any(feature = "approx", feature = "approx-05"))]
pub use interop::approx::components::ByComponent;
#[cfg(feature = "num-dual")]
pub use interop::num_dual::derivative::{derivative, second_derivative};
#[cfg(feature = "serde")]
pub use interop::serde;
pub use level::Level;
pub use number::components::{Components, OneAxis};
pub use number::conversion::Conversion;
pub use number::float::{Float, Sqrt};
pub use number::primitive::{Integer, Primitive};
pub use number::{ConstZero, Number};
pub use point::Point;
pub use quantity::Quantity;
pub use table::dimension::Dimension;
#[cfg(feature = "alloc")]
pub use text::glossary::{
    Glossary,
    error::{GlossaryError, GlossaryErrorKind},
};
pub use text::read::error::{ParseError, ParseErrorKind};
pub use text::registry::Registry;
#[cfg(feature = "uncertainty")]
#[doc(inline)]
pub use uncertain::Uncertain;
#[doc(inline)]
pub use unit::{DecibelUnit, LevelUnit, LinearUnit, Unit};

pub mod bounds {
    //! The traits in the bounds of methods and operators. Generic code may name them; only this
    //! crate and its macros implement them. Those that are yours to implement are in
    //! [`numbers`](crate::numbers).

    pub use crate::chosen::measurable::{FloatScalar, Measurable, MeasuredIn};
    pub use crate::engine::algebra::Raise;
    pub use crate::engine::naming::KindOps;
    pub use crate::engine::origin::Anchor;
    pub use crate::in_unit::product::{IntegerAmount, IntegerAmountOf};
    #[cfg(feature = "num-dual")]
    pub use crate::interop::num_dual::derivative::{Dependent, Variable};
    pub use crate::level::SameQuantity;
    pub use crate::level::ops::{LevelShift, LevelSubtrahend};
    pub use crate::number::elementary::Elementary;
    #[cfg(feature = "serde")]
    #[doc(no_inline)]
    pub use crate::numbers::Storable;
    pub use crate::point::mean::Mean;
    pub use crate::point::ops::{Shift, Subtrahend};
    pub use crate::quantity::bounds::{Angular, SameDimension, Temporal};
    pub use crate::quantity::multiply::{DivBy, MulBy};
    #[cfg(any(feature = "std", feature = "libm"))]
    pub use crate::quantity::rounding::StepFor;
    pub use crate::quantity::sum::Addend;
    pub use crate::quantity::tensor::HasDeterminant;
    pub use crate::quantity::vector::axes::HasAxis;
    pub use crate::quantity::vector::{Dot, ThreeDimensional};
    pub use crate::text::read::from_str::Readable;
    pub use crate::unit::argument::{UnitFor, UnitForPoint};
    pub use crate::unit::log_scale::Logarithmic;
    pub use crate::unit::measure::{ConvertsTo, Measures, Reads, Unitless, Within};
}

pub mod numbers {
    //! The traits by which a [`Number`](crate::Number) of your own gains more than arithmetic.
    //!
    //! | implement | for |
    //! |---|---|
    //! | [`Sqrt`](crate::Sqrt) | `sqrt`, and the `magnitude` of a vector |
    //! | [`Functions`] | `sin`, `exp`, `powf`, `cbrt` and their like |
    //! | [`Abs`] | `abs` |
    //! | [`Composite`] | `mul_scalar` and `div_scalar` |
    //! | [`FromDigits`] | parsing |
    //! | [`ToDigits`] | exact conversions, `try_into_number` and `InUnit` |
    //! | `Storable` | serde, with that feature |

    #[cfg(feature = "serde")]
    pub use crate::interop::serde::storable::Storable;
    pub use crate::number::Precision;
    pub use crate::number::abs::Abs;
    pub use crate::number::composite::Composite;
    pub use crate::number::digits::{FromDigits, Places, ToDigits};
    pub use crate::number::elementary::Functions;
    pub use crate::number::float::FloatValue;
    pub use crate::number::unit_change::UnitChange;
}

pub mod registry {
    //! What a table knows at run time: its quantities and units, to list and to parse.

    pub use crate::table::rank::Rank;
    pub use crate::text::registry::Registry;
    pub use crate::text::registry::entries::{PrefixEntry, QuantityEntry, UnitEntry};
}

#[doc(hidden)]
#[path = "macros/private.rs"]
pub mod __private;
