//! Values fixed by agreement, and the electrical units of 1990 that rest on two of them.

use super::{JOSEPHSON_CONSTANT, VON_KLITZING_CONSTANT};
use crate::quantities::{
    Acceleration, Capacitance, ElectricCharge, ElectricCurrent, Inductance, Power, Pressure,
    Resistance, Voltage,
};
use crate::{Quantity, Quotient, kind};

/// One volt of 1990, in volts.
const VOLT_90: f64 = CONVENTIONAL_JOSEPHSON_CONSTANT.stored() / JOSEPHSON_CONSTANT.stored();

/// One ohm of 1990, in ohms.
const OHM_90: f64 = VON_KLITZING_CONSTANT.stored() / CONVENTIONAL_VON_KLITZING_CONSTANT.stored();

constants! {
    /// `g_n`: the conventional acceleration of free fall at the Earth's surface.
    #[doc(alias("g_n", "g_0", "STANDARD_ACCELERATION_OF_GRAVITY"))]
    STANDARD_GRAVITY: Acceleration = exact Quantity::from_stored(9.806_65);

    /// `atm`: the conventional pressure of air at sea level.
    #[doc(alias = "atm")]
    STANDARD_ATMOSPHERE: Pressure = exact Quantity::from_stored(101_325.0);

    /// `p°`: the pressure to which thermochemical tables refer, which is one bar.
    #[doc(alias = "p°")]
    STANDARD_STATE_PRESSURE: Pressure = exact Quantity::from_stored(100_000.0);

    /// `K_J-90`: the value of the Josephson constant that was in use from 1990 to 2019.
    #[doc(alias("K_J-90", "CONVENTIONAL_VALUE_OF_JOSEPHSON_CONSTANT"))]
    CONVENTIONAL_JOSEPHSON_CONSTANT: Quantity<Quotient<kind::Frequency, kind::Voltage>> =
        exact Quantity::from_stored(483_597.9e9);

    /// `R_K-90`: the value of the von Klitzing constant that was in use from 1990 to 2019.
    #[doc(alias("R_K-90", "CONVENTIONAL_VALUE_OF_VON_KLITZING_CONSTANT"))]
    CONVENTIONAL_VON_KLITZING_CONSTANT: Resistance = exact Quantity::from_stored(25_812.807);

    /// `V_90`: the volt as it was realized from 1990 to 2019.
    #[doc(alias = "V_90")]
    CONVENTIONAL_VOLT_90: Voltage = exact Quantity::from_stored(VOLT_90);

    /// `Ω_90`: the ohm as it was realized from 1990 to 2019.
    #[doc(alias = "Ω_90")]
    CONVENTIONAL_OHM_90: Resistance = exact Quantity::from_stored(OHM_90);

    /// `A_90`: the ampere as it was realized from 1990 to 2019.
    #[doc(alias = "A_90")]
    CONVENTIONAL_AMPERE_90: ElectricCurrent = exact Quantity::from_stored(VOLT_90 / OHM_90);

    /// `C_90`: the coulomb as it was realized from 1990 to 2019.
    #[doc(alias = "C_90")]
    CONVENTIONAL_COULOMB_90: ElectricCharge = exact Quantity::from_stored(VOLT_90 / OHM_90);

    /// `W_90`: the watt as it was realized from 1990 to 2019.
    #[doc(alias = "W_90")]
    CONVENTIONAL_WATT_90: Power = exact Quantity::from_stored(VOLT_90 * VOLT_90 / OHM_90);

    /// `F_90`: the farad as it was realized from 1990 to 2019.
    #[doc(alias = "F_90")]
    CONVENTIONAL_FARAD_90: Capacitance = exact Quantity::from_stored(1.0 / OHM_90);

    /// `H_90`: the henry as it was realized from 1990 to 2019.
    #[doc(alias = "H_90")]
    CONVENTIONAL_HENRY_90: Inductance = exact Quantity::from_stored(OHM_90);
}
