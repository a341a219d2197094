//! The types of units. You name them through a table's aliases, such as `units::km`, and combine
//! them with `*`, `/` or `q!`.

pub(crate) mod address;
pub(crate) mod argument;
pub(crate) mod compound;
pub(crate) mod conversion;
pub(crate) mod declared;
pub(crate) mod gauge_check;
pub(crate) mod log_scale;
pub(crate) mod measure;
pub(crate) mod ops;
pub mod prefixes;
mod reading_change;

use crate::engine::kind::Kind;
use crate::engine::reach::Reach;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::table::system::OriginInfo;
use crate::table::term::Spelling;
use crate::unit::measure::Measures;
pub use compound::{Per, Times, ToThe, Unity};
use core::fmt::{Debug, Display};
pub use declared::{Delta, Named, Prefixed, Scale};
pub use log_scale::{DecibelUnit, LevelUnit, LogScale};

/// A unit of measurement: `km`, `km / h`, `degC`. It has no size, and `{}` prints its symbol.
///
/// [`unit!`](crate::unit!) and the operators make every type that has this trait.
///
/// ```
/// use units_si::{LinearUnit, Quantity, prelude::*, units::km};
///
/// fn label<U: LinearUnit>(quantity: Quantity<U::Kind>, unit: U) -> String {
///     format!("{} ({unit})", quantity.value_in(unit))
/// }
///
/// assert_eq!(label(m!(1500.0), km), "1.5 (km)");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    note = "`q!(km/h)`, with no number, is a unit, and so is each const in a table, such as `units::km`"
)]
pub trait Unit: Copy + Default + Debug + Display + Send + Sync + 'static {
    /// What it measures.
    type Kind: Kind;
    #[doc(hidden)]
    type Reach: Reach;

    /// Its size in stored units.
    const FACTOR: Factor;
    /// The same, for code that holds a value of the unit. A compound is checked where its value is
    /// made, and the compiler would quote every later const that failed with it.
    #[doc(hidden)]
    const UNCHECKED_FACTOR: Factor = Self::FACTOR;
    #[doc(hidden)]
    const VALUE: Self;
    #[doc(hidden)]
    const SPELLING: &'static Spelling;
    #[doc(hidden)]
    const OFFSET: Offset = Offset::NONE;
    #[doc(hidden)]
    const ORIGIN: Option<&'static OriginInfo> = None;
}

/// A unit whose zero is zero: any but a scale with an offset, such as `degC`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of quantities",
    note = "a scale with an offset, such as `degC`, reads points; differences are in its `delta_` unit"
)]
pub trait LinearUnit: Unit + Measures<<Self as Unit>::Kind> {}
