//! The electronvolt, Hartree's atomic units, and the natural units built on the electron.

use super::{ELEMENTARY_CHARGE, REDUCED_PLANCK_CONSTANT, SPEED_OF_LIGHT};
use crate::quantities::{
    Action, ElectricCharge, ElectricChargeDensity, ElectricCurrent, ElectricDipoleMoment,
    ElectricField, ElectricFieldGradient, ElectricPolarizability, ElectricQuadrupoleMoment, Energy,
    Force, Length, MagneticFluxDensity, MagneticMoment, Mass, Momentum, Permittivity, Speed, Time,
    Voltage,
};
use crate::{Quantity, Quotient, Raised, kind};

constants! {
    /// `eV`: the energy that an elementary charge gains across one volt.
    #[doc(alias = "eV")]
    ELECTRON_VOLT: Energy = exact Quantity::from_stored(ELEMENTARY_CHARGE.stored());

    /// The atomic unit of first hyperpolarizability: `e³a_0³/E_h²`.
    ATOMIC_UNIT_OF_FIRST_HYPERPOLARIZABILITY:
        Quantity<Quotient<kind::ElectricPolarizability, kind::ElectricField>> =
        3.206_361_299_6e-53, 0.000_000_001_5e-53;

    /// The atomic unit of second hyperpolarizability: `e⁴a_0⁴/E_h³`.
    ATOMIC_UNIT_OF_SECOND_HYPERPOLARIZABILITY:
        Quantity<Quotient<kind::ElectricPolarizability, Raised<kind::ElectricField, 2>>> =
        6.235_379_973_5e-65, 0.000_000_003_9e-65;

    /// The atomic unit of action: `ħ`.
    ATOMIC_UNIT_OF_ACTION: Action = exact REDUCED_PLANCK_CONSTANT;

    /// The atomic unit of charge: `e`.
    ATOMIC_UNIT_OF_CHARGE: ElectricCharge = exact ELEMENTARY_CHARGE;

    /// The atomic unit of charge density: `e/a_0³`.
    ATOMIC_UNIT_OF_CHARGE_DENSITY: ElectricChargeDensity = 1.081_202_386_77e12, 0.000_000_000_51e12;

    /// The atomic unit of current: `eE_h/ħ`.
    ATOMIC_UNIT_OF_CURRENT: ElectricCurrent = 6.623_618_237_508_2e-3, 0.000_000_000_007_2e-3;

    /// The atomic unit of electric dipole moment: `ea_0`.
    ATOMIC_UNIT_OF_ELECTRIC_DIPOLE_MOMENT: ElectricDipoleMoment =
        8.478_353_619_8e-30, 0.000_000_001_3e-30;

    /// The atomic unit of electric field: `E_h/ea_0`.
    ATOMIC_UNIT_OF_ELECTRIC_FIELD: ElectricField = 5.142_206_751_12e11, 0.000_000_000_80e11;

    /// The atomic unit of electric field gradient: `E_h/ea_0²`.
    ATOMIC_UNIT_OF_ELECTRIC_FIELD_GRADIENT: ElectricFieldGradient =
        9.717_362_442_4e21, 0.000_000_003_0e21;

    /// The atomic unit of electric polarizability: `e²a_0²/E_h`.
    ATOMIC_UNIT_OF_ELECTRIC_POLARIZABILITY: ElectricPolarizability =
        1.648_777_272_12e-41, 0.000_000_000_51e-41;

    /// The atomic unit of electric potential: `E_h/e`.
    ATOMIC_UNIT_OF_ELECTRIC_POTENTIAL: Voltage = 27.211_386_245_981, 0.000_000_000_030;

    /// The atomic unit of electric quadrupole moment: `ea_0²`.
    ATOMIC_UNIT_OF_ELECTRIC_QUADRUPOLE_MOMENT: ElectricQuadrupoleMoment =
        4.486_551_518_5e-40, 0.000_000_001_4e-40;

    /// The atomic unit of energy: `E_h`.
    ATOMIC_UNIT_OF_ENERGY: Energy = 4.359_744_722_206_0e-18, 0.000_000_000_004_8e-18;

    /// The atomic unit of force: `E_h/a_0`.
    ATOMIC_UNIT_OF_FORCE: Force = 8.238_723_503_8e-8, 0.000_000_001_3e-8;

    /// The atomic unit of length: `a_0`.
    ATOMIC_UNIT_OF_LENGTH: Length = 5.291_772_105_44e-11, 0.000_000_000_82e-11;

    /// The atomic unit of magnetic dipole moment: `ħe/m_e`.
    ATOMIC_UNIT_OF_MAGNETIC_DIPOLE_MOMENT: MagneticMoment =
        1.854_802_013_15e-23, 0.000_000_000_58e-23;

    /// The atomic unit of magnetic flux density: `ħ/ea_0²`.
    ATOMIC_UNIT_OF_MAGNETIC_FLUX_DENSITY: MagneticFluxDensity =
        2.350_517_570_77e5, 0.000_000_000_73e5;

    /// The atomic unit of magnetizability: `e²a_0²/m_e`.
    ATOMIC_UNIT_OF_MAGNETIZABILITY:
        Quantity<Quotient<kind::MagneticMoment, kind::MagneticFluxDensity>> =
        7.891_036_579_4e-29, 0.000_000_004_9e-29;

    /// The atomic unit of mass: `m_e`.
    ATOMIC_UNIT_OF_MASS: Mass = 9.109_383_713_9e-31, 0.000_000_002_8e-31;

    /// The atomic unit of momentum: `ħ/a_0`.
    ATOMIC_UNIT_OF_MOMENTUM: Momentum = 1.992_851_915_45e-24, 0.000_000_000_31e-24;

    /// The atomic unit of permittivity: `e²/a_0E_h`.
    ATOMIC_UNIT_OF_PERMITTIVITY: Permittivity = 1.112_650_056_20e-10, 0.000_000_000_17e-10;

    /// The atomic unit of time: `ħ/E_h`.
    ATOMIC_UNIT_OF_TIME: Time = 2.418_884_326_586_4e-17, 0.000_000_000_002_6e-17;

    /// The atomic unit of velocity: `a_0E_h/ħ`.
    ATOMIC_UNIT_OF_VELOCITY: Speed = 2.187_691_262_16e6, 0.000_000_000_34e6;

    /// The natural unit of action: `ħ`.
    NATURAL_UNIT_OF_ACTION: Action = exact REDUCED_PLANCK_CONSTANT;

    /// The natural unit of energy: `m_ec²`.
    NATURAL_UNIT_OF_ENERGY: Energy = 8.187_105_788_0e-14, 0.000_000_002_6e-14;

    /// The natural unit of length: `ħ/m_ec`.
    NATURAL_UNIT_OF_LENGTH: Length = 3.861_592_674_4e-13, 0.000_000_001_2e-13;

    /// The natural unit of mass: `m_e`.
    NATURAL_UNIT_OF_MASS: Mass = 9.109_383_713_9e-31, 0.000_000_002_8e-31;

    /// The natural unit of momentum: `m_ec`.
    NATURAL_UNIT_OF_MOMENTUM: Momentum = 2.730_924_534_46e-22, 0.000_000_000_85e-22;

    /// The natural unit of time: `ħ/m_ec²`.
    NATURAL_UNIT_OF_TIME: Time = 1.288_088_666_44e-21, 0.000_000_000_40e-21;

    /// The natural unit of velocity: `c`.
    NATURAL_UNIT_OF_VELOCITY: Speed = exact SPEED_OF_LIGHT;
}
