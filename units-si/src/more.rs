//! The units that are not in the prelude, so that they can clash with no name of a user's.

use crate::quantities::*;
use crate::units::literals::*;

units_core::unit! {
    /// More units, to import by name. This module grows, so a glob import of it may come to clash
    /// with a name of your own.
    ///
    /// ```
    /// use units_si::extra::{literals::kvarh, uAh};
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(mAh!(2.0).value_in(uAh), 2000.0);
    /// assert_eq!("2 kvarh".parse(), Ok(kvarh!(2.0)));
    /// ```
    pub mod extra;

    Dimensionless {
        basis_point "‱" as basis_point = 1e-4;
        part_per_quadrillion "ppq" = 1e-15;
    }
    Angle {
        millidegree "m°" as mdeg = deg/1000;
        microdegree "µ°" as udeg = deg/1e6;
    }
    Frequency {
        /// Of a heart or of music.
        beat_per_minute "bpm" = 1/min, also "BPM";
    }
    AngularVelocity {
        revolution_per_second "rps" = rev/s, also "RPS";
    }
    Length {
        /// The atomic unit of length, with the measured value of CODATA 2022.
        bohr "bohr" = 5.291_772_105_44e-11 m;
        /// Of radar.
        data_mile "data_mi" = 6000 ft;
    }
    Mass {
        /// In text `kt` is this or the knot, as the expected dimension says.
        kilotonne "kt" as kilotonne = 1000 t;
        megatonne "Mt" = 1e6 t;
        gigatonne "Gt" = 1e9 t;
    }
    SurfaceMassDensity {
        /// Grams per square metre, of paper and cloth.
        gsm "gsm" = g/m^2, plural "gsm";
    }
    Volume {
        metric_cup "metric_cup" = 250 mL, text "cup (metric)";
        decalitre "daL" = 10 L, also "decaliter";
        gigalitre "GL" = 1000 ML, also "gigaliter";
        board_foot "board_ft" = ft^2 * inch, plural "board feet", also "bf", "FBM";
    }
    VolumeFlowRate {
        litre_per_second "lps" = L/s, also "LPS";
        litre_per_minute "lpm" = L/min, also "LPM";
        litre_per_hour "lph" = L/h, also "LPH";
        US_gallon_per_hour "gph" = gal/h, also "GPH";
        US_gallon_per_day "gpd" = gal/d, also "GPD";
        million_US_gallons_per_day "MGD" = 1e6 gpd, plural "million US gallons per day";
        cubic_foot_per_second "cfs" = ft^3/s, plural "cubic feet per second", also "CFS";
        /// Of ocean currents. In text `Sv` is this where a flow is expected.
        sverdrup "sverdrup" = 1e6 m^3/s, text "Sv" for VolumeFlowRate;
    }
    MolarFlowRate {
        /// Of an ideal gas at 0 °C and 1 atm, as flow controllers count it. The long number is the
        /// gas constant, which is exact.
        standard_cubic_centimetre_per_minute "sccm" = 0.101_325 / 8.314_462_618_153_24 / 273.15 * mol/min,
            also "SCCM";
        /// Of an ideal gas at 0 °C and 1 atm.
        standard_litre_per_minute "slm" = 1000 sccm, also "SLM", "slpm", "SLPM";
    }
    FuelEconomy {
        mile_per_imperial_gallon "imp_mpg" = mi/imp_gal, text "mpg (imp)", "mpg (UK)";
    }
    Torque {
        centinewton_metre_of_torque "cNm" = Nm/100, plural "centinewton metres of torque", splits "N m";
        newton_millimetre_of_torque "Nmm" = N*mm, plural "newton millimetres of torque", text prefixes si, splits "N mm";
        newton_centimetre_of_torque "Ncm" = N*cm, plural "newton centimetres of torque", splits "N cm";
    }
    Pressure {
        /// In the sea, about a metre of depth.
        decibar "dbar" = bar/10;
        /// The conventional one, of water at 1 g/cm³ under standard gravity.
        metre_of_water "mH2O" = 1000 mmH2O, also "meter of water", "m H2O", text "mWC", "m wc", "m wg";
    }
    DynamicViscosity {
        reyn "reyn" = psi*s;
    }
    Energy {
        microwatt_hour "µWh" as uWh = Wh/1e6;
        petawatt_hour "PWh" = 1000 TWh;
        watt_day "Wd" = W*d, prefixes [mega, giga], text prefixes [kilo, tera];
        megacalorie "Mcal" = 1e6 cal;
        gigacalorie "Gcal" = 1e9 cal;
        thousand_British_thermal_unit "kBtu" = 1000 Btu;
        million_British_thermal_unit "MMBtu" = 1e6 Btu;
    }
    ElectricCharge {
        nanoampere_hour "nAh" = Ah/1e9;
        microampere_hour "µAh" as uAh = Ah/1e6;
        kiloampere_hour "kAh" = 1000 Ah;
    }
    ApparentPower {
        millivolt_ampere "mVA" = VA/1000;
        gigavolt_ampere "GVA" = 1000 MVA;
    }
    ReactivePower {
        millivar "mvar" = var/1000;
        gigavar "Gvar" = 1000 Mvar;
    }
    ApparentEnergy {
        volt_ampere_hour "VAh" = VA*h, prefixes [kilo, mega], text prefixes si;
    }
    ReactiveEnergy {
        var_hour "varh" = var*h, prefixes [kilo, mega], also "VARh", "VArh", text prefixes si;
    }
    Activity {
        disintegration_per_minute "dpm" = Bq/60, also "DPM";
        megacurie "MCi" = 1000 kCi;
        rutherford "Rd" as rutherford = MBq, text prefixes [giga, mega, kilo, milli, micro, nano, pico];
    }
    Information {
        zettabyte "ZB" = 1000 EB;
        shannon "Sh" = bit;
    }
}
