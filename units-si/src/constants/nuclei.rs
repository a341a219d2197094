//! The light nuclei: deuteron, triton, helion and alpha particle.

use crate::quantities::{
    Dimensionless, Energy, GyromagneticRatio, Length, MagneticMoment, Mass, MolarMass,
};

constants! {
    /// `m_d`: the mass of the deuteron, the nucleus of hydrogen-2.
    #[doc(alias = "m_d")]
    DEUTERON_MASS: Mass = 3.343_583_776_8e-27, 0.000_000_001_0e-27;

    /// `m_dc²`: the rest energy of the deuteron.
    #[doc(alias = "m_dc²")]
    DEUTERON_MASS_ENERGY_EQUIVALENT: Energy = 3.005_063_234_91e-10, 0.000_000_000_94e-10;

    /// `A_r(d)`: the mass of the deuteron over the atomic mass constant.
    #[doc(alias = "A_r(d)")]
    DEUTERON_RELATIVE_ATOMIC_MASS: Dimensionless = 2.013_553_212_544, 0.000_000_000_015;

    /// `M_d`: the mass of the deuteron times the Avogadro constant.
    #[doc(alias = "M_d")]
    DEUTERON_MOLAR_MASS: MolarMass = 2.013_553_214_66e-3, 0.000_000_000_63e-3;

    /// `r_d`: the root-mean-square radius of the charge of the deuteron.
    #[doc(alias = "r_d")]
    DEUTERON_RMS_CHARGE_RADIUS: Length = 2.127_78e-15, 0.000_27e-15;

    /// `μ_d`: the magnetic moment of the deuteron.
    #[doc(alias("μ_d", "mu_d"))]
    DEUTERON_MAGNETIC_MOMENT: MagneticMoment = 4.330_735_087e-27, 0.000_000_011e-27;

    /// `g_d`: the g-factor of the deuteron.
    #[doc(alias = "g_d")]
    DEUTERON_G_FACTOR: Dimensionless = 0.857_438_233_5, 0.000_000_002_2;

    /// `μ_d/μ_B`: the magnetic moment of the deuteron in Bohr magnetons.
    #[doc(alias = "μ_d/μ_B")]
    DEUTERON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        4.669_754_568e-4, 0.000_000_012e-4;

    /// `μ_d/μ_N`: the magnetic moment of the deuteron in nuclear magnetons.
    #[doc(alias = "μ_d/μ_N")]
    DEUTERON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless =
        0.857_438_233_5, 0.000_000_002_2;

    /// `m_d/m_e`: the mass of the deuteron over that of the electron.
    #[doc(alias = "m_d/m_e")]
    DEUTERON_ELECTRON_MASS_RATIO: Dimensionless = 3_670.482_967_655, 0.000_000_063;

    /// `m_d/m_p`: the mass of the deuteron over that of the proton.
    #[doc(alias = "m_d/m_p")]
    DEUTERON_PROTON_MASS_RATIO: Dimensionless = 1.999_007_501_269_9, 0.000_000_000_008_4;

    /// `μ_d/μ_e`: the magnetic moment of the deuteron over that of the electron.
    #[doc(alias = "μ_d/μ_e")]
    DEUTERON_ELECTRON_MAGNETIC_MOMENT_RATIO: Dimensionless = -4.664_345_550e-4, 0.000_000_012e-4;

    /// `μ_d/μ_n`: the magnetic moment of the deuteron over that of the neutron.
    #[doc(alias = "μ_d/μ_n")]
    DEUTERON_NEUTRON_MAGNETIC_MOMENT_RATIO: Dimensionless = -0.448_206_52, 0.000_000_11;

    /// `μ_d/μ_p`: the magnetic moment of the deuteron over that of the proton.
    #[doc(alias = "μ_d/μ_p")]
    DEUTERON_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless = 0.307_012_209_30, 0.000_000_000_79;

    /// `m_t`: the mass of the triton, the nucleus of hydrogen-3.
    #[doc(alias = "m_t")]
    TRITON_MASS: Mass = 5.007_356_751_2e-27, 0.000_000_001_6e-27;

    /// `m_tc²`: the rest energy of the triton.
    #[doc(alias = "m_tc²")]
    TRITON_MASS_ENERGY_EQUIVALENT: Energy = 4.500_387_811_9e-10, 0.000_000_001_4e-10;

    /// `A_r(t)`: the mass of the triton over the atomic mass constant.
    #[doc(alias = "A_r(t)")]
    TRITON_RELATIVE_ATOMIC_MASS: Dimensionless = 3.015_500_715_97, 0.000_000_000_10;

    /// `M_t`: the mass of the triton times the Avogadro constant.
    #[doc(alias = "M_t")]
    TRITON_MOLAR_MASS: MolarMass = 3.015_500_719_13e-3, 0.000_000_000_94e-3;

    /// `μ_t`: the magnetic moment of the triton.
    #[doc(alias("μ_t", "mu_t"))]
    TRITON_MAGNETIC_MOMENT: MagneticMoment = 1.504_609_517_8e-26, 0.000_000_003_0e-26;

    /// `g_t`: the g-factor of the triton.
    #[doc(alias = "g_t")]
    TRITON_G_FACTOR: Dimensionless = 5.957_924_930, 0.000_000_012;

    /// `μ_t/μ_B`: the magnetic moment of the triton in Bohr magnetons.
    #[doc(alias = "μ_t/μ_B")]
    TRITON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        1.622_393_664_8e-3, 0.000_000_003_2e-3;

    /// `μ_t/μ_N`: the magnetic moment of the triton in nuclear magnetons.
    #[doc(alias = "μ_t/μ_N")]
    TRITON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless =
        2.978_962_465_0, 0.000_000_005_9;

    /// `m_t/m_e`: the mass of the triton over that of the electron.
    #[doc(alias = "m_t/m_e")]
    TRITON_ELECTRON_MASS_RATIO: Dimensionless = 5_496.921_535_51, 0.000_000_21;

    /// `m_t/m_p`: the mass of the triton over that of the proton.
    #[doc(alias = "m_t/m_p")]
    TRITON_PROTON_MASS_RATIO: Dimensionless = 2.993_717_034_03, 0.000_000_000_10;

    /// `μ_t/μ_p`: the magnetic moment of the triton over that of the proton.
    #[doc(alias = "μ_t/μ_p")]
    TRITON_TO_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless = 1.066_639_918_9, 0.000_000_002_1;

    /// `m_h`: the mass of the helion, the nucleus of helium-3.
    #[doc(alias = "m_h")]
    HELION_MASS: Mass = 5.006_412_786_2e-27, 0.000_000_001_6e-27;

    /// `m_hc²`: the rest energy of the helion.
    #[doc(alias = "m_hc²")]
    HELION_MASS_ENERGY_EQUIVALENT: Energy = 4.499_539_418_5e-10, 0.000_000_001_4e-10;

    /// `A_r(h)`: the mass of the helion over the atomic mass constant.
    #[doc(alias = "A_r(h)")]
    HELION_RELATIVE_ATOMIC_MASS: Dimensionless = 3.014_932_246_932, 0.000_000_000_074;

    /// `M_h`: the mass of the helion times the Avogadro constant.
    #[doc(alias = "M_h")]
    HELION_MOLAR_MASS: MolarMass = 3.014_932_250_10e-3, 0.000_000_000_94e-3;

    /// `μ_h`: the magnetic moment of the helion.
    #[doc(alias("μ_h", "mu_h"))]
    HELION_MAGNETIC_MOMENT: MagneticMoment = -1.074_617_551_98e-26, 0.000_000_000_93e-26;

    /// `g_h`: the g-factor of the helion.
    #[doc(alias = "g_h")]
    HELION_G_FACTOR: Dimensionless = -4.255_250_699_5, 0.000_000_003_4;

    /// `μ_h/μ_B`: the magnetic moment of the helion in Bohr magnetons.
    #[doc(alias = "μ_h/μ_B")]
    HELION_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        -1.158_740_980_83e-3, 0.000_000_000_94e-3;

    /// `μ_h/μ_N`: the magnetic moment of the helion in nuclear magnetons.
    #[doc(alias = "μ_h/μ_N")]
    HELION_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless =
        -2.127_625_349_8, 0.000_000_001_7;

    /// `σ_h`: the share by which a helium-3 atom's electrons screen the helion's magnetic moment.
    #[doc(alias("σ_h", "sigma_h"))]
    HELION_SHIELDING_SHIFT: Dimensionless = 5.996_702_9e-5, 0.000_002_3e-5;

    /// `m_h/m_e`: the mass of the helion over that of the electron.
    #[doc(alias = "m_h/m_e")]
    HELION_ELECTRON_MASS_RATIO: Dimensionless = 5_495.885_279_84, 0.000_000_16;

    /// `m_h/m_p`: the mass of the helion over that of the proton.
    #[doc(alias = "m_h/m_p")]
    HELION_PROTON_MASS_RATIO: Dimensionless = 2.993_152_671_552, 0.000_000_000_070;

    /// `μ′_h`: the magnetic moment of the helion in a helium-3 atom.
    #[doc(alias = "μ′_h")]
    SHIELDED_HELION_MAGNETIC_MOMENT: MagneticMoment = -1.074_553_110_35e-26, 0.000_000_000_93e-26;

    /// `γ′_h`: the size of the gyromagnetic ratio of the helion in a helium-3 atom, in 1/(s·T);
    /// divide by 2π for hertz per tesla.
    #[doc(alias = "γ′_h")]
    SHIELDED_HELION_GYROMAGNETIC_RATIO: GyromagneticRatio = 2.037_894_607_8e8, 0.000_000_001_8e8;

    /// `μ′_h/μ_B`: the magnetic moment of the helion in a helium-3 atom in Bohr magnetons.
    #[doc(alias = "μ′_h/μ_B")]
    SHIELDED_HELION_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: Dimensionless =
        -1.158_671_494_57e-3, 0.000_000_000_94e-3;

    /// `μ′_h/μ_N`: the magnetic moment of the helion in a helium-3 atom in nuclear magnetons.
    #[doc(alias = "μ′_h/μ_N")]
    SHIELDED_HELION_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: Dimensionless =
        -2.127_497_762_4, 0.000_000_001_7;

    /// `μ′_h/μ_p`: the magnetic moment of the helion in a helium-3 atom over that of the proton.
    #[doc(alias = "μ′_h/μ_p")]
    SHIELDED_HELION_TO_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless =
        -0.761_766_577_21, 0.000_000_000_66;

    /// `μ′_h/μ′_p`: the magnetic moment of the helion in a helium-3 atom over that of a proton in a
    /// sphere of water at 25 °C.
    #[doc(alias = "μ′_h/μ′_p")]
    SHIELDED_HELION_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO: Dimensionless =
        -0.761_786_133_4, 0.000_000_003_1;

    /// `m_α`: the mass of the alpha particle, the nucleus of helium-4.
    #[doc(alias("m_α", "m_alpha"))]
    ALPHA_PARTICLE_MASS: Mass = 6.644_657_345_0e-27, 0.000_000_002_1e-27;

    /// `m_αc²`: the rest energy of the alpha particle.
    #[doc(alias = "m_αc²")]
    ALPHA_PARTICLE_MASS_ENERGY_EQUIVALENT: Energy = 5.971_920_199_7e-10, 0.000_000_001_9e-10;

    /// `A_r(α)`: the mass of the alpha particle over the atomic mass constant.
    #[doc(alias = "A_r(α)")]
    ALPHA_PARTICLE_RELATIVE_ATOMIC_MASS: Dimensionless = 4.001_506_179_129, 0.000_000_000_062;

    /// `M_α`: the mass of the alpha particle times the Avogadro constant.
    #[doc(alias("M_α", "M_alpha"))]
    ALPHA_PARTICLE_MOLAR_MASS: MolarMass = 4.001_506_183_3e-3, 0.000_000_001_2e-3;

    /// `r_α`: the root-mean-square radius of the charge of the alpha particle.
    #[doc(alias("r_α", "r_alpha"))]
    ALPHA_PARTICLE_RMS_CHARGE_RADIUS: Length = 1.6785e-15, 0.0021e-15;

    /// `m_α/m_e`: the mass of the alpha particle over that of the electron.
    #[doc(alias = "m_α/m_e")]
    ALPHA_PARTICLE_ELECTRON_MASS_RATIO: Dimensionless = 7_294.299_541_71, 0.000_000_17;

    /// `m_α/m_p`: the mass of the alpha particle over that of the proton.
    #[doc(alias = "m_α/m_p")]
    ALPHA_PARTICLE_PROTON_MASS_RATIO: Dimensionless = 3.972_599_690_252, 0.000_000_000_070;

    /// `σ_dp`: the magnetic shielding of the deuteron less that of the proton, in an HD molecule.
    #[doc(alias = "σ_dp")]
    SHIELDING_DIFFERENCE_OF_D_AND_P_IN_HD: Dimensionless = 1.987_70e-8, 0.000_10e-8;

    /// `σ_tp`: the magnetic shielding of the triton less that of the proton, in an HT molecule.
    #[doc(alias = "σ_tp")]
    SHIELDING_DIFFERENCE_OF_T_AND_P_IN_HT: Dimensionless = 2.394_50e-8, 0.000_20e-8;
}
