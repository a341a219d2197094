//! How a unit came about, which decides the kinds that it measures.

use crate::Kind;
use crate::kind::PlainOf;

/// `Loose::Sees<Torque>` is `Energy`, so `N*m` measures a torque; `Single::Sees<Torque>` is
/// `Torque`, so `J` does not.
pub trait Role {
    const LOOSE: bool = false;
    /// What such a unit takes the kind `K` for.
    type Sees<K: Kind>: Kind;
    /// The role of a compound of such a unit and one of the role `R`.
    type And<R: Role>: Role;
    /// The role of a power of such a unit.
    type Compound: Role;
}

/// A named unit of a plain quantity.
pub struct Single;
/// A compound of units of plain quantities.
pub struct Loose;
/// A kind's unit, or a compound that has one in it.
pub struct Kinded;

impl Role for Single {
    type Sees<K: Kind> = K;
    type And<R: Role> = R::Compound;
    type Compound = Loose;
}

impl Role for Loose {
    const LOOSE: bool = true;
    type Sees<K: Kind> = PlainOf<K>;
    type And<R: Role> = R::Compound;
    type Compound = Loose;
}

impl Role for Kinded {
    type Sees<K: Kind> = K;
    type And<R: Role> = Kinded;
    type Compound = Kinded;
}
