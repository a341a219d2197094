//! The physical constants of CODATA 2022, as typed `const`s.
//!
//! All are in this module, and are listed by group. Each has its standard uncertainty in
//! [`uncertainty`], under the same name and of the same type. Exact constants are computed from the
//! seven that define the SI, not copied from a rounded print.
//! Dimensions follow CODATA's units, so the reduced Planck constant and the gyromagnetic ratios
//! have no radian in them. To find a constant by its symbol, search these docs for `m_e` or `hbar`.
//!
//! The measured constants are correlated with each other, and those correlations are not here. So
//! the uncertainty of a formula with several of them does not follow from theirs alone.
//!
//! ```
//! use units_si::constants::{ELECTRON_MASS, SPEED_OF_LIGHT, uncertainty};
//! use units_si::prelude::*;
//!
//! let rest: Energy = ELECTRON_MASS * SPEED_OF_LIGHT.powi::<2>();
//! assert_eq!(format!("{:.3}", rest.display(q!(keV))), "510.999 keV");
//!
//! assert!(f64::from(uncertainty::ELECTRON_MASS / ELECTRON_MASS) < 1e-9);
//! assert_eq!(uncertainty::SPEED_OF_LIGHT, q!(0.0 m/s));
//! ```

/// Declares a group of constants, and a module `uncertainties` with a twin of each.
///
/// - `NAME: Type = value, uncertainty;` gives both numbers in stored units.
/// - `NAME: Type = value, uncertainty, times UNIT;` gives them in a unit of that stored size.
/// - `NAME: Type = exact quantity;` has no uncertainty, and the compiler checks its dimension.
macro_rules! constants {
    ($(
        $(#[$attribute:meta])*
        $name:ident: $type:ty =
            $($value:literal, $uncertainty:literal $(, times $unit:ident)?)?
            $(exact $exact:expr)?;
    )*) => {
        $(
            $(#[$attribute])*
            pub const $name: $type =
                $($crate::Quantity::from_stored($value $(* $unit)?))? $($exact)?;
        )*

        pub(super) mod uncertainties {
            use super::*;

            $(
                #[doc = concat!(
                    "The standard uncertainty of [`", stringify!($name),
                    "`](crate::constants::", stringify!($name), ")."
                )]
                pub const $name: $type =
                    $crate::Quantity::from_stored(0.0 $(+ $uncertainty $(* $unit)?)?);
            )*
        }
    };
}

pub mod adopted;
pub mod atomic;
pub mod defining;
pub mod electromagnetic;
pub mod leptons;
pub mod nuclei;
pub mod nucleons;
pub mod physicochemical;
pub mod unit_systems;
pub mod universal;
pub mod x_ray;

pub use adopted::*;
pub use atomic::*;
pub use defining::*;
pub use electromagnetic::*;
pub use leptons::*;
pub use nuclei::*;
pub use nucleons::*;
pub use physicochemical::*;
pub use unit_systems::*;
pub use universal::*;
pub use x_ray::*;

/// The standard uncertainty of each constant, under the constant's name; zero for an exact one.
pub mod uncertainty {
    pub use super::adopted::uncertainties::*;
    pub use super::atomic::uncertainties::*;
    pub use super::defining::uncertainties::*;
    pub use super::electromagnetic::uncertainties::*;
    pub use super::leptons::uncertainties::*;
    pub use super::nuclei::uncertainties::*;
    pub use super::nucleons::uncertainties::*;
    pub use super::physicochemical::uncertainties::*;
    pub use super::unit_systems::uncertainties::*;
    pub use super::universal::uncertainties::*;
    pub use super::x_ray::uncertainties::*;
}

/// One gigaelectronvolt in joules, for the values that CODATA gives in that unit alone.
const GEV: f64 = ELEMENTARY_CHARGE.stored() * 1e9;
