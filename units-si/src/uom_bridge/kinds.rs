//! Which of our kinds convert to and from a uom quantity, given the one that it stands for.

use crate::quantities::kind;
use units_core::__private::{Lineage, Naming};
use units_core::Kind;

/// Stands where a kind would, for a point on absolute zero. It has this name for the compiler's errors.
pub enum TemperaturePoint {}

/// The kind of a uom quantity that converts to and from `K`.
///
/// With the sides swapped, the compiler would guess uom's from ours, and then not give this message.
#[diagnostic::on_unimplemented(
    message = "uom's type stands for `{Self}`, and does not convert to or from `{K}`",
    label = "this pairs `{K}` with uom's `{Self}`",
    note = "uom's `ThermodynamicTemperature` is a `TemperaturePoint`, and its `TemperatureInterval` a `Temperature`",
    note = "between kinds of one dimension `cast()` crosses, and `without_angle()` drops an angle"
)]
pub trait Counterpart<K> {}

#[diagnostic::do_not_recommend]
impl<Theirs: Alike<Widest<K>>, K: Kind> Counterpart<K> for Theirs {}

#[diagnostic::do_not_recommend]
impl Counterpart<Self> for TemperaturePoint {}

/// The kind that `K` narrows, or `K` itself. Unlike `Widened`, it leaves a torque a torque.
type Widest<K> = <<<K as Kind>::Class as Naming>::Ancestors as Lineage>::FirstOr<K>;

/// A kind that uom does not tell `K` from.
pub trait Alike<K> {}

impl<K> Alike<K> for K {}

macro_rules! alike {
    ($($first:ident: $($other:ident),*;)*) => {$($(
        impl Alike<kind::$other> for kind::$first {}
    )*)*};
}

alike! {
    Power: ApparentPower, ReactivePower;
    Energy: ApparentEnergy, ReactiveEnergy;
    SpecificEnergy: AbsorbedDose, DoseEquivalent;
    SpecificPower: AbsorbedDoseRate, DoseEquivalentRate;
    AmountOfSubstance: EquivalentAmount, OsmoticAmount;
    MolarConcentration: EquivalentConcentration, Osmolarity;
    Molality: Osmolality;
    VolumetricNumberRate: ActivityConcentration;
    ArealNumberRate: SurfaceActivity;
    AngularWavenumber: Curvature;
    LuminousIntensity: LuminousFlux;
}
