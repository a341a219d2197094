//! Constants of the vacuum, of gravitation and of the Planck scale.

use core::f64::consts::TAU;

use super::{GEV, PLANCK_CONSTANT, SPEED_OF_LIGHT};
use crate::quantities::{
    Action, Energy, Length, Mass, Permeability, Permittivity, Resistance, Temperature, Time,
};
use crate::{Product, Quantity, Quotient, Raised, kind};

/// The mass of one `GeV/c²` in kilograms.
const GEV_MASS: f64 = GEV / (SPEED_OF_LIGHT.stored() * SPEED_OF_LIGHT.stored());
const PER_GEV_MASS_SQUARED: f64 = 1.0 / (GEV_MASS * GEV_MASS);

constants! {
    /// `ħ`: the Planck constant over 2π, in J·s, with no radian in it.
    #[doc(alias("ħ", "hbar"))]
    REDUCED_PLANCK_CONSTANT: Action = exact PLANCK_CONSTANT.const_scale(1.0 / TAU);

    /// `ħc`: the reduced Planck constant times the speed of light.
    #[doc(alias("ħc", "hbar_c"))]
    REDUCED_PLANCK_CONSTANT_TIMES_C: Quantity<Product<kind::Energy, kind::Length>> =
        exact REDUCED_PLANCK_CONSTANT.const_mul(SPEED_OF_LIGHT);

    /// `μ_0`: the permeability of vacuum, or magnetic constant.
    #[doc(alias("μ_0", "mu_0", "MAGNETIC_CONSTANT", "VACUUM_MAGNETIC_PERMEABILITY"))]
    VACUUM_PERMEABILITY: Permeability = 1.256_637_061_27e-6, 0.000_000_000_20e-6;

    /// `ε_0`: the permittivity of vacuum, or electric constant.
    #[doc(alias("ε_0", "epsilon_0", "ELECTRIC_CONSTANT", "VACUUM_ELECTRIC_PERMITTIVITY"))]
    VACUUM_PERMITTIVITY: Permittivity = 8.854_187_818_8e-12, 0.000_000_001_4e-12;

    /// `Z_0`: the field E over the field H of a plane wave in vacuum.
    #[doc(alias("Z_0", "CHARACTERISTIC_IMPEDANCE_OF_VACUUM"))]
    VACUUM_IMPEDANCE: Resistance = 376.730_313_412, 0.000_000_059;

    /// `G`: the constant of Newton's law of gravitation.
    #[doc(alias("G", "NEWTONIAN_CONSTANT_OF_GRAVITATION"))]
    GRAVITATIONAL_CONSTANT:
        Quantity<Quotient<Product<kind::Force, kind::Area>, Raised<kind::Mass, 2>>> =
        6.674_30e-11, 0.000_15e-11;

    /// `G/ħc`: one over the square of the Planck mass.
    #[doc(alias("G/ħc", "NEWTONIAN_CONSTANT_OF_GRAVITATION_OVER_HBAR_C"))]
    GRAVITATIONAL_CONSTANT_OVER_HBAR_C: Quantity<Raised<kind::Mass, -2>> =
        6.708_83e-39, 0.000_15e-39, times PER_GEV_MASS_SQUARED;

    /// `l_P`: the Planck length, √(ħG/c³).
    #[doc(alias = "l_P")]
    PLANCK_LENGTH: Length = 1.616_255e-35, 0.000_018e-35;

    /// `m_P`: the Planck mass, √(ħc/G).
    #[doc(alias = "m_P")]
    PLANCK_MASS: Mass = 2.176_434e-8, 0.000_024e-8;

    /// `E_P`: the Planck mass times c².
    #[doc(alias = "E_P")]
    PLANCK_ENERGY: Energy = 1.220_890e19, 0.000_014e19, times GEV;

    /// `T_P`: the Planck energy over the Boltzmann constant.
    #[doc(alias = "T_P")]
    PLANCK_TEMPERATURE: Temperature = 1.416_784e32, 0.000_016e32;

    /// `t_P`: the Planck length over the speed of light.
    #[doc(alias = "t_P")]
    PLANCK_TIME: Time = 5.391_247e-44, 0.000_060e-44;
}
