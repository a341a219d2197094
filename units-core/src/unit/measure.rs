//! Which units go with which quantities and points.

use crate::engine::algebra::{AncestorsOf, Raise};
use crate::engine::check::Is;
use crate::engine::kind::Kind;
use crate::engine::lineage::Lineage;
use crate::engine::origin::Origin;
use crate::engine::reach::Reach;
use crate::unit::compound::{Per, Times, ToThe, Unity};
use crate::unit::declared::{
    Definition, Delta, Named, PrefixDefinition, Prefixed, Scale, ScaleDefinition,
};
use crate::unit::{LinearUnit, Unit};

/// A unit that can measure quantities of the kind `K`.
///
/// A unit with a name measures its own quantity and narrower kinds, so `Hz` does not measure an
/// activity. A compound of plain units, such as `1/s`, measures every kind of its dimension. A
/// compound with a kind's unit in it, such as `Gy/h`, has the kind of that product.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of `{K}`",
    note = "`q!(km/h)`, with no number, is a unit, and so is each const in a table, such as `units::km`"
)]
pub trait Measures<K>: Unit {}

/// A kind that is `K`, or narrower than `K`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be measured in a unit of `{K}`",
    label = "this is a unit of `{K}`",
    note = "between kinds of one dimension, `cast()` crosses",
    note = "between a frequency and an angular velocity, multiply or divide by `rev!(1.0)`"
)]
pub trait Within<K> {}

#[diagnostic::do_not_recommend]
impl<J: Kind, K: Kind> Within<K> for J where
    <AncestorsOf<K> as Lineage>::Pick<AncestorsOf<J>, J>: Is<K>
{
}

/// A kind whose exponents are all zero, and which therefore acts as a number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has a dimension, so it is not a plain number",
    label = "this needs a dimensionless quantity",
    note = "`value_in(unit)` gives the number of a unit in a quantity",
    note = "where the kind is a parameter, `(a / b).cancel::<kind::Dimensionless>()` is a ratio"
)]
pub trait Unitless: Kind {}

/// `quantity!` implements this. Behind one impl, its many are not listed in an error.
#[doc(hidden)]
pub trait MarkedUnitless: Kind {}

#[diagnostic::do_not_recommend]
impl<K: MarkedUnitless> Unitless for K {}

// For `K` alone, so that `K` is inferred.
impl<K: Unitless> Measures<K> for Unity<K> {}

#[diagnostic::do_not_recommend]
impl<K: Unitless> LinearUnit for Unity<K> {}

#[diagnostic::do_not_recommend]
impl<O: Origin<Kind = K>, K: Unitless> Reads<O> for Unity<K> {}

/// Has no impl. It gives its message to a scale that is used for a quantity.
#[diagnostic::on_unimplemented(
    message = "this unit is a scale with an offset: it reads a point, and not a quantity of `{Self}`",
    label = "this unit reads points",
    note = "for a difference, write the scale's `delta_` unit, such as `delta_degC`",
    note = "for a reading, make a point first by adding the origin: `AbsoluteZero + quantity`",
    note = "a gauge needs the ambient value too: `Ambient + (absolute - ambient)`"
)]
pub trait OnScale<D> {}

impl<D: ScaleDefinition, K: OnScale<D>> Measures<K> for Scale<D> {}

/// A unit that can read points from the origin `O`: a scale on that origin, or a unit of its
/// quantity, in which the reading is the distance from the origin.
///
/// Only its scales read a `relative` origin, such as that of a gauge. That is checked when the
/// program is built, and not by this bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read a point from `{O}`",
    note = "a point is read in a scale on its own origin, or in a unit of its quantity; a `delta_` unit measures only differences"
)]
pub trait Reads<O>: Unit {}

#[diagnostic::do_not_recommend]
impl<D: ScaleDefinition> Reads<D::Origin> for Scale<D> {}

/// A unit whose numbers can be restated in the unit `T`.
#[diagnostic::on_unimplemented(message = "a number in `{Self}` cannot be restated in `{T}`")]
pub trait ConvertsTo<T>: Unit {}

impl<U: LinearUnit, T: LinearUnit + Measures<U::Kind>> ConvertsTo<T> for U {}
impl<U: LinearUnit + Reads<D::Origin>, D: ScaleDefinition> ConvertsTo<Scale<D>> for U {}
impl<D: ScaleDefinition, T: Reads<D::Origin>> ConvertsTo<T> for Scale<D> {}

/// A unit with no offset that can measure the kind `K`. It keeps the impls of `Measures` short, one
/// of which the compiler quotes for a wrong unit.
pub trait Fits<K> {}

impl<U: Unit, K: Kind> Fits<K> for U where <U::Reach as Reach>::Sees<K>: Within<U::Kind> {}

impl<D: Definition, K> Measures<K> for Named<D> where Self: Fits<K> {}
impl<D: ScaleDefinition, K> Measures<K> for Delta<D> where Self: Fits<K> {}
impl<A: Unit, B: Unit, K> Measures<K> for Times<A, B> where Self: Fits<K> {}
impl<A: Unit, B: Unit, K> Measures<K> for Per<A, B> where Self: Fits<K> {}
impl<P, D, const S: bool, K> Measures<K> for Prefixed<P, D, S> where Self: Unit + Fits<K> {}
impl<U, const N: i16, const D: u8, K> Measures<K> for ToThe<U, N, D> where Self: Unit + Fits<K> {}

macro_rules! linear_units {
    ($([$($generics:tt)*] $unit:ty $(, $reads:ident)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> LinearUnit for $unit where Self: Measures<<Self as Unit>::Kind> {}

        linear_units!(@[$($generics)*] $unit $(, $reads)?);
    )*};
    (@[$($generics:tt)*] $unit:ty) => {};
    (@[$($generics:tt)*] $unit:ty, $reads:ident) => {
        #[diagnostic::do_not_recommend]
        impl<O: Origin, $($generics)*> $reads<O> for $unit where Self: Measures<O::Kind> {}
    };
}

linear_units! {
    [D: Definition] Named<D>, Reads;
    [P: PrefixDefinition, D: Definition, const S: bool] Prefixed<P, D, S>, Reads;
    [A: Unit, B: Unit] Times<A, B>, Reads;
    [A: Unit, B: Unit] Per<A, B>, Reads;
    [U: Unit<Kind: Raise<N, D>>, const N: i16, const D: u8] ToThe<U, N, D>, Reads;
    [D: ScaleDefinition] Delta<D>;
}
