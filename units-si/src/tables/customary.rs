//! The units of the international yard and pound of 1959, and Fahrenheit's scale.

use super::everyday::units::literals::*;
use super::metric::units::literals::*;
use crate::quantities::*;

units_core::unit! {
    pub mod units in crate::tables::customary;

    Length {
        inch "in" as inch = 2.54 cm, also "\"";
        foot "ft" = 12 inch, plural "feet", also "'";
        yard "yd" = 3 ft;
        mile "mi" = 1760 yd;
    }
    Volume {
        /// `gal` and "gallon" mean this one, and not the imperial gallon.
        US_gallon "gal" = 231 inch^3, also "gallon";
    }
    Mass {
        /// The avoirdupois pound.
        pound "lb" = 0.453_592_37 kg, also "lbs";
        /// The avoirdupois ounce.
        ounce "oz" = lb/16;
    }
    Speed { mile_per_hour "mph" = mi/h; }
    Force { pound_force "lbf" = 9.806_65 m/s^2 * lb, plural "pounds force"; }
    Pressure { pound_per_square_inch "psi" = lbf/inch^2; }
    Temperature {
        degree_Rankine "°R" as degR = 5/9 K, plural "degrees Rankine", also "rankine";
        degree_Fahrenheit "°F" as degF = degR, zero AbsoluteZero + 459.67 degR, plural "degrees Fahrenheit",
            also "fahrenheit", "deg F", "degree F", "degrees F";
    }
}
