//! Kinds and systems, which `quantity!` declares, and the kinds that arithmetic makes of them.

use crate::Dimension;
use crate::engine::{
    Answer, Bases, Class, Degree, Depth, Either, Exp, Lineage, List, Names, Only, RootDegree,
    WholePower,
};
use crate::registry::{QuantityRow, SystemInfo, Tables};

/// What a scalar quantity measures: the `K` of [`Quantity<K>`](crate::Quantity).
///
/// [`quantity!`](crate::quantity!) implements this trait, and nothing else should. It is the only
/// bound that generic code needs.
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
pub trait Kind: Sized + 'static {
    /// The nearest system that has all the bases of this kind.
    #[doc(hidden)]
    type System: System;
    #[doc(hidden)]
    type Dim: List;
    #[doc(hidden)]
    type Class: Class;
    #[doc(hidden)]
    const ROW: Option<&'static QuantityRow>;
    #[doc(hidden)]
    const IN_RANGE: bool = true;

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
    #[doc(hidden)]
    const INFO: &'static SystemInfo;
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

type Joined<A, B> = <<A as Kind>::System as System>::Join<<B as Kind>::System>;
type Sum<A, B> = <<A as Kind>::Dim as List>::Plus<<B as Kind>::Dim>;
type FirstOf<N, A, B> = <<N as Names>::Find<Sum<A, B>> as Answer>::OrSpell<Joined<A, B>, Sum<A, B>>;

/// The functions of two kinds. They stand in a trait so that signatures show no plumbing.
pub trait Algebra<B> {
    type Product: Kind;
    type Quotient: Kind;
    type Cross: Kind;
}

impl<A: Kind, B: Kind> Algebra<B> for A {
    type Product = <A::Class as Class>::Times<B::Class, Joined<A, B>, Sum<A, B>>;
    type Quotient = <A::Class as Class>::Name<Joined<A, B>, <A::Dim as List>::Minus<B::Dim>>;
    type Cross = FirstOf<Either<<Joined<A, B> as System>::Crossed, Only<Product<A, B>>>, A, B>;
}

/// The functions of one kind.
#[doc(hidden)]
pub trait Derive {
    type One: Kind;
    type Plain: Kind;
    type Wide: Kind;
    type WithoutAngle: Kind;
    type Home: System;
}

impl<K: Kind> Derive for K {
    type One = <K::System as System>::One;
    type Plain = <K::Class as Class>::Plain<K>;
    type Wide = <AncestorsOf<K> as Lineage>::FirstOr<Self::Plain>;
    type WithoutAngle = <K::Class as Class>::Name<
        K::System,
        <K::Dim as List>::WithoutAngle<<K::System as System>::Bases>,
    >;
    type Home = <K::Class as Class>::Home<K>;
}

/// A kind that can be raised to the power `N/D`. Every kind is one, for a power within the limit.
pub trait Raise<const N: i16, const D: u8 = 1> {
    #[doc(hidden)]
    type Kind: Kind;
}

impl<K: Kind, const N: i16, const D: u8> Raise<N, D> for K
where
    Exp<N>: WholePower,
    Degree<D>: RootDegree,
{
    type Kind = <K::Class as Class>::Name<
        K::System,
        <Exp<N> as WholePower>::Times<<Degree<D> as RootDegree>::Of<K::Dim>>,
    >;
}

/// The kind of `a * b`: `Product<kind::Mass, kind::Speed>` is `kind::Momentum`.
pub type Product<A, B> = <A as Algebra<B>>::Product;

/// The kind of `a / b`: `Quotient<kind::Length, kind::Time>` is `kind::Speed`.
pub type Quotient<A, B> = <A as Algebra<B>>::Quotient;

/// The kind of `a.cross(b)`: one that is declared with `cross`, or else the [`Product`].
pub type CrossProduct<A, B> = <A as Algebra<B>>::Cross;

/// `K` to the power `N/D`: `Raised<K, 2>` is the kind of a square, `Raised<K, 1, 2>` of a root.
pub type Raised<K, const N: i16, const D: u8 = 1> = <K as Raise<N, D>>::Kind;

/// The kind of `1.0 / a`: `Reciprocal<kind::Time>` is `kind::Frequency`.
pub type Reciprocal<K> = Quotient<One<K>, K>;

/// The kind of `a.widen()`: `Widened<isq::kind::Radius>` is `kind::Length`.
pub type Widened<K> = <K as Derive>::Wide;

/// The kind of `a.without_angle()`: `WithoutAngle<kind::AngularVelocity>` is `kind::Frequency`.
pub type WithoutAngle<K> = <K as Derive>::WithoutAngle;

pub(crate) type AncestorsOf<K> = <<K as Kind>::Class as Class>::Ancestors;
pub(crate) type One<K> = <K as Derive>::One;
pub(crate) type PlainOf<K> = <K as Derive>::Plain;
pub(crate) type Home<K> = <K as Derive>::Home;
