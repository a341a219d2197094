//! The kinds that arithmetic makes of other kinds.

use crate::engine::kind::{Kind, System};
use crate::engine::lineage::Lineage;
use crate::engine::list::List;
use crate::engine::names::{Answer, Either, Names, Only};
use crate::engine::naming::Naming;
use crate::engine::raise::{Degree, RootDegree, WholePower};
use crate::engine::twelfths::Exp;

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
    // The right side decides, so that a ratio there gives `A` even where `A` is a parameter.
    type Product = <B::Class as Naming>::Multiplies<A, Joined<A, B>, Sum<A, B>>;
    type Quotient = <B::Class as Naming>::Divides<A, Joined<A, B>, <A::Dim as List>::Minus<B::Dim>>;
    type Cross = FirstOf<Either<<Joined<A, B> as System>::Crossed, Only<Product<A, B>>>, A, B>;
}

/// The functions of one kind.
#[doc(hidden)]
pub trait Derive {
    type One: Kind;
    type Angle: Kind;
    type Plain: Kind;
    type Wide: Kind;
    type WithoutAngle: Kind;
    type Home: System;
}

impl<K: Kind> Derive for K {
    type One = <K::System as System>::One;
    type Angle = <K::System as System>::Angle;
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

pub(crate) type AncestorsOf<K> = <<K as Kind>::Class as Naming>::Ancestors;
pub(crate) type One<K> = <K as Derive>::One;
pub(crate) type PlainOf<K> = <K as Derive>::Plain;
pub(crate) type Home<K> = <K as Derive>::Home;
