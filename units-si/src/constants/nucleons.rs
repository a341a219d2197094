//! The proton and the neutron.

use crate::quantities::{
    Dimensionless, Energy, GyromagneticRatio, Length, MagneticMoment, Mass, MolarMass,
    SpecificCharge,
};

constants! {
    /// `m_p`: the mass of the proton.
    #[doc(alias = "m_p")]
    PROTON_MASS: Mass = 1.672_621_925_95e-27, 0.000_000_000_52e-27;

    /// `m_pc²`: the rest energy of the proton.
    #[doc(alias = "m_pc²")]
    PROTON_MASS_ENERGY_EQUIVALENT: Energy = 1.503_277_618_02e-10, 0.000_000_000_47e-10;

    /// `A_r(p)`: the mass of the proton over the atomic mass constant.
    #[doc(alias = "A_r(p)")]
    PROTON_RELATIVE_ATOMIC_MASS: Dimensionless = 1.007_276_466_578_9, 0.000_000_000_008_3;

    /// `M_p`: the mass of the proton times the Avogadro constant.
    #[doc(alias = "M_p")]
    PROTON_MOLAR_MASS: MolarMass = 1.007_276_467_64e-3, 0.000_000_000_31e-3;

    /// `e/m_p`: the charge of the proton over its mass.
    #[doc(alias = "e/m_p")]
    PROTON_CHARGE_TO_MASS_QUOTIENT: SpecificCharge = 9.578_833_143_0e7, 0.000_000_003_0e7;

    /// `r_p`: the root-mean-square radius of the charge of the proton.
    #[doc(alias = "r_p")]
    PROTON_RMS_CHARGE_RADIUS: Length = 8.4075e-16, 0.0064e-16;

    /// `λ_C,p`: the Compton wavelength of the proton, h/mc.
    #[doc(alias = "λ_C,p")]
    PROTON_COMPTON_WAVELENGTH: Length = 1.321_409_853_60e-15, 0.000_000_000_41e-15;

    /// `ƛ_C,p`: the Compton wavelength of the proton over 2π.
    #[doc(alias = "ƛ_C,p")]
    REDUCED_PROTON_COMPTON_WAVELENGTH: Length = 2.103_089_100_51e-16, 0.000_000_000_66e-16;

    /// `μ_p`: the magnetic moment of the proton.
    #[doc(alias("μ_p", "mu_p"))]
    PROTON_MAGNETIC_MOMENT: MagneticMoment = 1.410_606_795_45e-26, 0.000_000_000_60e-26;

    /// `g_p`: the g-factor of the proton.
    #[doc(alias = "g_p")]
    PROTON_G_FACTOR: Dimensionless = 5.585_694_689_3, 0.000_000_001_6;

    /// `γ_p`: the size of the gyromagnetic ratio of the proton, in 1/(s·T); divide by 2π for hertz
    /// per tesla.
    #[doc(alias("γ_p", "gamma_p"))]
    PROTON_GYROMAGNETIC_RATIO: GyromagneticRatio = 2.675_221_870_8e8, 0.000_000_001_1e8;

    /// `μ_p/μ_B`: the magnetic moment of the proton in Bohr magnetons.
    #[doc(alias = "μ_p/μ_B")]
    PROTON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        1.521_032_202_30e-3, 0.000_000_000_45e-3;

    /// `μ_p/μ_N`: the magnetic moment of the proton in nuclear magnetons.
    #[doc(alias = "μ_p/μ_N")]
    PROTON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless =
        2.792_847_344_63, 0.000_000_000_82;

    /// `σ′_p`: the share by which a sphere of water at 25 °C screens a proton's magnetic moment.
    #[doc(alias = "σ′_p")]
    PROTON_MAGNETIC_SHIELDING_CORRECTION: Dimensionless = 2.567_15e-5, 0.000_41e-5;

    /// `m_p/m_e`: the mass of the proton over that of the electron.
    #[doc(alias = "m_p/m_e")]
    PROTON_ELECTRON_MASS_RATIO: Dimensionless = 1_836.152_673_426, 0.000_000_032;

    /// `m_p/m_μ`: the mass of the proton over that of the muon.
    #[doc(alias = "m_p/m_μ")]
    PROTON_MUON_MASS_RATIO: Dimensionless = 8.880_243_38, 0.000_000_20;

    /// `m_p/m_n`: the mass of the proton over that of the neutron.
    #[doc(alias = "m_p/m_n")]
    PROTON_NEUTRON_MASS_RATIO: Dimensionless = 0.998_623_477_97, 0.000_000_000_40;

    /// `m_p/m_τ`: the mass of the proton over that of the tau.
    #[doc(alias = "m_p/m_τ")]
    PROTON_TAU_MASS_RATIO: Dimensionless = 0.528_051, 0.000_036;

    /// `μ_p/μ_n`: the magnetic moment of the proton over that of the neutron.
    #[doc(alias = "μ_p/μ_n")]
    PROTON_NEUTRON_MAGNETIC_MOMENT_RATIO: Dimensionless = -1.459_898_02, 0.000_000_34;

    /// `μ′_p`: the magnetic moment of a proton in a sphere of water at 25 °C.
    #[doc(alias = "μ′_p")]
    SHIELDED_PROTON_MAGNETIC_MOMENT: MagneticMoment = 1.410_570_583_0e-26, 0.000_000_005_8e-26;

    /// `γ′_p`: the size of the gyromagnetic ratio of a proton in a sphere of water at 25 °C, in
    /// 1/(s·T); divide by 2π for hertz per tesla.
    #[doc(alias = "γ′_p")]
    SHIELDED_PROTON_GYROMAGNETIC_RATIO: GyromagneticRatio = 2.675_153_194e8, 0.000_000_011e8;

    /// `μ′_p/μ_B`: the magnetic moment of a proton in a sphere of water at 25 °C in Bohr magnetons.
    #[doc(alias = "μ′_p/μ_B")]
    SHIELDED_PROTON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        1.520_993_155_1e-3, 0.000_000_006_2e-3;

    /// `μ′_p/μ_N`: the magnetic moment of a proton in a sphere of water at 25 °C in nuclear
    /// magnetons.
    #[doc(alias = "μ′_p/μ_N")]
    SHIELDED_PROTON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless =
        2.792_775_648, 0.000_000_011;

    /// `m_n`: the mass of the neutron.
    #[doc(alias = "m_n")]
    NEUTRON_MASS: Mass = 1.674_927_500_56e-27, 0.000_000_000_85e-27;

    /// `m_nc²`: the rest energy of the neutron.
    #[doc(alias = "m_nc²")]
    NEUTRON_MASS_ENERGY_EQUIVALENT: Energy = 1.505_349_765_14e-10, 0.000_000_000_76e-10;

    /// `A_r(n)`: the mass of the neutron over the atomic mass constant.
    #[doc(alias = "A_r(n)")]
    NEUTRON_RELATIVE_ATOMIC_MASS: Dimensionless = 1.008_664_916_06, 0.000_000_000_40;

    /// `M_n`: the mass of the neutron times the Avogadro constant.
    #[doc(alias = "M_n")]
    NEUTRON_MOLAR_MASS: MolarMass = 1.008_664_917_12e-3, 0.000_000_000_51e-3;

    /// `λ_C,n`: the Compton wavelength of the neutron, h/mc.
    #[doc(alias = "λ_C,n")]
    NEUTRON_COMPTON_WAVELENGTH: Length = 1.319_590_903_82e-15, 0.000_000_000_67e-15;

    /// `ƛ_C,n`: the Compton wavelength of the neutron over 2π.
    #[doc(alias = "ƛ_C,n")]
    REDUCED_NEUTRON_COMPTON_WAVELENGTH: Length = 2.100_194_152_0e-16, 0.000_000_001_1e-16;

    /// `μ_n`: the magnetic moment of the neutron.
    #[doc(alias("μ_n", "mu_n"))]
    NEUTRON_MAGNETIC_MOMENT: MagneticMoment = -9.662_365_3e-27, 0.000_002_3e-27;

    /// `g_n`: the g-factor of the neutron.
    #[doc(alias = "g_n")]
    NEUTRON_G_FACTOR: Dimensionless = -3.826_085_52, 0.000_000_90;

    /// `γ_n`: the size of the gyromagnetic ratio of the neutron, in 1/(s·T); divide by 2π for hertz
    /// per tesla.
    #[doc(alias("γ_n", "gamma_n"))]
    NEUTRON_GYROMAGNETIC_RATIO: GyromagneticRatio = 1.832_471_74e8, 0.000_000_43e8;

    /// `μ_n/μ_B`: the magnetic moment of the neutron in Bohr magnetons.
    #[doc(alias = "μ_n/μ_B")]
    NEUTRON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        -1.041_875_65e-3, 0.000_000_25e-3;

    /// `μ_n/μ_N`: the magnetic moment of the neutron in nuclear magnetons.
    #[doc(alias = "μ_n/μ_N")]
    NEUTRON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless = -1.913_042_76, 0.000_000_45;

    /// `m_n-m_p`: the mass of the neutron less that of the proton.
    #[doc(alias = "m_n-m_p")]
    NEUTRON_PROTON_MASS_DIFFERENCE: Mass = 2.305_574_61e-30, 0.000_000_67e-30;

    /// `(m_n-m_p)c²`: the rest energy of the neutron less that of the proton.
    #[doc(alias = "(m_n-m_p)c²")]
    NEUTRON_PROTON_MASS_DIFFERENCE_ENERGY_EQUIVALENT: Energy = 2.072_147_12e-13, 0.000_000_60e-13;

    /// `m_n/m_e`: the mass of the neutron over that of the electron.
    #[doc(alias = "m_n/m_e")]
    NEUTRON_ELECTRON_MASS_RATIO: Dimensionless = 1_838.683_662_00, 0.000_000_74;

    /// `m_n/m_μ`: the mass of the neutron over that of the muon.
    #[doc(alias = "m_n/m_μ")]
    NEUTRON_MUON_MASS_RATIO: Dimensionless = 8.892_484_08, 0.000_000_20;

    /// `m_n/m_p`: the mass of the neutron over that of the proton.
    #[doc(alias = "m_n/m_p")]
    NEUTRON_PROTON_MASS_RATIO: Dimensionless = 1.001_378_419_46, 0.000_000_000_40;

    /// `m_n/m_τ`: the mass of the neutron over that of the tau.
    #[doc(alias = "m_n/m_τ")]
    NEUTRON_TAU_MASS_RATIO: Dimensionless = 0.528_779, 0.000_036;

    /// `μ_n/μ′_p`: the magnetic moment of the neutron over that of a proton in a sphere of water at
    /// 25 °C.
    #[doc(alias = "μ_n/μ′_p")]
    NEUTRON_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless = -0.684_996_94, 0.000_000_16;

    /// `μ_n/μ_e`: the magnetic moment of the neutron over that of the electron.
    #[doc(alias = "μ_n/μ_e")]
    NEUTRON_ELECTRON_MAGNETIC_MOMENT_RATIO: Dimensionless = 1.040_668_84e-3, 0.000_000_24e-3;

    /// `μ_n/μ_p`: the magnetic moment of the neutron over that of the proton.
    #[doc(alias = "μ_n/μ_p")]
    NEUTRON_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless = -0.684_979_35, 0.000_000_16;
}
