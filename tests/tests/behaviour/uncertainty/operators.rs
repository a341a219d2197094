//! Making measurements, and their arithmetic.

use super::{assert_is, assert_near};
use crate::support::for_all;
use proptest::collection::vec;
use units_si::prelude::*;
use units_si::uncertain::UncertaintyError;
use units_si::{Uncertain, units};

const BAD: [(f64, UncertaintyError); 4] = [
    (-0.1, UncertaintyError::Negative),
    (f64::NAN, UncertaintyError::NotFinite),
    (f64::INFINITY, UncertaintyError::NotFinite),
    (f64::NEG_INFINITY, UncertaintyError::NotFinite),
];

#[test]
fn a_bad_uncertainty_is_an_error() {
    for (bad, error) in BAD {
        assert_eq!(Uncertain::try_new(1.0, bad), Err(error));
        assert_eq!(m!(1.0).try_with_uncertainty(m!(bad)), Err(error));
        assert_eq!(degC!(1.0).try_with_uncertainty(K!(bad)), Err(error));
    }
}

#[test]
fn a_good_uncertainty_is_kept() {
    assert_is(m!(1.0).try_with_uncertainty(m!(0.1)).unwrap().as_stored(), 1.0, 0.1);
    assert_is(degC!(0.0).try_with_uncertainty(K!(0.1)).unwrap().as_stored(), 273.15, 0.1);
}

#[test]
#[should_panic(expected = "an uncertainty cannot be negative, and this one is -0.5")]
fn with_uncertainty_names_a_bad_one() {
    let _ = m!(1.0).with_uncertainty(m!(-0.5));
}

#[test]
fn independent_uncertainties_add_in_quadrature() {
    let first = Uncertain::new(10.0, 0.3);
    let second = Uncertain::new(4.0, 0.4);
    assert_is(&(&first + &second), 14.0, 0.5);
    assert_is(&(first - second), 6.0, 0.5);
}

#[test]
fn relative_uncertainties_add_in_quadrature_in_a_product() {
    let distance = m!(-10.0).with_uncertainty(m!(0.3));
    let time = s!(5.0).with_uncertainty(s!(0.2));
    assert_near((&distance * &time).relative_uncertainty(), 0.05);
    assert_near((distance / time).relative_uncertainty(), 0.05);
}

#[test]
fn a_result_cancels_itself_exactly() {
    for_all(200, vec((0.1..10.0, 0.0..1.0), 1..20), |pairs| {
        let result: Uncertain = pairs.iter().map(|&(x, u)| Uncertain::new(x, u)).product();
        let same = result.clone();
        assert_eq!((&result - &same).uncertainty(), 0.0);
        assert_eq!((&result / &same).uncertainty(), 0.0);
    });
}

#[test]
fn a_plain_number_stands_on_either_side() {
    let x = Uncertain::new(4.0, 0.1);
    assert_is(&(&x + 1.0), 5.0, 0.1);
    assert_is(&(1.0 - &x), -3.0, 0.1);
    assert_is(&(3.0 * x.clone()), 12.0, 0.3);
    assert_is(&(8.0 / &x), 2.0, 0.05);
    assert_is(&(x / 2.0), 2.0, 0.05);
}

#[test]
fn assignments_are_the_operators() {
    let x = Uncertain::new(4.0, 0.1);
    let mut result = x.clone();
    result += 2.0;
    result *= &x;
    result -= x.clone();
    result /= 5.0;
    assert_is(&result, 4.0, 0.18);
}

#[test]
fn a_product_of_an_iterator_multiplies() {
    assert_is(&[2.0, 3.0].map(|x| Uncertain::new(x, 0.0)).iter().product(), 6.0, 0.0);
}

#[test]
fn an_uncertain_number_scales_an_exact_quantity() {
    let factor = Uncertain::new(4.0, 0.1);
    let rate: Frequency<Uncertain> = &factor / s!(2.0);
    assert_is(rate.as_stored(), 2.0, 0.05);
    assert_is((m!(2.0) * &factor).as_stored(), 8.0, 0.2);
    assert_is((m!(2.0) / &factor).as_stored(), 0.5, 0.0125);
    assert_is((factor * m!(2.0)).as_stored(), 8.0, 0.2);
}

#[test]
fn an_uncertain_number_stands_left_of_a_measurement() {
    let length = m!(2.0).with_uncertainty(m!(0.1));
    assert_is((Uncertain::exact(3.0) * &length).as_stored(), 6.0, 0.3);
}

#[test]
fn an_exact_quantity_adds_no_uncertainty() {
    let speed = (m!(2.0).with_uncertainty(m!(0.1)) + m!(4.0).exact()) / s!(2.0).exact();
    assert_is(speed.as_stored(), 3.0, 0.05);
}

#[test]
fn a_dimensionless_quantity_becomes_its_number() {
    let ratio = m!(2.0).with_uncertainty(m!(0.1)) / m!(4.0).exact();
    assert_is(&ratio.into(), 0.5, 0.025);
}

#[test]
fn a_conversion_treats_both_numbers_as_floats() {
    for_all(200, (-1e3..1e3, 0.0..1e3), |(value, uncertainty): (f64, f64)| {
        let length = mm!(Uncertain::new(value, uncertainty));
        assert_eq!((length.nominal(), length.uncertainty()), (mm!(value), mm!(uncertainty)));
    });
}

#[test]
fn a_scale_shifts_the_value_and_not_the_uncertainty() {
    let room = degC!(Uncertain::new(20.0, 0.5));
    assert!(room.nominal().is_close(degC!(20.0)));
    assert_eq!(room.uncertainty(), K!(0.5));
    assert_is(&room.value_in(units::degF), 68.0, 0.9);
}

#[test]
fn a_common_error_cancels_in_a_difference_of_points() {
    let bias = K!(0.0).with_uncertainty(K!(2.0));
    let before = degC!(20.0).with_uncertainty(K!(0.3)) + bias.clone();
    let after = degC!(30.0).with_uncertainty(K!(0.4)) + bias;
    assert_is((after - before).as_stored(), 10.0, 0.5);
}

#[test]
fn an_exact_point_adds_no_uncertainty() {
    let rise = degC!(30.0).with_uncertainty(K!(0.4)) - degC!(20.0).exact();
    assert_is(rise.as_stored(), 10.0, 0.4);
}

#[test]
fn tiny_and_huge_uncertainties_keep_their_size() {
    for size in [1e-200, 1e200] {
        let sum = Uncertain::new(0.0, 3.0 * size) + Uncertain::new(0.0, 4.0 * size);
        assert_near(sum.uncertainty(), 5.0 * size);
        assert_near(Uncertain::new(size, size / 100.0).recip().relative_uncertainty(), 0.01);
        assert_near(Uncertain::new(size, size / 100.0).powi(-1).relative_uncertainty(), 0.01);
    }
}

#[test]
fn every_way_to_sum_grows_with_the_root_of_the_count() {
    let steps: Vec<_> = (0..2500).map(|_| K!(1.0).with_uncertainty(K!(0.1))).collect();
    let mut point = degC!(0.0).exact();
    let mut kept = Temperature::ZERO;
    for step in &steps {
        point += step.clone();
        kept = &kept + step;
    }
    assert_near(point.uncertainty().stored(), 5.0);
    assert_is(kept.as_stored(), 2500.0, 5.0);
    assert_is(steps.iter().sum::<Temperature<_>>().as_stored(), 2500.0, 5.0);
    assert_is(&steps.iter().map(Temperature::as_stored).sum(), 2500.0, 5.0);
}

#[test]
fn a_running_mean_has_the_standard_error() {
    let mut mean = Uncertain::default();
    for count in 1..=400 {
        mean += (Uncertain::new(7.0, 1.0) - &mean) / f64::from(count);
    }
    assert_is(&mean, 7.0, 0.05);
}

#[test]
fn only_the_same_measurement_is_equal() {
    let x = Uncertain::new(1.0, 0.1);
    assert_eq!(&x + &x, &x * 2.0);
    assert_ne!(x, Uncertain::new(1.0, 0.1));
    assert_ne!(x, &x + 1.0);
    assert_eq!(Uncertain::new(1.0, 0.0), Uncertain::from(1.0));
}

#[test]
fn the_order_is_that_of_the_values() {
    let x = Uncertain::new(1.0, 5.0);
    assert!(x < Uncertain::new(1.1, 0.1) && x <= x.clone());
    assert_eq!(x.partial_cmp(&Uncertain::new(1.0, 5.0)), None);
}

#[test]
fn measurements_of_different_threads_are_independent() {
    let threads = [0.3, 0.4].map(|size| std::thread::spawn(move || Uncertain::new(1.0, size)));
    assert_is(&threads.into_iter().map(|thread| thread.join().unwrap()).sum(), 2.0, 0.5);
}
