//! Quanta of flux and conductance, and the magnetons.

use super::{ELEMENTARY_CHARGE, PLANCK_CONSTANT, REDUCED_PLANCK_CONSTANT};
use crate::quantities::{Conductance, MagneticFlux, MagneticMoment, Resistance};
use crate::{Quantity, Quotient, kind};

constants! {
    /// `e/ħ`: the elementary charge over the reduced Planck constant.
    #[doc(alias = "e/ħ")]
    ELEMENTARY_CHARGE_OVER_HBAR: Quantity<Quotient<kind::ElectricCurrent, kind::Energy>> =
        exact ELEMENTARY_CHARGE.const_div(REDUCED_PLANCK_CONSTANT);

    /// `Φ_0`: the step of the flux through a superconducting ring, h/2e.
    #[doc(alias("Φ_0", "Phi_0"))]
    MAGNETIC_FLUX_QUANTUM: MagneticFlux =
        exact PLANCK_CONSTANT.const_div(ELEMENTARY_CHARGE).const_scale(0.5);

    /// `K_J`: frequency per voltage across a Josephson junction, 2e/h.
    #[doc(alias = "K_J")]
    JOSEPHSON_CONSTANT: Quantity<Quotient<kind::Frequency, kind::Voltage>> =
        exact ELEMENTARY_CHARGE.const_div(PLANCK_CONSTANT).const_scale(2.0);

    /// `R_K`: the resistance of the first quantum Hall plateau, h/e².
    #[doc(alias = "R_K")]
    VON_KLITZING_CONSTANT: Resistance =
        exact PLANCK_CONSTANT.const_div(ELEMENTARY_CHARGE.const_powi::<2>());

    /// `G_0`: the conductance of one ballistic channel, 2e²/h.
    #[doc(alias = "G_0")]
    CONDUCTANCE_QUANTUM: Conductance =
        exact ELEMENTARY_CHARGE.const_powi::<2>().const_div(PLANCK_CONSTANT).const_scale(2.0);

    /// `1/G_0`: the resistance of one ballistic channel, h/2e².
    #[doc(alias("1/G_0", "INVERSE_OF_CONDUCTANCE_QUANTUM"))]
    INVERSE_CONDUCTANCE_QUANTUM: Resistance = exact VON_KLITZING_CONSTANT.const_scale(0.5);

    /// `μ_B`: the scale of an electron's magnetic moments, which is eħ over twice its mass.
    #[doc(alias("μ_B", "mu_B"))]
    BOHR_MAGNETON: MagneticMoment = 9.274_010_065_7e-24, 0.000_000_002_9e-24;

    /// `μ_N`: the scale of nuclear magnetic moments, which is eħ over twice the proton's mass.
    #[doc(alias("μ_N", "mu_N"))]
    NUCLEAR_MAGNETON: MagneticMoment = 5.050_783_739_3e-27, 0.000_000_001_6e-27;
}
