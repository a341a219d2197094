//! Which kinds a unit measures. That follows from how the unit came about.

use crate::engine::algebra::PlainOf;
use crate::engine::kind::Kind;

/// `Loose::Sees<Torque>` is `Energy`, so `N*m` measures a torque; `Single::Sees<Torque>` is
/// `Torque`, so `J` does not.
pub trait Reach {
    const LOOSE: bool = false;
    /// What such a unit takes the kind `K` for.
    type Sees<K: Kind>: Kind;
    /// The reach of a compound of such a unit and one of the reach `R`.
    type And<R: Reach>: Reach;
    /// The reach of a power of such a unit.
    type Compound: Reach;
}

/// A named unit of a plain quantity.
pub struct Single;
/// A compound of units of plain quantities.
pub struct Loose;
/// A kind's unit, or a compound that has one in it.
pub struct Kinded;

impl Reach for Single {
    type Sees<K: Kind> = K;
    type And<R: Reach> = R::Compound;
    type Compound = Loose;
}

impl Reach for Loose {
    const LOOSE: bool = true;
    type Sees<K: Kind> = PlainOf<K>;
    type And<R: Reach> = R::Compound;
    type Compound = Loose;
}

impl Reach for Kinded {
    type Sees<K: Kind> = K;
    type And<R: Reach> = Kinded;
    type Compound = Kinded;
}
