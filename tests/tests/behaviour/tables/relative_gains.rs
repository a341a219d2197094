//! The table `extra_levels`: dBi and dBc.

use units_si::extra_levels::{dBc, dBi};
use units_si::levels::{self, Gain, literals::*};

#[test]
fn they_are_gains_in_code() {
    const ANTENNA: Gain = dBi!(6.0);
    assert_eq!(dBm!(20.0) + ANTENNA + dBc!(-60.0), dBm!(-34.0));
    assert_eq!(format!("{}, {}", ANTENNA.display(dBi), dB!(-3.0).display(dBc)), "6 dBi, -3 dBc");
}

#[test]
fn every_registry_that_has_the_decibel_reads_them() {
    for text in ["6 dBi", "6dBc", "6 decibels isotropic", "6 decibels relative to carrier"] {
        assert_eq!(text.parse(), Ok(dB!(6.0)), "{text}");
        assert_eq!(units_si::REGISTRY.parse_as(text), Ok(dB!(6.0)), "{text}");
        assert_eq!(levels::units::REGISTRY.parse_as(text), Ok(dB!(6.0)), "{text}");
    }
}

#[test]
fn a_gain_over_a_dipole_is_refused() {
    assert!("6 dBd".parse::<Gain>().is_err());
    assert!(units_si::REGISTRY.parse("6 dBd").is_err());
}
