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
/// Sv/h × h is `Plain::Multiplies<DoseEquivalentRate, Si, m²/s²>`, which finds `DoseEquivalent`
/// in the rate's family before it would find `SpecificEnergy` in the system.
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
    /// The name of `A` times a kind that has this naming, where `D` is the product's dimension.
    type Multiplies<A: Kind, S: System, D: List>: Kind;
    /// The name of `A` over a kind that has this naming, where `D` is the quotient's dimension.
    type Divides<A: Kind, S: System, D: List>: Kind;
}

/// The naming of the quantity that owns its dimension. The dimensionless one leaves the kind on
/// its left as it is.
pub struct Plain<const DIMENSIONLESS: bool = false>;

macro_rules! plain_namings {
    ($($naming:ty => $result:ty;)*) => {$(
        impl Naming for $naming {
            type Family = Missing;
            type Id = ();
            type UnitReach = Single;
            type Plain<K: Kind> = K;
            type Ancestors = ();
            type Home<K: Kind> = K::System;
            type Name<S: System, D: List> = Owner<S, D>;
            type Multiplies<A: Kind, S: System, D: List> = $result;
            type Divides<A: Kind, S: System, D: List> = $result;
        }
    )*};
}

plain_namings! {
    Plain<false> => <A::Class as Naming>::Name<S, D>;
    Plain<true> => A;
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
    type Multiplies<A: Kind, S: System, D: List> =
        Search<<<FamilyOf<A> as Names>::Find<D> as Answer>::Agree<F::Find<D>>, S, D>;
    type Divides<A: Kind, S: System, D: List> = <A::Class as Naming>::Name<S, D>;
}

type FamilyOf<K> = <<K as Kind>::Class as Naming>::Family;
