//! From one of uom's dimensions, which is seven exponents and a marker, to our kind.

use super::kinds::TemperaturePoint;
use crate::quantities::{Information, kind};
use crate::units::B;
use units_core::{Float, Kind, Product, Raised};
use uom::si::{self, ISQ};
use uom::typenum;

/// One of typenum's integers that is within our limit on exponents.
pub trait Exponent {
    type Of<Base: Kind>: Kind;
}

macro_rules! exponents {
    ($($name:ident $value:literal)*) => {$(
        impl Exponent for typenum::$name {
            type Of<Base: Kind> = Raised<Base, $value>;
        }
    )*};
}

exponents! {
    Z0 0
    P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7 P8 8
    P9 9 P10 10 P11 11 P12 12 P13 13 P14 14 P15 15 P16 16
    N1 -1 N2 -2 N3 -3 N4 -4 N5 -5 N6 -6 N7 -7 N8 -8
    N9 -9 N10 -10 N11 -11 N12 -12 N13 -13 N14 -14 N15 -15 N16 -16
}

/// A dimension of uom that has a counterpart here.
#[diagnostic::on_unimplemented(
    message = "this type of uom has no counterpart",
    note = "it must be a quantity of `uom::si`, or a product of them with exponents from -16 to 16"
)]
pub trait Translate {
    /// The kind that it stands for before all others.
    type Ours;

    #[inline]
    fn to_ours<V: Float>(stored: V) -> V {
        stored
    }

    #[inline]
    fn to_uom<V: Float>(stored: V) -> V {
        stored
    }
}

type Power<Base, E> = <E as Exponent>::Of<Base>;
type Three<A, B, C> = Product<Product<A, B>, C>;

// With no marker, which is what every product has.
#[diagnostic::do_not_recommend]
impl<L, M, T, I, Th, N, J> Translate for ISQ<L, M, T, I, Th, N, J>
where
    L: Exponent,
    M: Exponent,
    T: Exponent,
    I: Exponent,
    Th: Exponent,
    N: Exponent,
    J: Exponent,
{
    type Ours = Three<
        Three<Power<kind::Length, L>, Power<kind::Mass, M>, Power<kind::Time, T>>,
        Product<Power<kind::ElectricCurrent, I>, Power<kind::Temperature, Th>>,
        Product<Power<kind::AmountOfSubstance, N>, Power<kind::LuminousIntensity, J>>,
    >;
}

impl Translate for si::thermodynamic_temperature::Dimension {
    type Ours = TemperaturePoint;
}

macro_rules! in_bytes {
    ($($module:ident $ours:ident,)*) => {$(
        impl Translate for si::$module::Dimension {
            type Ours = kind::$ours;

            #[inline]
            fn to_ours<V: Float>(bytes: V) -> V {
                Information::new(bytes, B).stored()
            }

            #[inline]
            fn to_uom<V: Float>(bits: V) -> V {
                Information::from_stored(bits).value_in(B)
            }
        }
    )*};
}

in_bytes! {
    information Information,
    information_rate InformationRate,
}

macro_rules! marked {
    ($($module:ident $ours:ident,)*) => {$(
        impl Translate for si::$module::Dimension {
            type Ours = kind::$ours;
        }
    )*};
}

marked! {
    angle Angle,
    angular_absement AngularAbsement,
    angular_acceleration AngularAcceleration,
    angular_jerk AngularJerk,
    angular_momentum AngularMomentum,
    angular_velocity AngularVelocity,
    areal_density_of_states ArealDensityOfStates,
    areal_number_density ArealNumberDensity,
    areal_number_rate ArealNumberRate,
    catalytic_activity_concentration CatalyticActivityConcentration,
    curvature AngularWavenumber,
    electric_charge_areal_density ElectricChargeArealDensity,
    electric_charge_linear_density ElectricChargeLinearDensity,
    electric_charge_volumetric_density ElectricChargeVolumetricDensity,
    electric_current_density ElectricCurrentDensity,
    illuminance Illuminance,
    kinematic_viscosity KinematicViscosity,
    linear_density_of_states LinearDensityOfStates,
    linear_number_density LinearNumberDensity,
    linear_number_rate LinearNumberRate,
    mass_concentration MassConcentration,
    molality Molality,
    molar_concentration MolarConcentration,
    molar_radioactivity MolarRadioactivity,
    radioactivity Radioactivity,
    solid_angle SolidAngle,
    specific_radioactivity SpecificRadioactivity,
    surface_electric_current_density SurfaceElectricCurrentDensity,
    surface_tension SurfaceTension,
    torque Torque,
    volumetric_density_of_states VolumetricDensityOfStates,
    volumetric_number_density VolumetricNumberDensity,
    volumetric_number_rate VolumetricNumberRate,
}
