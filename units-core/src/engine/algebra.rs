//! The kinds that arithmetic makes of other kinds.

use crate::engine::kind::{Kind, System};
use crate::engine::lineage::Lineage;
use crate::engine::list::List;
use crate::engine::names::{Answer, Either, Names, Only};
use crate::engine::naming::{Joined, Naming, Sum};
use crate::engine::raise::{Degree, RootDegree, WholePower};
use crate::engine::twelfths::Exp;

// The right side decides, so that a ratio there gives `A` even where `A` is a parameter. The
// operators of two scalars name these, and not `Product` and `Quotient`, which take the compiler one
// step more: 3% of the check of a formula.
pub(crate) type KindProduct<A, B> = <<B as Kind>::Class as Naming>::Multiplies<A, B>;
pub(crate) type KindQuotient<A, B> = <<B as Kind>::Class as Naming>::Divides<A, B>;

type FirstOf<N, A, B> = <<N as Names>::Find<Sum<A, B>> as Answer>::OrSpell<Joined<A, B>, Sum<A, B>>;

// The functions stand in traits so that signatures show no plumbing. Those that the types of
// quantities have too are implemented for them in `quantity/algebra.rs`.

#[diagnostic::on_unimplemented(
    message = "`Product<{Self}, {B}>` names no type",
    note = "it takes two kinds, such as `kind::Force`, or two quantities that `*` takes, with one number type"
)]
pub trait Multiply<B> {
    type Output;
}

#[diagnostic::on_unimplemented(
    message = "`Quotient<{Self}, {B}>` names no type",
    note = "it takes two kinds, such as `kind::Force`, or two quantities that `/` takes, with one number type"
)]
pub trait Divide<B> {
    type Output;
}

pub trait Cross<B> {
    type Output: Kind;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no reciprocal",
    note = "`Reciprocal` takes a kind, such as `kind::Time`, or a scalar quantity, such as `Time`"
)]
pub trait Invert {
    type Output;
}

pub trait Power<const N: i16, const D: u8> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<A: Kind, B: Kind> Multiply<B> for A {
    type Output = KindProduct<A, B>;
}

#[diagnostic::do_not_recommend]
impl<A: Kind, B: Kind> Divide<B> for A {
    type Output = KindQuotient<A, B>;
}

impl<A: Kind, B: Kind> Cross<B> for A {
    type Output = FirstOf<Either<<Joined<A, B> as System>::Crossed, Only<Product<A, B>>>, A, B>;
}

#[diagnostic::do_not_recommend]
impl<K: Kind> Invert for K {
    type Output = Quotient<One<K>, K>;
}

impl<K: Raise<N, D>, const N: i16, const D: u8> Power<N, D> for K {
    type Output = K::Kind;
}

/// The functions of one kind.
#[doc(hidden)]
pub trait Derive {
    type One: Kind;
    type Angle: Kind;
    type Time: Kind;
    type Plain: Kind;
    type Wide: Kind;
    type WithoutAngle: Kind;
    type Home: System;
}

impl<K: Kind> Derive for K {
    type One = <K::System as System>::One;
    type Angle = <K::System as System>::Angle;
    type Time = <K::System as System>::Time;
    type Plain = <K::Class as Naming>::Plain<K>;
    type Wide = <AncestorsOf<K> as Lineage>::FirstOr<Self::Plain>;
    type WithoutAngle = <K::Class as Naming>::Name<
        K::System,
        <K::Dim as List>::WithoutAngle<<K::System as System>::Bases>,
    >;
    type Home = <K::Class as Naming>::Home<K>;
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
    type Kind = <K::Class as Naming>::Name<
        K::System,
        <Exp<N> as WholePower>::Times<<Degree<D> as RootDegree>::Of<K::Dim>>,
    >;
}

/// The kind or the type of `a * b`.
///
/// Of two kinds it is a kind, and of two quantities it is a quantity. So are [`Quotient`],
/// [`Raised`] and [`Reciprocal`].
///
/// ```
/// use units_si::{Product, Quantity, prelude::*};
///
/// let by_types: Product<Mass, Speed> = kg!(2.0) * q!(3.0 m/s);
/// let by_kinds: Quantity<Product<kind::Mass, kind::Speed>> = by_types;
/// let by_name: Momentum = by_kinds;
/// ```
pub type Product<A, B> = <A as Multiply<B>>::Output;

/// The kind or the type of `a / b`: `Quotient<kind::Length, kind::Time>` is `kind::Speed`, and
/// `Quotient<Length, Time>` is `Speed`.
pub type Quotient<A, B> = <A as Divide<B>>::Output;

/// The kind of `a.cross(b)`: one that is declared with `cross`, or else the [`Product`].
pub type CrossProduct<A, B> = <A as Cross<B>>::Output;

/// A kind or a quantity to the power `N/D`: `Raised<Length, 2>` is `Area`, and `Raised<K, 1, 2>` is
/// the kind of a root.
pub type Raised<K, const N: i16, const D: u8 = 1> = <K as Power<N, D>>::Output;

/// The kind or the type of `1.0 / a`: `Reciprocal<kind::Time>` is `kind::Frequency`, and
/// `Reciprocal<Time>` is `Frequency`.
pub type Reciprocal<K> = <K as Invert>::Output;

/// The kind of `a.widen()`: `Widened<isq::kind::Radius>` is `kind::Length`.
pub type Widened<K> = <K as Derive>::Wide;

/// The kind of `a.without_angle()`: `WithoutAngle<kind::AngularVelocity>` is `kind::Frequency`.
pub type WithoutAngle<K> = <K as Derive>::WithoutAngle;

pub(crate) type AncestorsOf<K> = <<K as Kind>::Class as Naming>::Ancestors;
pub(crate) type One<K> = <K as Derive>::One;
pub(crate) type TimeOf<K> = <K as Derive>::Time;
pub(crate) type PlainOf<K> = <K as Derive>::Plain;
pub(crate) type Home<K> = <K as Derive>::Home;
