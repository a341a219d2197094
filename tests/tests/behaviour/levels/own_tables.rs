//! Levels and gains in a system that owes nothing to the SI.

use super::assert_near;
use std::f64::consts::LOG10_2;
use units::*;
use units_core::Level;
use units_core::{DecibelUnit, LevelUnit};

units_core::quantity! {
    pub system Studio;
    base Signal = "sig";
    base Heat = "deg";
    base Boost = "B", decibels 10;
}

units_core::unit! {
    pub mod units for Studio;

    Boost { bel "B" = 1, prefixes [deci]; }
    Heat { degree "deg" = 1; }
    Signal {
        signal "sig" = 1;
        bel_signal "Bs" = 1, level 1 log10 in B;
        decibel_signal "dBs" = 2 sig, level 10 log10 in dB;
        faintness "faint" = 1, level -10 log10 in dB;
        merit "dB/deg" as merit = 100 sig, level 10 log10;
        text old_signal "dBo" = 10 sig, level 10 log10;
    }
    Dimensionless { full_scale "dBFS" = 1, level 20 log10 in dB; }
}

#[test]
fn a_gain_that_is_stored_in_bels_gives_its_ratios() {
    assert_eq!((B!(2.0_f64).power_ratio(), B!(2.0_f64).amplitude_ratio()), (100.0, 10.0));
    assert_eq!(Boost::from_power_ratio(100.0), B!(2.0));
}

#[test]
fn a_gain_counts_in_the_steps_of_the_level() {
    assert_eq!((dBs!(5.0) + B!(1.0)).value(), 15.0);
    assert_eq!((dBs!(5.0) - B!(1.0)).value(), -5.0);
    assert_eq!(dBs!(5.0).const_add(B!(2.0)).const_sub(B!(1.0)).value(), 15.0);
    assert_eq!(dBs!(25.0) - dBs!(5.0), B!(2.0));
}

#[test]
fn scales_of_different_slopes_convert() {
    assert_near(Bs!(3.0).value_in(dBs), 30.0 - 10.0 * LOG10_2);
    assert_eq!(Bs!(3.0).value_in(faint), -30.0);
}

#[test]
fn a_power_sum_follows_the_step_and_the_direction_of_its_scale() {
    assert_eq!(Level::power_sum([Bs!(0.0); 10]), Some(Bs!(1.0)));
    assert_eq!(Level::power_sum([faint!(0.0); 10]), Some(faint!(-10.0)));
}

#[test]
fn a_falling_scale_is_a_plain_zero_at_its_reference() {
    assert_eq!(Level::<faint>::from_quantity(sig!(1.0)).to_string(), "0 faint");
    assert_eq!("1 sig".parse::<Level<faint>>().unwrap().to_string(), "0 faint");
}

#[test]
fn a_symbol_with_a_slash_wins_over_the_quotient() {
    assert_eq!("10 dB/deg".parse(), Ok(sig!(1000.0)));
}

#[test]
fn a_level_may_be_for_text_alone() {
    assert_eq!("10 dBo".parse(), Ok(sig!(100.0)));
}

#[test]
fn a_level_of_a_ratio_takes_no_bare_number() {
    let error = "0.5".parse::<Level<dBFS>>().unwrap_err();
    assert!(error.to_string().contains("two readings"), "{error}");
    assert!(serde_json::from_str::<Level<dBFS>>("0.5").is_err());
    assert_eq!("-20 dBFS".parse(), Ok(Dimensionless::from_stored(0.1)));
}

#[test]
fn generic_code_needs_one_bound() {
    fn spread<U: DecibelUnit>(a: Level<U>, b: Level<U>) -> f64 {
        (a.max(b) - a.min(b)).power_ratio()
    }
    assert_eq!(spread(dBs!(5.0), dBs!(25.0)), 100.0);
    assert_eq!((dBs::REFERENCE.to_f64(), dBs::PER_DECADE), (2.0, 10.0));
}
