//! Chemistry and the clinic.

use super::everyday::units::literals::*;
use super::metric::units::literals::*;
use crate::quantities::*;

units_core::unit! {
    pub mod units in crate::tables::chemistry;

    MolarConcentration {
        molar "M" = mol/L, prefixes [milli, micro, nano, pico], plural "molar";
    }
    ElectricCharge {
        /// A mole of elementary charges.
        faraday "faraday" = 1.602_176_634e-19 * 6.022_140_76e23 C;
    }
    CatalyticActivity {
        enzyme_unit "enzyme_unit" = umol/min;
    }
    Mass {
        /// The microgram, as prescriptions write it.
        clinical_microgram "mcg" = ug;
    }
    Volume {
        /// The cubic centimetre, as syringes and engines are marked.
        cc "cc" = cm^3;
    }
}
