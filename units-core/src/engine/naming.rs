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
/// Sv/h × h is `DoseEquivalentRate::Class::Times<Plain, Si, m²/s²>`, which finds `DoseEquivalent`
/// in the family before it would find `SpecificEnergy` in the system.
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
    /// The same for the product with a kind of the naming `C`, which has a family too.
    type Times<C: Naming, S: System, D: List>: Kind;
}

/// The naming of the quantity that owns its dimension.
pub struct Plain;

impl Naming for Plain {
    type Family = Missing;
    type Id = ();
    type UnitReach = Single;
    type Plain<K: Kind> = K;
    type Ancestors = ();
    type Home<K: Kind> = K::System;
    type Name<S: System, D: List> = Owner<S, D>;
    type Times<C: Naming, S: System, D: List> = C::Name<S, D>;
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
    type Times<C: Naming, S: System, D: List> =
        Search<<F::Find<D> as Answer>::Agree<<C::Family as Names>::Find<D>>, S, D>;
}
