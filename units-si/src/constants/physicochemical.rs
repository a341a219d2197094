//! Constants of gases, of moles and of thermal radiation.

use core::f64::consts::{PI, TAU};

use super::{
    AVOGADRO_CONSTANT, BOLTZMANN_CONSTANT, ELEMENTARY_CHARGE, PLANCK_CONSTANT, SPEED_OF_LIGHT,
    STANDARD_ATMOSPHERE, STANDARD_STATE_PRESSURE,
};
use crate::quantities::{
    Dimensionless, Energy, Mass, MolarCharge, MolarHeatCapacity, MolarMass, MolarVolume,
    NumberDensity, SolidAngle, Temperature,
};
use crate::{Product, Quantity, Quotient, Raised, kind};

const STERADIAN: SolidAngle = Quantity::from_stored(1.0);

/// The temperature to which the ideal gas's values refer.
const ICE_POINT: Temperature = Quantity::from_stored(273.15);

/// The root of x = 5(1 − e⁻ˣ): hc/λkT at the peak of Planck's law per wavelength.
#[allow(clippy::excessive_precision)]
const WAVELENGTH_PEAK: f64 = 4.965_114_231_744_276_303_70;

/// The root of x = 3(1 − e⁻ˣ): hν/kT at the peak of Planck's law per frequency.
#[allow(clippy::excessive_precision)]
const FREQUENCY_PEAK: f64 = 2.821_439_372_122_078_893_40;

constants! {
    /// `m_u`: a twelfth of the mass of a carbon-12 atom, which is one dalton.
    #[doc(alias("m_u", "UNIFIED_ATOMIC_MASS_UNIT"))]
    ATOMIC_MASS_CONSTANT: Mass = 1.660_539_068_92e-27, 0.000_000_000_52e-27;

    /// `m_uc²`: the atomic mass constant times c².
    #[doc(alias = "m_uc²")]
    ATOMIC_MASS_CONSTANT_ENERGY_EQUIVALENT: Energy = 1.492_418_087_68e-10, 0.000_000_000_46e-10;

    /// `M_u`: the atomic mass constant times the Avogadro constant.
    #[doc(alias = "M_u")]
    MOLAR_MASS_CONSTANT: MolarMass = 1.000_000_001_05e-3, 0.000_000_000_31e-3;

    /// `M(¹²C)`: the mass of carbon-12 per amount of substance.
    #[doc(alias = "M(¹²C)")]
    MOLAR_MASS_OF_CARBON_12: MolarMass = 12.000_000_012_6e-3, 0.000_000_003_7e-3;

    /// `N_Ah`: the Avogadro constant times the Planck constant.
    #[doc(alias = "N_Ah")]
    MOLAR_PLANCK_CONSTANT: Quantity<Quotient<kind::Action, kind::AmountOfSubstance>> =
        exact AVOGADRO_CONSTANT.const_mul(PLANCK_CONSTANT);

    /// `F`: the charge of protons per amount of substance.
    #[doc(alias = "F")]
    FARADAY_CONSTANT: MolarCharge = exact AVOGADRO_CONSTANT.const_mul(ELEMENTARY_CHARGE);

    /// `R`: the constant of the ideal gas law, which is the Boltzmann constant per mole.
    #[doc(alias("R", "GAS_CONSTANT"))]
    MOLAR_GAS_CONSTANT: MolarHeatCapacity = exact AVOGADRO_CONSTANT.const_mul(BOLTZMANN_CONSTANT);

    /// `V_m`: the molar volume of an ideal gas at 273.15 K and 100 kPa.
    #[doc(alias = "V_m")]
    MOLAR_VOLUME_OF_IDEAL_GAS_AT_100_KPA: MolarVolume =
        exact MOLAR_GAS_CONSTANT.const_mul(ICE_POINT).const_div(STANDARD_STATE_PRESSURE);

    /// `n_0`: the number density of an ideal gas at 273.15 K and 100 kPa.
    #[doc(alias = "n_0")]
    LOSCHMIDT_CONSTANT_AT_100_KPA: NumberDensity =
        exact STANDARD_STATE_PRESSURE.const_div(BOLTZMANN_CONSTANT.const_mul(ICE_POINT));

    /// `S_0/R`: the molar entropy over R of an ideal gas of atoms of 1 Da, at 1 K and 100 kPa.
    #[doc(alias = "S_0/R")]
    SACKUR_TETRODE_CONSTANT_AT_100_KPA: Dimensionless = -1.151_707_534_96, 0.000_000_000_47;

    /// `V_m`: the molar volume of an ideal gas at 273.15 K and 101.325 kPa.
    #[doc(alias = "V_m")]
    MOLAR_VOLUME_OF_IDEAL_GAS_AT_1_ATM: MolarVolume =
        exact MOLAR_GAS_CONSTANT.const_mul(ICE_POINT).const_div(STANDARD_ATMOSPHERE);

    /// `n_0`: the number density of an ideal gas at 273.15 K and 101.325 kPa.
    #[doc(alias = "n_0")]
    LOSCHMIDT_CONSTANT_AT_1_ATM: NumberDensity =
        exact STANDARD_ATMOSPHERE.const_div(BOLTZMANN_CONSTANT.const_mul(ICE_POINT));

    /// `S_0/R`: the molar entropy over R of an ideal gas of atoms of 1 Da, at 1 K and 101.325 kPa.
    #[doc(alias = "S_0/R")]
    SACKUR_TETRODE_CONSTANT_AT_1_ATM: Dimensionless = -1.164_870_521_49, 0.000_000_000_47;

    /// `σ`: a black body's radiant exitance over the fourth power of its temperature.
    #[doc(alias("σ", "sigma"))]
    STEFAN_BOLTZMANN_CONSTANT: Quantity<Quotient<kind::Irradiance, Raised<kind::Temperature, 4>>> =
        exact BOLTZMANN_CONSTANT
            .const_div(PLANCK_CONSTANT)
            .const_powi::<3>()
            .const_mul(BOLTZMANN_CONSTANT)
            .const_div(SPEED_OF_LIGHT.const_powi::<2>())
            .const_scale(2.0 * PI * PI * PI * PI * PI / 15.0);

    /// `c_1`: the factor 2πhc² of Planck's law for spectral exitance.
    #[doc(alias = "c_1")]
    FIRST_RADIATION_CONSTANT: Quantity<Product<kind::Power, kind::Area>> =
        exact PLANCK_CONSTANT.const_mul(SPEED_OF_LIGHT.const_powi::<2>()).const_scale(TAU);

    /// `c_1L`: the factor 2hc²/sr of Planck's law for spectral radiance.
    #[doc(alias = "c_1L")]
    FIRST_RADIATION_CONSTANT_FOR_SPECTRAL_RADIANCE:
        Quantity<Product<kind::RadiantIntensity, kind::Area>> =
        exact PLANCK_CONSTANT
            .const_mul(SPEED_OF_LIGHT.const_powi::<2>())
            .const_div(STERADIAN)
            .const_scale(2.0);

    /// `c_2`: the factor hc/k in the exponent of Planck's law.
    #[doc(alias = "c_2")]
    SECOND_RADIATION_CONSTANT: Quantity<Product<kind::Length, kind::Temperature>> =
        exact PLANCK_CONSTANT.const_mul(SPEED_OF_LIGHT).const_div(BOLTZMANN_CONSTANT);

    /// `b`: the wavelength at which a black body's spectrum peaks, times its temperature.
    #[doc(alias("b", "WIEN_WAVELENGTH_DISPLACEMENT_LAW_CONSTANT"))]
    WIEN_WAVELENGTH_CONSTANT: Quantity<Product<kind::Length, kind::Temperature>> =
        exact SECOND_RADIATION_CONSTANT.const_scale(1.0 / WAVELENGTH_PEAK);

    /// `b′`: the frequency at which a black body's spectrum peaks, over its temperature.
    #[doc(alias("b′", "WIEN_FREQUENCY_DISPLACEMENT_LAW_CONSTANT"))]
    WIEN_FREQUENCY_CONSTANT: Quantity<Quotient<kind::Frequency, kind::Temperature>> =
        exact BOLTZMANN_CONSTANT.const_div(PLANCK_CONSTANT).const_scale(FREQUENCY_PEAK);
}
