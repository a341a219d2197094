//! The traits of a state, and of whatever else can index a matrix.

use crate::engine::algebra::Reciprocal;
use crate::engine::kind::Kind;
use crate::engine::value::Shape;
use crate::number::ConstZero;
use crate::number::float::Float;
use crate::state::change::Change;
use crate::state::field::FieldValue;
use core::fmt::{self, Debug};
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

/// What can index the rows or the columns of a [`Matrix`](crate::state::Matrix): a state, its
/// [`Rate`], or the [`Dual`] of either. Only [`state!`](crate::state!) and this crate implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state, the rate of one, or a dual",
    note = "`state!` declares a state"
)]
pub trait Space: Copy + 'static {
    /// The float of every field.
    type Number: Float;
    /// The struct whose fields name the entries.
    type Base: Record<Number = Self::Number>;
    /// The kind of an entry whose field has the kind `K`: that kind, or in a dual its reciprocal.
    type Entry<K: Kind>: Kind;
    /// The space of the reciprocal kinds.
    type Dual: Space<Dual = Self, Base = Self::Base, Number = Self::Number>;
    /// `[T; Self::LEN]`.
    type Array<T: Copy + ConstZero>: Copy + ConstZero + AsRef<[T]> + AsMut<[T]>;

    /// How many numbers there are. A vector has one for each component.
    const LEN: usize;
    #[doc(hidden)]
    const __IS_DUAL: bool = false;
    #[doc(hidden)]
    const __IDENTITY: Self::Array<Self::Array<Self::Number>>;
}

/// A struct that [`state!`](crate::state!) made: a state, or its [`Rate`].
///
/// ```
/// use units_si::{prelude::*, state::Record, vector};
///
/// units_si::state! {
///     struct Ball { position: vector::Position<[f64; 2]>, skin: TemperaturePoint }
/// }
///
/// let ball = Ball { position: km!([1.0, 2.0]), skin: degC!(0.0) };
/// assert_eq!(ball.stored(), [1000.0, 2000.0, 273.15]);
/// assert_eq!(Ball::from_stored(ball.stored()), ball);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state or the rate of one",
    note = "`state!` declares a state"
)]
pub trait Record: Space<Base = Self, Dual = Dual<Self>> + Debug + PartialEq {
    /// The numbers in their stored units, in the order of the fields.
    #[must_use]
    fn stored(self) -> Self::Array<Self::Number>;

    /// The inverse of [`stored`](Self::stored).
    #[must_use]
    fn from_stored(numbers: Self::Array<Self::Number>) -> Self;

    /// The change that leads here from zero. A point is counted from its origin.
    #[inline(always)]
    fn above_origin(self) -> Change<Self> {
        Change::from_stored(self.stored())
    }

    /// The inverse of [`above_origin`](Self::above_origin).
    #[inline(always)]
    #[must_use]
    fn from_origin(change: Change<Self>) -> Self {
        Self::from_stored(change.stored())
    }

    /// Shows `visitor` the field that has the number at `index`.
    #[doc(hidden)]
    fn __visit(index: usize, visitor: impl Visitor) -> fmt::Result;
}

/// A struct that is declared in [`state!`](crate::state!). It is the only bound that generic code
/// needs.
///
/// ```
/// use units_si::state::{Rate, State};
///
/// fn midpoint<S: State<Number = f64>>(now: S, step: S::Time, slope: impl Fn(S) -> Rate<S>) -> S {
///     now + slope(now + slope(now) * step / 2.0) * step
/// }
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a state", note = "`state!` declares one")]
pub trait State:
    Record
    + Sub<Output = Change<Self>>
    + Add<Change<Self>, Output = Self>
    + Sub<Change<Self>, Output = Self>
    + AddAssign<Change<Self>>
    + SubAssign<Change<Self>>
{
    /// The quantity that the system marks with `seconds`. In a system with no such mark it is
    /// dimensionless, and counts steps.
    type Time: FieldValue<Number = Self::Number, Value = Self::Number>
        + PartialOrd
        + Add<Output = Self::Time>
        + Sub<Output = Self::Time>
        + Mul<Self::Number, Output = Self::Time>
        + Div<Self::Number, Output = Self::Time>;

    /// The struct with the same fields, each per time.
    type Rate: StateRate<State = Self, Number = Self::Number>
        + Add<Output = Self::Rate>
        + Sub<Output = Self::Rate>
        + Neg<Output = Self::Rate>
        + Mul<Self::Number, Output = Self::Rate>
        + Div<Self::Number, Output = Self::Rate>
        + Mul<Self::Time, Output = Change<Self>>;
}

/// The struct with the fields of the state `S`, each per time. Times a time, it is a [`Change`].
///
/// ```
/// use units_si::{prelude::*, state::Rate};
///
/// units_si::state! {
///     struct Fall { height: Length, speed: Speed }
/// }
///
/// let now = Fall { height: m!(20.0), speed: q!(-3.0 m/s) };
/// let rate = Rate::<Fall> { height: now.speed, speed: q!(-10.0 m/s^2) };
/// assert_eq!(now + rate * s!(0.5), Fall { height: m!(18.5), speed: q!(-8.0 m/s) });
/// ```
pub type Rate<S> = <S as State>::Rate;

/// The [`Rate`] of some state.
#[diagnostic::on_unimplemented(message = "`{Self}` is not the `Rate` of a state")]
pub trait StateRate: Record {
    /// That state.
    type State: State<Number = Self::Number>;
}

/// The space that has the fields of `S`, each with the reciprocal kind. It has no values.
///
/// A transpose swaps rows and columns, and so takes the dual of both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dual<S>(PhantomData<S>);

impl<S: Record> Space for Dual<S> {
    type Number = S::Number;
    type Base = S;
    type Entry<K: Kind> = Reciprocal<K>;
    type Dual = S;
    type Array<T: Copy + ConstZero> = S::Array<T>;

    const LEN: usize = S::LEN;
    const __IS_DUAL: bool = true;
    const __IDENTITY: Self::Array<Self::Array<S::Number>> = S::__IDENTITY;
}

/// Learns the kind and the name of a number whose index is known only at run time.
#[allow(missing_docs, reason = "only the macro names it")]
pub trait Visitor {
    fn visit<K: Kind>(self, label: Label) -> fmt::Result;
}

/// The name of one number of a record.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "only the macro names it")]
pub struct Label {
    pub field: &'static str,
    pub shape: Shape,
    pub component: usize,
}

/// The array of `S` that has `item(index)` at each index.
#[inline(always)]
pub(super) fn array_of<S: Space, T: Copy + ConstZero>(item: impl Fn(usize) -> T) -> S::Array<T> {
    let mut array = <S::Array<T>>::ZERO;
    for (index, slot) in array.as_mut().iter_mut().enumerate() {
        *slot = item(index);
    }
    array
}
