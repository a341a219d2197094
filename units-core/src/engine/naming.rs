//! How a kind names its products, which sets it apart from the plain quantity of its dimension.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::{Kind, System};
use crate::engine::lineage::Lineage;
use crate::engine::list::List;
use crate::engine::names::{Answer, Missing, Names, Owner, Search};
use crate::engine::reach::{Kinded, Reach, Single};
use core::marker::PhantomData;

/// Functions that differ between a plain quantity and a member of a family.
///
/// Sv/h × h is `Plain::Multiplies<DoseEquivalentRate, Time>`, which finds `DoseEquivalent` in the
/// rate's family before it would find `SpecificEnergy` in the system.
pub trait Naming {
    /// The names that a product with this kind searches first.
    type Family: Names;
    /// A list that differs for any two kinds. Types cannot be compared, but lists can.
    type Id: List;
    /// The reach of a unit that is declared under this kind.
    type UnitReach: Reach;
    /// The plain quantity of `K`'s dimension, where `K` is the kind that has this naming.
    type Plain<K: Kind>: Kind;
    /// The kinds that this one narrows.
    type Ancestors: Lineage;
    /// The system that declared `K`, whose units `parse` uses.
    type Home<K: Kind>: System;
    /// The name of `D` in this family, or else in the system `S`.
    type Name<S: System, D: List>: Kind;
    /// The name of `A` times `B`, where `B` is the kind that has this naming.
    type Multiplies<A: Kind, B: Kind>: Kind;
    /// The name of `A` over `B`, where `B` is the kind that has this naming.
    type Divides<A: Kind, B: Kind>: Kind;
}

/// How a compiler error spells a [`Product`](crate::Product) or a [`Quotient`](crate::Quotient) of a
/// kind that is a parameter: `<K as KindOps>::OverKind<Time>` is `K` over a time.
// The compiler does not look into a supertrait of a parameter, so an error shows nothing of what
// these stand for. It shortens the trait's path only because the trait is exported.
pub trait KindOps {
    #[doc(hidden)]
    type TimesKind<B: Kind>: Kind;
    #[doc(hidden)]
    type OverKind<B: Kind>: Kind;
}

#[diagnostic::do_not_recommend]
impl<A: Kind> KindOps for A {
    type TimesKind<B: Kind> = <A::Class as Naming>::Name<Joined<A, B>, Sum<A, B>>;
    type OverKind<B: Kind> =
        <A::Class as Naming>::Name<Joined<A, B>, <A::Dim as List>::Minus<B::Dim>>;
}

pub(crate) type Joined<A, B> = <<A as Kind>::System as System>::Join<<B as Kind>::System>;
pub(crate) type Sum<A, B> = <<A as Kind>::Dim as List>::Plus<<B as Kind>::Dim>;

/// The naming of the quantity that owns its dimension. The dimensionless one leaves the kind on
/// its left as it is.
pub struct Plain<const DIMENSIONLESS: bool = false>;

macro_rules! plain_namings {
    ($($naming:ty => $product:ty, $quotient:ty;)*) => {$(
        impl Naming for $naming {
            type Family = Missing;
            type Id = ();
            type UnitReach = Single;
            type Plain<K: Kind> = K;
            type Ancestors = ();
            type Home<K: Kind> = K::System;
            type Name<S: System, D: List> = Owner<S, D>;
            type Multiplies<A: Kind, B: Kind> = $product;
            type Divides<A: Kind, B: Kind> = $quotient;
        }
    )*};
}

plain_namings! {
    Plain<false> => A::TimesKind<B>, A::OverKind<B>;
    Plain<true> => A, A;
}

/// The naming of a `kind` row, or of a row that is derived from one.
pub struct Special<Family, Id, Ancestors, Home>(PhantomData<(Family, Id, Ancestors, Home)>);

impl<F: Names, I: List, W: Lineage, H: System> Naming for Special<F, I, W, H> {
    type Family = F;
    type Id = I;
    type UnitReach = Kinded;
    type Plain<K: Kind> = Owner<K::System, K::Dim>;
    type Ancestors = W;
    type Home<K: Kind> = H;
    type Name<S: System, D: List> = Search<F::Find<D>, S, D>;
    type Multiplies<A: Kind, B: Kind> = InFamilies<FamilyOf<A>, F, Joined<A, B>, Sum<A, B>>;
    type Divides<A: Kind, B: Kind> = A::OverKind<Self::Plain<B>>;
}

type InFamilies<F, G, S, D> =
    Search<<<F as Names>::Find<D> as Answer>::Agree<<G as Names>::Find<D>>, S, D>;
type FamilyOf<K> = <<K as Kind>::Class as Naming>::Family;
