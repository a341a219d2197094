//! The length standards of X-ray work, and the lattice of silicon.

use crate::quantities::{Length, MolarVolume};

constants! {
    /// `Å*`: the unit in which tungsten's Kα₁ line has a wavelength of 0.2090100.
    #[doc(alias = "Å*")]
    ANGSTROM_STAR: Length = 1.000_014_95e-10, 0.000_000_90e-10;

    /// `xu(CuKα₁)`: the unit in which copper's Kα₁ line has a wavelength of 1537.400.
    #[doc(alias = "xu(CuKα₁)")]
    COPPER_X_UNIT: Length = 1.002_076_97e-13, 0.000_000_28e-13;

    /// `xu(MoKα₁)`: the unit in which molybdenum's Kα₁ line has a wavelength of 707.831.
    #[doc(alias = "xu(MoKα₁)")]
    MOLYBDENUM_X_UNIT: Length = 1.002_099_52e-13, 0.000_000_53e-13;

    /// `a`: the edge of the unit cell of ideal natural silicon, in vacuum at 22.5 °C.
    #[doc(alias = "a")]
    LATTICE_PARAMETER_OF_SILICON: Length = 5.431_020_511e-10, 0.000_000_089e-10;

    /// `d_220`: the spacing of the (220) planes of ideal natural silicon, in vacuum at 22.5 °C.
    #[doc(alias = "d_220")]
    LATTICE_SPACING_OF_SILICON_220: Length = 1.920_155_716e-10, 0.000_000_032e-10;

    /// `V_m(Si)`: the molar volume of ideal natural silicon, in vacuum at 22.5 °C.
    #[doc(alias = "V_m(Si)")]
    MOLAR_VOLUME_OF_SILICON: MolarVolume = 1.205_883_199e-5, 0.000_000_060e-5;
}
