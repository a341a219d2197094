//! The units that people use beside the SI's own.

use super::metric::units::literals::*;
use crate::quantities::*;

units_core::unit! {
    pub mod units in crate::tables::everyday;

    Dimensionless {
        percent "%" as percent = 1/100, plural "percent", also "per cent";
        part_per_million "ppm" = 1e-6;
        part_per_billion "ppb" = 1e-9;
    }
    Angle {
        revolution "rev" = 2*pi rad, also "turn";
        degree "°" as deg = rev/360;
        arcminute "′" as arcmin = deg/60, also "minute of arc";
        arcsecond "″" as arcsec = arcmin/60, also "second of arc";
    }
    AngularVelocity { revolution_per_minute "rpm" = rev/min, also "RPM"; }
    Time {
        minute "min" = 60 s, also "mins";
        hour "h" = 60 min, also "hr", "hrs";
        day "d" = 24 h;
        week "wk" = 7 d;
    }
    Length {
        micron "micron" = um;
        angstrom "Å" as angstrom = 1e-10 m, also "ångström";
        astronomical_unit "au" = 149_597_870_700 m, also "AU";
        parsec "pc" = 648_000/pi au, prefixes [kilo, mega, giga];
    }
    Area { hectare "ha" = hm^2; }
    Volume { litre "L" = dm^3, prefixes [mega, kilo, hecto, deci, centi, milli, micro, nano, pico, femto], also "l", "liter"; }
    Mass { tonne "t" = 1000 kg, also "metric ton"; }
    Pressure {
        bar "bar" = 100 kPa, prefixes [mega, kilo, milli, micro];
        atmosphere "atm" = 101_325 Pa;
        torr "Torr" = atm/760, plural "torr", prefixes [milli];
        /// The conventional one, of mercury at 13.5951 g/cm³ under standard gravity.
        millimetre_of_mercury "mmHg" = 13.5951 g/cm^3 * 9.806_65 m/s^2 * mm, also "millimeter of mercury", "mm Hg";
    }
    Energy {
        watt_hour "Wh" = W*h, prefixes [milli, kilo, mega, giga, tera];
        electronvolt "eV" = 1.602_176_634e-19 J, prefixes [micro, milli, kilo, mega, giga, tera], also "electron volt";
    }
    ElectricCharge { ampere_hour "Ah" = A*h, prefixes [milli], also "amp hour"; }
    ApparentPower { volt_ampere "VA" = V*A, prefixes [kilo, mega]; }
    ReactivePower { var "var" = V*A, prefixes [kilo, mega]; }
    Information {
        bit "bit" = 1, prefixes [kilo, mega, giga, tera, peta, exa, binary];
        byte "B" = 8 bit, prefixes [kilo, mega, giga, tera, peta, exa, binary];
    }
    Temperature {
        /// For sensors that count in hundredths.
        centidegree_Celsius "c°C" as cdegC = K/100, zero AbsoluteZero + 273.15 K, plural "centidegrees Celsius";
    }
}
