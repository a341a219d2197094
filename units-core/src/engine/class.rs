//! What sets a kind apart from the plain quantity of its dimension, and how products treat it.

use super::{Answer, Lineage, List, Missing, Named, Names, Search};
use crate::unit::role::{Kinded, Role, Single};
use crate::{Kind, System};
use core::marker::PhantomData;

/// Functions that differ between a plain quantity and a member of a family.
///
/// Sv/h × h is `DoseEquivalentRate::Class::Times<Plain, Si, m²/s²>`, which finds `DoseEquivalent`
/// in the family before it would find `SpecificEnergy` in the system.
pub trait Class {
    /// The names that a product with this kind searches first.
    type Family: Names;
    /// A list that differs for any two kinds. Types cannot be compared, but lists can.
    type Id: List;
    /// The role of a unit that is declared under this kind.
    type UnitRole: Role;
    /// The plain quantity of `K`'s dimension, where `K` is the kind that has this class.
    type Plain<K: Kind>: Kind;
    /// The kinds that this one narrows.
    type Ancestors: Lineage;
    /// The system that declared `K`, whose units `parse` uses.
    type Home<K: Kind>: System;
    /// The name of `D` in this family, or else in the system `S`.
    type Name<S: System, D: List>: Kind;
    /// The same for the product with a kind of the class `C`, which has a family too.
    type Times<C: Class, S: System, D: List>: Kind;
}

/// The class of the quantity that owns its dimension.
pub struct Plain;

impl Class for Plain {
    type Family = Missing;
    type Id = ();
    type UnitRole = Single;
    type Plain<K: Kind> = K;
    type Ancestors = ();
    type Home<K: Kind> = K::System;
    type Name<S: System, D: List> = Named<S, D>;
    type Times<C: Class, S: System, D: List> = C::Name<S, D>;
}

/// The class of a `kind` row, or of a row that is derived from one.
pub struct Special<Family, Id, Ancestors, Home>(PhantomData<(Family, Id, Ancestors, Home)>);

impl<F: Names, I: List, W: Lineage, H: System> Class for Special<F, I, W, H> {
    type Family = F;
    type Id = I;
    type UnitRole = Kinded;
    type Plain<K: Kind> = Named<K::System, K::Dim>;
    type Ancestors = W;
    type Home<K: Kind> = H;
    type Name<S: System, D: List> = Search<F::Find<D>, S, D>;
    type Times<C: Class, S: System, D: List> =
        Search<<F::Find<D> as Answer>::Agree<<C::Family as Names>::Find<D>>, S, D>;
}
