//! Constants of atomic structure and of the weak interaction.

use super::GEV;
use crate::quantities::{
    Area, Dimensionless, Energy, Frequency, KinematicViscosity, Length, Wavenumber,
};
use crate::{Quantity, Raised, kind};

const PER_GEV_SQUARED: f64 = 1.0 / (GEV * GEV);

constants! {
    /// `α`: the strength of the electromagnetic interaction.
    #[doc(alias("α", "alpha"))]
    FINE_STRUCTURE_CONSTANT: Dimensionless = 7.297_352_564_3e-3, 0.000_000_001_1e-3;

    /// `1/α`: one over the fine-structure constant.
    #[doc(alias = "1/α")]
    INVERSE_FINE_STRUCTURE_CONSTANT: Dimensionless = 137.035_999_177, 0.000_000_021;

    /// `R_∞`: the wavenumber of hydrogen's series limit, for a nucleus of infinite mass.
    #[doc(alias("R_∞", "R_inf"))]
    RYDBERG_CONSTANT: Wavenumber = 10_973_731.568_157, 0.000_012;

    /// `cR_∞`: the Rydberg constant times the speed of light.
    #[doc(alias = "cR_∞")]
    RYDBERG_FREQUENCY: Frequency = 3.289_841_960_250_0e15, 0.000_000_000_003_6e15;

    /// `Ry`: the Rydberg constant times hc, which is half the Hartree energy.
    #[doc(alias = "Ry")]
    RYDBERG_ENERGY: Energy = 2.179_872_361_103_0e-18, 0.000_000_000_002_4e-18;

    /// `a_0`: the radius of the lowest orbit in Bohr's model of hydrogen.
    #[doc(alias = "a_0")]
    BOHR_RADIUS: Length = 5.291_772_105_44e-11, 0.000_000_000_82e-11;

    /// `E_h`: the Coulomb energy of two elementary charges one Bohr radius apart.
    #[doc(alias = "E_h")]
    HARTREE_ENERGY: Energy = 4.359_744_722_206_0e-18, 0.000_000_000_004_8e-18;

    /// `h/2m_e`: the Planck constant over twice the electron's mass.
    #[doc(alias = "h/2m_e")]
    QUANTUM_OF_CIRCULATION: KinematicViscosity = 3.636_947_546_7e-4, 0.000_000_001_1e-4;

    /// `h/m_e`: the Planck constant over the electron's mass.
    #[doc(alias = "h/m_e")]
    QUANTUM_OF_CIRCULATION_TIMES_2: KinematicViscosity = 7.273_895_093_4e-4, 0.000_000_002_3e-4;

    /// `r_e`: the distance at which two electrons' Coulomb energy equals the rest energy of one.
    #[doc(alias = "r_e")]
    CLASSICAL_ELECTRON_RADIUS: Length = 2.817_940_320_5e-15, 0.000_000_001_3e-15;

    /// `σ_e`: the cross section of a free electron for photons of low energy.
    #[doc(alias("σ_e", "sigma_e"))]
    THOMSON_CROSS_SECTION: Area = 6.652_458_705_1e-29, 0.000_000_006_2e-29;

    /// `G_F`: the strength of the weak interaction, divided by (ħc)³ as is usual.
    #[doc(alias = "G_F")]
    FERMI_COUPLING_CONSTANT: Quantity<Raised<kind::Energy, -2>> =
        1.166_378_7e-5, 0.000_000_6e-5, times PER_GEV_SQUARED;

    /// `sin²θ_W`: the squared sine of the weak mixing angle, in the on-shell scheme; not an angle.
    #[doc(alias = "sin²θ_W")]
    WEAK_MIXING_ANGLE: Dimensionless = 0.223_05, 0.000_23;

    /// `m_W/m_Z`: the mass of the W boson over that of the Z boson.
    #[doc(alias = "m_W/m_Z")]
    W_TO_Z_MASS_RATIO: Dimensionless = 0.881_45, 0.000_13;
}
