//! Kinds and systems, which `quantity!` declares.

use crate::engine::depth::Depth;
use crate::engine::list::{Bases, List};
use crate::engine::names::Names;
use crate::engine::naming::{KindOps, Naming};
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::name_list::NameList;
use crate::table::system::{QuantityRow, SystemInfo};
use core::fmt::Debug;

/// What a scalar quantity measures: the `K` of [`Quantity<K>`](crate::Quantity).
///
/// [`quantity!`](crate::quantity!) implements this trait, and nothing else should. It is the only
/// bound that generic code needs on a kind. Where a formula comes back to `K` by another kind,
/// [`cancel`](crate::Quantity::cancel) tells the compiler so.
///
/// No value of a kind exists. The supertraits let a struct that is generic over one derive them.
///
/// ```
/// use units_si::{Kind, Quantity, Quotient, kind, prelude::*};
///
/// fn slope<Y: Kind, X: Kind>(rise: Quantity<Y>, run: Quantity<X>) -> Quantity<Quotient<Y, X>> {
///     rise / run
/// }
///
/// let speed: Speed = slope(m!(6.0), s!(2.0));
/// assert_eq!(kind::Speed::NAME, Some("Speed"));
/// assert_eq!(kind::Speed::DIMENSION.to_string(), "m/s");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the kind of a scalar quantity",
    note = "the kind of the quantity `Length` is `kind::Length`",
    note = "a vector gives a scalar through `magnitude`, `components` or `dot`"
)]
pub trait Kind: KindOps + Copy + Debug + PartialEq + 'static {
    /// The nearest system that has all the bases of this kind.
    #[doc(hidden)]
    type System: System;
    #[doc(hidden)]
    type Dim: List;
    #[doc(hidden)]
    type Class: Naming;
    #[doc(hidden)]
    const ROW: Option<&'static QuantityRow>;
    #[doc(hidden)]
    const IN_RANGE: bool = true;
    /// Whether the table that declares this type has the row `serde stored;`. A dimension with no
    /// name follows the table of its newest base.
    #[doc(hidden)]
    const __SERDE_STORED: bool = match Self::ROW {
        Some(row) => row.system.serde_stored,
        None => <Self::System as System>::INFO.serde_stored,
    };

    /// The name, or `None` for a dimension that the system does not name.
    const NAME: Option<&'static str> = match Self::ROW {
        Some(row) => Some(row.name),
        None => None,
    };

    /// The exponents of the bases.
    const DIMENSION: Dimension = Self::ROW.expect("a kind with no row has its own").dimension();
}

/// A set of base quantities and the quantities that are derived from them, such as `Si`.
///
/// [`quantity!`](crate::quantity!) implements this trait, and nothing else should.
pub trait System: Sized + 'static {
    /// The system that this one extends, or itself.
    #[doc(hidden)]
    type Parent: System;
    #[doc(hidden)]
    type Depth: Depth;
    /// The deeper of this system and `S`, and `S` if neither is.
    #[doc(hidden)]
    type Join<S: System>: System;
    #[doc(hidden)]
    type Bases: Bases;
    /// The plain quantities.
    #[doc(hidden)]
    type Names: Names;
    /// The kinds that are declared with `cross`.
    #[doc(hidden)]
    type Crossed: Names;
    /// The root's dimensionless kind.
    #[doc(hidden)]
    type One: Kind;
    /// The base that is marked with `radians`, or `One` if there is none.
    #[doc(hidden)]
    type Angle: Kind;
    /// The base that is marked with `seconds`, or `One` if there is none.
    #[doc(hidden)]
    type Time: Kind;
    #[doc(hidden)]
    const INFO: &'static SystemInfo;
    #[doc(hidden)]
    const NAMES: &'static NameList;
    /// The units that `parse` knows.
    #[doc(hidden)]
    const TABLES: &'static Tables;
}

/// How an extension names the kind in row `ROW` of this system, with no path to it.
#[doc(hidden)]
pub trait Declares<const ROW: usize> {
    type Kind: Kind;
}

/// Gives `System::UNITS` a meaning until a `unit!` table `for` the system gives it an inherent
/// one, which the compiler prefers.
#[doc(hidden)]
pub trait DefaultUnits {
    const UNITS: &'static Tables;
}
