units_core::unit! {
    /// Astronomy. The sidereal and tropical times are NIST's measured values. The bodies have the IAU's
    /// nominal values of 2015; a mass is the nominal GM over the G of CODATA 2022, good to 22 ppm.
    pub mod astronomy;

    Length {
        astronomical_unit "au" = 149_597_870_700 m, also "AU", text prefixes [kilo], text "ua";
        light_second "light_second" = 299_792_458 m;
        light_year "ly" = light_second * yr/s, prefixes [kilo, mega, giga], also "lightyear";
        solar_radius "R_sun" = 695_700 km, plural "solar radii", also "Rsun", "R☉";
        /// At the equator.
        Earth_radius "R_earth" = 6378.1 km, plural "Earth radii", also "Rearth", "R⊕";
        /// At the equator.
        Jupiter_radius "R_jup" = 71_492 km, plural "Jupiter radii", also "Rjup";
        parsec "pc" = 648_000/pi au, prefixes [kilo, mega, giga], text prefixes si;
    }
    Mass {
        solar_mass "M_sun" = 1.327_124_4e20 / 6.674_30e-11 kg, plural "solar masses", also "Msun", "M☉";
        Earth_mass "M_earth" = 3.986_004e14 / 6.674_30e-11 kg, plural "Earth masses", also "Mearth", "M⊕";
        Jupiter_mass "M_jup" = 1.266_865_3e17 / 6.674_30e-11 kg, plural "Jupiter masses", also "Mjup";
    }
    Power {
        solar_luminosity "L_sun" = 3.828e26 W, also "Lsun", "L☉";
    }
    Angle {
        /// An hour of right ascension.
        hourangle "hourangle" = 15 deg;
        milliarcsecond "mas" = arcsec/1000;
        microarcsecond "µas" as uas = mas/1000;
    }
    Time {
        sidereal_day "sidereal_d" = 86_164.09 s;
        sidereal_hour "sidereal_h" = sidereal_d/24;
        sidereal_minute "sidereal_min" = sidereal_h/60;
        sidereal_second "sidereal_s" = sidereal_min/60;
        sidereal_year "yr_sidereal" = 3.155_815e7 s;
        tropical_year "yr_tropical" = 3.155_693e7 s;
    }
    SpectralFluxDensity {
        jansky "Jy" = 1e-26 W/(m^2*Hz), prefixes [milli, micro], plural "janskys", text prefixes si;
        solar_flux_unit "sfu" = 10_000 Jy;
    }
}
