//! Typography and textiles.

use super::customary::units::literals::*;
use super::metric::units::literals::*;
use crate::quantities::*;

units_core::unit! {
    pub mod units in crate::tables::trades;

    Length {
        /// The point of computers. `pt` is the pint.
        point "point" = inch/72;
        pica "pica" = 12 point;
        printers_point "printers_point" = 0.013_837 inch;
        printers_pica "printers_pica" = 12 printers_point;
    }
    LinearMassDensity {
        tex "tex" = g/km, prefixes [deci];
        denier "den" = tex/9;
    }
}
