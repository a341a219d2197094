//! The seven constants whose fixed values define the SI.

use crate::quantities::{Action, ElectricCharge, Entropy, Frequency, LuminousEfficacy, Speed};
use crate::{Quantity, Raised, kind};

constants! {
    /// `Δν_Cs`: the ground-state hyperfine frequency of caesium-133, which defines the second.
    #[doc(alias("Δν_Cs", "delta_nu_Cs", "CESIUM_HYPERFINE_FREQUENCY"))]
    CAESIUM_HYPERFINE_FREQUENCY: Frequency = exact Quantity::from_stored(9_192_631_770.0);

    /// `c`: the speed of light in vacuum, which defines the metre.
    #[doc(alias("c", "SPEED_OF_LIGHT_IN_VACUUM"))]
    SPEED_OF_LIGHT: Speed = exact Quantity::from_stored(299_792_458.0);

    /// `h`: a photon's energy per frequency, which defines the kilogram.
    #[doc(alias = "h")]
    PLANCK_CONSTANT: Action = exact Quantity::from_stored(6.626_070_15e-34);

    /// `e`: the charge of a proton, which defines the ampere.
    #[doc(alias = "e")]
    ELEMENTARY_CHARGE: ElectricCharge = exact Quantity::from_stored(1.602_176_634e-19);

    /// `k`: thermal energy per temperature, which defines the kelvin.
    #[doc(alias("k", "k_B"))]
    BOLTZMANN_CONSTANT: Entropy = exact Quantity::from_stored(1.380_649e-23);

    /// `N_A`: entities per amount of substance, which defines the mole.
    #[doc(alias = "N_A")]
    AVOGADRO_CONSTANT: Quantity<Raised<kind::AmountOfSubstance, -1>> =
        exact Quantity::from_stored(6.022_140_76e23);

    /// `K_cd`: the luminous efficacy of light of 540 THz, which defines the candela.
    #[doc(alias = "K_cd")]
    LUMINOUS_EFFICACY: LuminousEfficacy = exact Quantity::from_stored(683.0);
}
