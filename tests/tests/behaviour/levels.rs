//! Levels and gains.

mod conformance;
mod own_tables;
mod stored;
mod text;

// This example checks its own results.
#[path = "../../../units-si/examples/link_budget.rs"]
mod link_budget_example;

use crate::support::for_all;
use proptest::collection::vec;
use std::f64::consts::{E, LOG10_2};
use units_si::levels::units::*;
use units_si::levels::{Gain, GainPerLength};
use units_si::prelude::*;
use units_si::{Level, isq};

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-13 * expected.abs().max(1.0), "{found} ≠ {expected}");
}

#[test]
fn every_way_to_make_a_level_holds_its_number() {
    const LITERAL: Level<dBm> = dBm!(20.5);
    let levels = [LITERAL, Level::new(20.5), 20.5 * dBm, q!(20.5 dBm)];
    assert_eq!(levels.map(Level::value), [20.5; 4]);
}

#[test]
fn a_gain_moves_a_level() {
    assert_eq!([dBm!(20.0) + dB!(3.0), dBm!(20.0) - dB!(3.0)].map(Level::value), [23.0, 17.0]);
}

#[test]
fn a_gain_moves_a_level_in_place() {
    let mut level = dBV!(1.0_f32);
    level += dB!(6.0);
    level -= dB!(2.0);
    assert_eq!(level.value(), 5.0);
}

#[test]
fn a_budget_can_be_a_constant() {
    const RECEIVED: Level<dBW> = dBm!(20.0).const_add(dB!(14.0)).const_sub(dB!(100.0)).rescale();
    assert_eq!(RECEIVED.value(), -96.0);
}

#[test]
fn levels_of_one_quantity_subtract_to_a_gain() {
    assert_eq!([dBm!(20.0) - dBm!(3.0), dBm!(20.0) - dBW!(-27.0)], [dB!(17.0); 2]);
}

#[test]
fn references_a_power_of_ten_apart_give_whole_offsets() {
    assert_eq!([dBW!(0.0).value_in(dBm), dBW!(0.0).value_in(dB_SWL)], [30.0, 120.0]);
    assert_eq!([dBV!(0.0).value_in(dBmV), dBV!(0.0).value_in(dBuV)], [60.0, 120.0]);
}

#[test]
fn zero_dbu_drives_a_milliwatt_through_600_ohms() {
    assert_near(dBu!(0.0).value_in(dBV), 10.0 * 0.6_f64.log10());
    let voltage = dBu!(0.0).to_quantity();
    assert!((voltage * voltage / ohm!(600.0)).is_close(mW!(1.0)));
}

#[test]
fn a_level_of_zero_is_the_reference() {
    assert_eq!(dBm!(0.0).to_quantity(), mW!(1.0));
    assert_eq!(dBW!(0.0).to_quantity(), W!(1.0));
    assert_eq!(dB_SWL!(0.0).to_quantity(), pW!(1.0));
    assert_eq!(dBV!(0.0).to_quantity(), V!(1.0));
    assert_eq!(dBHz!(0.0).to_quantity(), Hz!(1.0));
}

#[test]
fn twenty_decibels_are_a_hundredfold_power() {
    assert_eq!(dBm!(20.0).to_quantity(), mW!(100.0));
    assert_eq!(dB_SIL!(20.0).to_quantity(), q!(100.0 pW/m^2));
    assert_eq!(dBK!(20.0).to_quantity(), K!(100.0));
    assert_eq!(dBsm!(20.0).to_quantity(), q!(100.0 m^2));
    assert_eq!(dBm_per_Hz!(20.0).to_quantity(), q!(100.0 mW/Hz));
}

#[test]
fn twenty_decibels_are_a_tenfold_amplitude() {
    assert_eq!(dBmV!(20.0).to_quantity(), mV!(10.0));
    assert_eq!(dBuV!(20.0).to_quantity(), uV!(10.0));
    assert_eq!(dBuA!(20.0).to_quantity(), uA!(10.0));
    assert_eq!(dB_SPL!(20.0).to_quantity(), uPa!(200.0));
}

#[test]
fn a_magnitude_falls_as_its_source_brightens() {
    let magnitude = |flux| Level::<ABmag>::from_quantity(flux).value();
    assert_near(magnitude(Jy!(1.0)), 8.9);
    assert_near(magnitude(Jy!(100.0)), 3.9);
    assert_eq!(magnitude(Jy!(0.0)), f64::INFINITY);
}

#[test]
fn a_narrower_kind_has_the_level_of_its_parent() {
    let pressure = isq::GaugePressure::from_stored(2.0);
    assert_near(Level::<dB_SPL>::from_quantity(pressure).value(), 100.0);
}

#[test]
fn zero_is_minus_infinity() {
    assert_eq!(Level::<dBm>::from_quantity(W!(0.0)).value(), f64::NEG_INFINITY);
    assert_eq!(Level::<dBm>::NEG_INFINITY.to_quantity(), W!(0.0));
}

#[test]
fn a_negative_quantity_gives_nan() {
    let level = Level::<dBV>::from_quantity(V!(-1.0));
    assert!(level.is_nan() && level.to_quantity().is_nan());
}

#[test]
fn a_ratio_past_the_range_of_floats_still_has_its_level() {
    assert_near(Level::<dB_SWL>::from_quantity(W!(1e300)).value(), 3120.0);
    assert_near(dB_SWL!(3120.0).to_quantity().stored() / 1e300, 1.0);
    assert_eq!(Level::<dB_SWL, f32>::from_quantity(W!(1e30)).value(), 420.0);
}

#[test]
fn a_level_comes_back_from_its_quantity() {
    for_all(256, -300.0..300.0, |number: f64| {
        assert_near(Level::<dBu>::from_quantity(dBu!(number).to_quantity()).value(), number);
    });
}

#[test]
fn a_conversion_keeps_the_quantity() {
    for_all(256, -200.0..200.0, |number: f64| {
        let level = dBu!(number);
        assert_near((level.rescale::<dBuV>().to_quantity() / level.to_quantity()).into(), 1.0);
    });
}

#[test]
fn levels_compare_across_units() {
    assert!(dBm!(30.0) == dBW!(0.0) && dBm!(30.0) != dBW!(30.0));
    assert!(dBm!(29.0) < dBW!(0.0) && dBW!(0.0) < dBm!(31.0));
}

#[test]
fn a_comparison_is_the_same_from_either_side() {
    for_all(256, -100.0..100.0, |number: f64| {
        let level = dBu!(number);
        let converted = level.rescale::<dBV>();
        let reversed = converted.partial_cmp(&level).map(std::cmp::Ordering::reverse);
        assert_eq!(level.partial_cmp(&converted), reversed);
        assert!(level.is_close(converted) && converted.is_close(level));
    });
}

#[test]
fn closeness_forgives_rounding_near_zero_and_no_more() {
    assert!(dBm!(0.1 + 0.2 - 0.3).is_close(dBm!(0.0)) && dBm!(0.1).is_close(dBW!(-29.9)));
    assert!(!dBm!(1e-12).is_close(dBm!(0.0)) && !dBm!(0.1).is_close(dBW!(0.1)));
}

#[test]
fn a_level_changes_its_float() {
    assert_eq!(dBm!(0.1_f64).to_float::<f32>().value(), 0.1_f32);
}

#[test]
fn a_level_is_clamped_by_its_number() {
    assert_eq!(dBm!(35.0).clamp(dBm!(-10.0), dBm!(20.0)), dBm!(20.0));
}

#[test]
fn two_equal_sources_double_the_power_on_any_scale() {
    assert_near(Level::power_sum([dBm!(0.0); 2]).unwrap().value(), 10.0 * LOG10_2);
    assert_near(Level::power_sum([dBV!(0.0); 2]).unwrap().value(), 10.0 * LOG10_2);
}

#[test]
fn a_power_sum_is_the_level_of_the_sum_of_the_powers() {
    for_all(256, vec(-150.0..150.0, 1..8), |numbers: Vec<f64>| {
        let watts: f64 = numbers.iter().map(|number| 10_f64.powf(number / 10.0)).sum();
        let sum = Level::power_sum(numbers.into_iter().map(Level::<dBW>::new)).unwrap();
        assert_near(sum.value(), 10.0 * watts.log10());
    });
}

#[test]
fn no_sources_have_no_power_sum() {
    assert_eq!(Level::<dBm>::power_sum([]), None);
}

#[test]
fn silence_adds_nothing_to_a_power_sum() {
    let silence = Level::<dBm>::NEG_INFINITY;
    assert_eq!(Level::power_sum([silence, dBm!(7.0), silence]), Some(dBm!(7.0)));
    assert_eq!(Level::power_sum([silence, silence]), Some(silence));
}

#[test]
fn a_nan_anywhere_spoils_a_power_sum() {
    for levels in [[Level::NAN, dBm!(1.0_f64)], [dBm!(1.0), Level::NAN]] {
        assert!(Level::power_sum(levels).unwrap().is_nan());
    }
}

#[test]
fn a_power_sum_does_not_overflow() {
    assert_eq!(Level::power_sum([dBm!(-9000.0), dBm!(9000.0)]), Some(dBm!(9000.0)));
}

#[test]
fn a_gain_gives_the_ratio_that_is_asked_for() {
    assert_eq!((dB!(40.0_f64).power_ratio(), dB!(40.0_f32).amplitude_ratio()), (1e4, 100.0));
}

#[test]
fn a_ratio_gives_the_gain_that_is_asked_for() {
    assert_eq!(Gain::from_power_ratio(100.0), dB!(20.0));
    assert_eq!(Gain::from_amplitude_ratio(V!(100.0) / V!(1.0)), dB!(40.0));
}

#[test]
fn a_ratio_that_is_not_positive_has_no_finite_gain() {
    assert_eq!(Gain::from_power_ratio(0.0), Gain::<f64>::NEG_INFINITY);
    assert!(Gain::<f64>::from_amplitude_ratio(-1.0).is_nan());
}

#[test]
fn a_neper_is_an_amplitude_ratio_of_e() {
    assert_near(Np!(1.0_f64).amplitude_ratio(), E);
}

#[test]
fn an_attenuation_times_a_length_is_a_gain() {
    let fibre: GainPerLength = q!(0.25 dB/km);
    assert_eq!(fibre * km!(80.0), dB!(20.0));
}

#[test]
fn a_level_rounds_in_any_unit_of_its_quantity() {
    let level: Level<dBm> = dBm!(-2.5);
    let rounded =
        [level.round_to(dBm), level.floor_to(dBm), level.ceil_to(dBm), level.trunc_to(dBm)];
    assert_eq!(rounded.map(Level::value), [-3.0, -3.0, -2.0, -2.0]);
    // This is 27.5 dBm, so toward zero is downwards.
    assert_eq!(dBW!(-2.5).trunc_to(dBm), dBm!(27.0));
    assert_eq!(Level::<dBm>::NEG_INFINITY.round_to(dBW), Level::<dBm>::NEG_INFINITY);
}

#[test]
fn a_level_that_is_whole_in_another_unit_stays_there() {
    for whole in -200..200 {
        let level: Level<dBV> = dBu!(f64::from(whole)).rescale();
        assert_eq!([level.floor_to(dBu), level.ceil_to(dBu)], [level; 2], "{whole}");
    }
}

#[test]
fn levels_are_interpolated_in_their_numbers() {
    assert_eq!(dBm!(10.0).lerp(dBm!(30.0), 0.25), dBm!(15.0));
}

#[test]
fn a_level_widens_to_the_same_number() {
    assert_eq!(dBm!(0.1_f32).into_number::<f64>().value(), f64::from(0.1_f32));
}

#[test]
fn the_default_level_is_that_of_the_reference() {
    assert_eq!(Level::<dBm>::default().to_quantity(), mW!(1.0));
}
