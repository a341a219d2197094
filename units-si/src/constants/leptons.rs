//! The electron, the muon and the tau.

use crate::quantities::{
    Dimensionless, Energy, GyromagneticRatio, Length, MagneticMoment, Mass, MolarMass,
    SpecificCharge,
};

constants! {
    /// `m_e`: the mass of the electron.
    #[doc(alias = "m_e")]
    ELECTRON_MASS: Mass = 9.109_383_713_9e-31, 0.000_000_002_8e-31;

    /// `m_ec²`: the rest energy of the electron.
    #[doc(alias = "m_ec²")]
    ELECTRON_MASS_ENERGY_EQUIVALENT: Energy = 8.187_105_788_0e-14, 0.000_000_002_6e-14;

    /// `A_r(e)`: the mass of the electron over the atomic mass constant.
    #[doc(alias = "A_r(e)")]
    ELECTRON_RELATIVE_ATOMIC_MASS: Dimensionless = 5.485_799_090_441e-4, 0.000_000_000_097e-4;

    /// `M_e`: the mass of the electron times the Avogadro constant.
    #[doc(alias = "M_e")]
    ELECTRON_MOLAR_MASS: MolarMass = 5.485_799_096_2e-7, 0.000_000_001_7e-7;

    /// `-e/m_e`: the charge of the electron over its mass.
    #[doc(alias = "-e/m_e")]
    ELECTRON_CHARGE_TO_MASS_QUOTIENT: SpecificCharge = -1.758_820_008_38e11, 0.000_000_000_55e11;

    /// `λ_C`: the Compton wavelength of the electron, h/mc.
    #[doc(alias("λ_C", "lambda_C"))]
    COMPTON_WAVELENGTH: Length = 2.426_310_235_38e-12, 0.000_000_000_76e-12;

    /// `ƛ_C`: the Compton wavelength of the electron over 2π.
    #[doc(alias = "ƛ_C")]
    REDUCED_COMPTON_WAVELENGTH: Length = 3.861_592_674_4e-13, 0.000_000_001_2e-13;

    /// `μ_e`: the magnetic moment of the electron.
    #[doc(alias("μ_e", "mu_e"))]
    ELECTRON_MAGNETIC_MOMENT: MagneticMoment = -9.284_764_691_7e-24, 0.000_000_002_9e-24;

    /// `a_e`: the relative excess of the magnetic moment of the electron over the Dirac value.
    #[doc(alias = "a_e")]
    ELECTRON_MAGNETIC_MOMENT_ANOMALY: Dimensionless = 1.159_652_180_46e-3, 0.000_000_000_18e-3;

    /// `g_e`: the g-factor of the electron.
    #[doc(alias = "g_e")]
    ELECTRON_G_FACTOR: Dimensionless = -2.002_319_304_360_92, 0.000_000_000_000_36;

    /// `γ_e`: the size of the gyromagnetic ratio of the electron, in 1/(s·T); divide by 2π for
    /// hertz per tesla.
    #[doc(alias("γ_e", "gamma_e"))]
    ELECTRON_GYROMAGNETIC_RATIO: GyromagneticRatio = 1.760_859_627_84e11, 0.000_000_000_55e11;

    /// `μ_e/μ_B`: the magnetic moment of the electron in Bohr magnetons.
    #[doc(alias = "μ_e/μ_B")]
    ELECTRON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        -1.001_159_652_180_46, 0.000_000_000_000_18;

    /// `μ_e/μ_N`: the magnetic moment of the electron in nuclear magnetons.
    #[doc(alias = "μ_e/μ_N")]
    ELECTRON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless =
        -1_838.281_971_877, 0.000_000_032;

    /// `m_e/m_α`: the mass of the electron over that of the alpha particle.
    #[doc(alias = "m_e/m_α")]
    ELECTRON_TO_ALPHA_PARTICLE_MASS_RATIO: Dimensionless =
        1.370_933_554_733e-4, 0.000_000_000_032e-4;

    /// `m_e/m_d`: the mass of the electron over that of the deuteron.
    #[doc(alias = "m_e/m_d")]
    ELECTRON_DEUTERON_MASS_RATIO: Dimensionless = 2.724_437_107_629e-4, 0.000_000_000_047e-4;

    /// `m_e/m_h`: the mass of the electron over that of the helion.
    #[doc(alias = "m_e/m_h")]
    ELECTRON_HELION_MASS_RATIO: Dimensionless = 1.819_543_074_649e-4, 0.000_000_000_053e-4;

    /// `m_e/m_μ`: the mass of the electron over that of the muon.
    #[doc(alias = "m_e/m_μ")]
    ELECTRON_MUON_MASS_RATIO: Dimensionless = 4.836_331_70e-3, 0.000_000_11e-3;

    /// `m_e/m_n`: the mass of the electron over that of the neutron.
    #[doc(alias = "m_e/m_n")]
    ELECTRON_NEUTRON_MASS_RATIO: Dimensionless = 5.438_673_441_6e-4, 0.000_000_002_2e-4;

    /// `m_e/m_p`: the mass of the electron over that of the proton.
    #[doc(alias = "m_e/m_p")]
    ELECTRON_PROTON_MASS_RATIO: Dimensionless = 5.446_170_214_889e-4, 0.000_000_000_094e-4;

    /// `m_e/m_τ`: the mass of the electron over that of the tau.
    #[doc(alias = "m_e/m_τ")]
    ELECTRON_TAU_MASS_RATIO: Dimensionless = 2.875_85e-4, 0.000_19e-4;

    /// `m_e/m_t`: the mass of the electron over that of the triton.
    #[doc(alias = "m_e/m_t")]
    ELECTRON_TRITON_MASS_RATIO: Dimensionless = 1.819_200_062_327e-4, 0.000_000_000_068e-4;

    /// `μ_e/μ′_h`: the magnetic moment of the electron over that of the helion in a helium-3 atom.
    #[doc(alias = "μ_e/μ′_h")]
    ELECTRON_TO_SHIELDED_HELION_MAGNETIC_MOMENT_RATIO: Dimensionless = 864.058_239_86, 0.000_000_70;

    /// `μ_e/μ′_p`: the magnetic moment of the electron over that of a proton in a sphere of water
    /// at 25 °C.
    #[doc(alias = "μ_e/μ′_p")]
    ELECTRON_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless = -658.227_585_6, 0.000_002_7;

    /// `μ_e/μ_d`: the magnetic moment of the electron over that of the deuteron.
    #[doc(alias = "μ_e/μ_d")]
    ELECTRON_DEUTERON_MAGNETIC_MOMENT_RATIO: Dimensionless = -2_143.923_492_1, 0.000_005_6;

    /// `μ_e/μ_μ`: the magnetic moment of the electron over that of the muon.
    #[doc(alias = "μ_e/μ_μ")]
    ELECTRON_MUON_MAGNETIC_MOMENT_RATIO: Dimensionless = 206.766_988_1, 0.000_004_6;

    /// `μ_e/μ_n`: the magnetic moment of the electron over that of the neutron.
    #[doc(alias = "μ_e/μ_n")]
    ELECTRON_NEUTRON_MAGNETIC_MOMENT_RATIO: Dimensionless = 960.920_48, 0.000_23;

    /// `μ_e/μ_p`: the magnetic moment of the electron over that of the proton.
    #[doc(alias = "μ_e/μ_p")]
    ELECTRON_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless = -658.210_687_89, 0.000_000_19;

    /// `m_μ`: the mass of the muon.
    #[doc(alias("m_μ", "m_mu"))]
    MUON_MASS: Mass = 1.883_531_627e-28, 0.000_000_042e-28;

    /// `m_μc²`: the rest energy of the muon.
    #[doc(alias = "m_μc²")]
    MUON_MASS_ENERGY_EQUIVALENT: Energy = 1.692_833_804e-11, 0.000_000_038e-11;

    /// `M_μ`: the mass of the muon times the Avogadro constant.
    #[doc(alias("M_μ", "M_mu"))]
    MUON_MOLAR_MASS: MolarMass = 1.134_289_258e-4, 0.000_000_025e-4;

    /// `λ_C,μ`: the Compton wavelength of the muon, h/mc.
    #[doc(alias = "λ_C,μ")]
    MUON_COMPTON_WAVELENGTH: Length = 1.173_444_110e-14, 0.000_000_026e-14;

    /// `ƛ_C,μ`: the Compton wavelength of the muon over 2π.
    #[doc(alias = "ƛ_C,μ")]
    REDUCED_MUON_COMPTON_WAVELENGTH: Length = 1.867_594_306e-15, 0.000_000_042e-15;

    /// `μ_μ`: the magnetic moment of the muon.
    #[doc(alias("μ_μ", "mu_mu"))]
    MUON_MAGNETIC_MOMENT: MagneticMoment = -4.490_448_30e-26, 0.000_000_10e-26;

    /// `a_μ`: the relative excess of the magnetic moment of the muon over the Dirac value.
    #[doc(alias("a_μ", "a_mu"))]
    MUON_MAGNETIC_MOMENT_ANOMALY: Dimensionless = 1.165_920_62e-3, 0.000_000_41e-3;

    /// `g_μ`: the g-factor of the muon.
    #[doc(alias("g_μ", "g_mu"))]
    MUON_G_FACTOR: Dimensionless = -2.002_331_841_23, 0.000_000_000_82;

    /// `μ_μ/μ_B`: the magnetic moment of the muon in Bohr magnetons.
    #[doc(alias = "μ_μ/μ_B")]
    MUON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless = -4.841_970_48e-3, 0.000_000_11e-3;

    /// `μ_μ/μ_N`: the magnetic moment of the muon in nuclear magnetons.
    #[doc(alias = "μ_μ/μ_N")]
    MUON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless = -8.890_597_04, 0.000_000_20;

    /// `m_μ/m_e`: the mass of the muon over that of the electron.
    #[doc(alias = "m_μ/m_e")]
    MUON_ELECTRON_MASS_RATIO: Dimensionless = 206.768_282_7, 0.000_004_6;

    /// `m_μ/m_n`: the mass of the muon over that of the neutron.
    #[doc(alias = "m_μ/m_n")]
    MUON_NEUTRON_MASS_RATIO: Dimensionless = 0.112_454_516_8, 0.000_000_002_5;

    /// `m_μ/m_p`: the mass of the muon over that of the proton.
    #[doc(alias = "m_μ/m_p")]
    MUON_PROTON_MASS_RATIO: Dimensionless = 0.112_609_526_2, 0.000_000_002_5;

    /// `m_μ/m_τ`: the mass of the muon over that of the tau.
    #[doc(alias = "m_μ/m_τ")]
    MUON_TAU_MASS_RATIO: Dimensionless = 5.946_35e-2, 0.000_40e-2;

    /// `μ_μ/μ_p`: the magnetic moment of the muon over that of the proton.
    #[doc(alias = "μ_μ/μ_p")]
    MUON_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless = -3.183_345_146, 0.000_000_071;

    /// `m_τ`: the mass of the tau.
    #[doc(alias("m_τ", "m_tau"))]
    TAU_MASS: Mass = 3.167_54e-27, 0.000_21e-27;

    /// `m_τc²`: the rest energy of the tau.
    #[doc(alias = "m_τc²")]
    TAU_MASS_ENERGY_EQUIVALENT: Energy = 2.846_84e-10, 0.000_19e-10;

    /// `M_τ`: the mass of the tau times the Avogadro constant.
    #[doc(alias("M_τ", "M_tau"))]
    TAU_MOLAR_MASS: MolarMass = 1.907_54e-3, 0.000_13e-3;

    /// `λ_C,τ`: the Compton wavelength of the tau, h/mc.
    #[doc(alias = "λ_C,τ")]
    TAU_COMPTON_WAVELENGTH: Length = 6.977_71e-16, 0.000_47e-16;

    /// `ƛ_C,τ`: the Compton wavelength of the tau over 2π.
    #[doc(alias = "ƛ_C,τ")]
    REDUCED_TAU_COMPTON_WAVELENGTH: Length = 1.110_538e-16, 0.000_075e-16;

    /// `m_τ/m_e`: the mass of the tau over that of the electron.
    #[doc(alias = "m_τ/m_e")]
    TAU_ELECTRON_MASS_RATIO: Dimensionless = 3477.23, 0.23;

    /// `m_τ/m_μ`: the mass of the tau over that of the muon.
    #[doc(alias = "m_τ/m_μ")]
    TAU_MUON_MASS_RATIO: Dimensionless = 16.8170, 0.0011;

    /// `m_τ/m_n`: the mass of the tau over that of the neutron.
    #[doc(alias = "m_τ/m_n")]
    TAU_NEUTRON_MASS_RATIO: Dimensionless = 1.891_15, 0.000_13;

    /// `m_τ/m_p`: the mass of the tau over that of the proton.
    #[doc(alias = "m_τ/m_p")]
    TAU_PROTON_MASS_RATIO: Dimensionless = 1.893_76, 0.000_13;
}
