units_core::unit! {
    /// Fahrenheit's and Rankine's scales, and the fine ones of sensors.
    pub mod temperature;

    Temperature {
        degree_Rankine "°R" as degR = 5/9 K, plural "degrees Rankine", also "rankine",
            text "Δ°R", "degRk", "deg R", "deg Rankine";
        degree_Fahrenheit "°F" as degF = degR, zero AbsoluteZero + 459.67 degR, plural "degrees Fahrenheit", also "fahrenheit", "deg F", "degree F", "degrees F",
            text "DegF", "degreeF", "degreesF", "deg Fahrenheit", text "F" for Temperature;
        decidegree_Celsius "d°C" as ddegC = dK, zero AbsoluteZero + 273.15 K, plural "decidegrees Celsius";
        centidegree_Celsius "c°C" as cdegC = cK, zero AbsoluteZero + 273.15 K, plural "centidegrees Celsius";
        millidegree_Celsius "m°C" as mdegC = mK, zero AbsoluteZero + 273.15 K, plural "millidegrees Celsius";
    }
}
