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
//! | read text of any dimension | [`Registry`], [`AnyQuantity`] |
//! | write generic code | [`Kind`], [`Product`], [`Quotient`] |
//! | use a number or vector type of your own | [`Number`], [`Components`] |

#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod any_quantity;
mod any_unit;
mod character;
mod dimension;
mod engine;
mod error;
mod exponent;
mod factor;
mod in_unit;
mod interop;
mod kind;
#[doc(hidden)]
mod literal;
mod macros;
mod number;
mod point;
mod quantity;
pub mod registry;
#[cfg(feature = "serde")]
pub mod serde;
pub mod text;
pub mod unit;

pub use any_quantity::AnyQuantity;
pub use any_unit::AnyUnit;
pub use character::{Character, Components, OneAxis, Tensor, Value, Vector};
pub use dimension::Dimension;
pub use engine::Pow;
pub use error::{ConversionError, DimensionError, DimensionErrorKind};
pub use exponent::Exponent;
pub use factor::Factor;
pub use in_unit::InUnit;
pub use kind::{
    CrossProduct, Kind, Product, Quotient, Raised, Reciprocal, System, Widened, WithoutAngle,
};
pub use number::{ConstZero, Conversion, Float, Integer, Number, Primitive, Rounding, Sqrt};
pub use point::{Origin, Point};
pub use quantity::Quantity;
#[doc(inline)]
pub use registry::Registry;
pub use text::error::{ParseError, ParseErrorKind};
#[doc(inline)]
pub use unit::{LinearUnit, Unit};

pub mod bounds {
    //! The traits in the bounds of methods and operators. Generic code may name them; only this
    //! crate and its macros implement them.

    pub use crate::kind::Raise;
    pub use crate::point::{Shift, Subtrahend};
    pub use crate::quantity::bounds::{Angular, SameDimension, Temporal, Unitless};
    pub use crate::quantity::{Addend, DivBy, Dot, MulBy, ThreeDimensional};
    pub use crate::unit::measure::{ConvertsTo, Measures, Reads, Within};
}

/// What the macros' output needs. It is not API.
#[doc(hidden)]
pub mod __private {
    pub use crate::bounds::{Angular, Temporal, Unitless};
    pub use crate::engine::*;
    pub use crate::kind::{Declares, DefaultUnits, Derive};
    pub use crate::literal::{select, select_in, select_point};
    pub use crate::quantity::bounds::{Heading, Is};
    pub use crate::registry::Rank;
    pub use crate::registry::index::{Table as UnitTable, TableList, Tables};
    pub use crate::registry::rows::*;
    pub use crate::unit::compound::{per, times, to_the};
    pub use crate::unit::declared::{Definition, Offset, PrefixDefinition, ScaleDefinition};
    pub use core::ops::{Add, Sub};
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{str, u64};
    pub use core::{compile_error, module_path};
    pub use units_macros::{q, quantity, unit};

    /// Lets a table's module name its registry, which is built outside, where its headings are in scope.
    pub trait Catalogue {
        type System: crate::System;
        const REGISTRY: crate::Registry<Self::System>;
    }

    /// Gives a type the span of one token, for an error to point at.
    pub type Itself<T> = T;

    /// Builds only if `A` and `B` have one dimension.
    pub const fn same_dimension<A: crate::Kind, B: crate::Kind>()
    where
        crate::kind::PlainOf<A>: Is<crate::kind::PlainOf<B>>,
    {
    }
}
