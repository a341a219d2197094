units_core::unit! {
    /// The units that the SI itself names.
    pub mod metric;

    Angle { radian "rad" = 1, prefixes si; }
    SolidAngle { steradian "sr" = 1, prefixes si; }
    Mass { gram "g" = 1/1000, prefixes si, also "gramme"; }
    Length { metre "m" = 1, prefixes si, also "meter"; }
    Time { second "s" = 1, prefixes si, also "sec", "secs"; }
    ElectricCurrent { ampere "A" = 1, prefixes si, also "amp", "amps"; }
    Temperature {
        kelvin "K" = 1, prefixes si,
            text "°K", "ΔK", "degK", "deg K", "degree K", "degrees K", "deg Kelvin", "degree Kelvin", "degrees Kelvin";
        degree_Celsius "°C" as degC = K, zero AbsoluteZero + 273.15 K, plural "degrees Celsius",
            also "celsius", "centigrade", "deg C", "degree C", "degrees C", "degree centigrade", "degrees centigrade",
            text "Cel", "DegC", "degreeC", "degreesC", "deg Celsius", text "C" for Temperature;
    }
    AmountOfSubstance { 
        mole "mol" = 1, prefixes si,
            text symbol "gmol", "gmole", "g-mol", "g-mole", "gram-mol", "gram-mole", "gram-moles", "Gram-mole";
     }
    LuminousIntensity { candela "cd" = 1, prefixes si; }

    Frequency { hertz "Hz" = 1/s, prefixes si; }
    Force { newton "N" = kg*m/s^2, prefixes si; }
    Pressure { pascal "Pa" = N/m^2, prefixes si; }
    Energy { joule "J" = N*m, prefixes si; }
    Power { watt "W" = J/s, prefixes si; }
    ElectricCharge { coulomb "C" = A*s, prefixes si; }
    Voltage { volt "V" = W/A, prefixes si; }
    Capacitance { farad "F" = C/V, prefixes si; }
    Resistance { ohm "Ω" as ohm = V/A, prefixes si, also "Ohm"; }
    Conductance { siemens "S" = A/V, prefixes si; }
    MagneticFlux { weber "Wb" = V*s, prefixes si; }
    MagneticFluxDensity { tesla "T" = Wb/m^2, prefixes si; }
    Inductance { henry "H" = Wb/A, prefixes si, also "henrys"; }
    LuminousFlux { lumen "lm" = cd*sr, prefixes si; }
    Illuminance { lux "lx" = lm/m^2, prefixes si; }
    Activity { becquerel "Bq" = 1/s, prefixes si; }
    AbsorbedDose { gray "Gy" = J/kg, prefixes si; }
    DoseEquivalent { sievert "Sv" = J/kg, prefixes si; }
    CatalyticActivity { katal "kat" = mol/s, prefixes si; }
}
