//! Covariance, correlation, and the sources of a result's uncertainty.

use super::assert_near;
use crate::support::for_all;
use proptest::collection::vec;
use units_si::prelude::*;
use units_si::{Uncertain, units};

/// JCGM 100:2008, example H.1, with the inputs and the contributions of its table H.1.
#[test]
fn the_end_gauge_has_the_budget_of_the_guide() {
    let standard = mm!(50.000_623).with_uncertainty(nm!(25.0));
    let difference = nm!(215.0).with_uncertainty(nm!(5.8))
        + nm!(0.0).with_uncertainty(nm!(3.9))
        + nm!(0.0).with_uncertainty(nm!(6.7));
    let expansion = Uncertain::new(11.5e-6, 1.2e-6) / K!(1.0);
    let expansion_gap = Uncertain::new(0.0, 0.58e-6) / K!(1.0);
    let warmth = degC!(19.9).with_uncertainty(K!(0.41)) - degC!(20.0).exact();
    let warmth_gap = K!(0.0).with_uncertainty(K!(0.029));

    let strain = &expansion_gap * &warmth + &expansion * &warmth_gap;
    let length = &standard + &difference - &standard * strain;

    assert_eq!(length.display(units::mm).to_string(), "(50.000838 ± 0.000032) mm");
    let nanometres = |part: Length| format!("{:.1}", part.value_in(units::nm));
    assert_eq!(nanometres(length.contribution_of(&standard)), "25.0");
    assert_eq!(nanometres(length.contribution_of(&difference)), "9.7");
    assert_eq!(nanometres(length.contribution_of(&expansion)), "0.0");
    assert_eq!(nanometres(length.contribution_of(&warmth)), "0.0");
    assert_eq!(nanometres(length.contribution_of(&expansion_gap)), "2.9");
    // The guide has 16.6 nm, from 0.05 K / √3 before that is rounded to 0.029 K.
    assert_near(length.contribution_of(&warmth_gap).stored(), 0.050_000_623 * 11.5e-6 * 0.029);
}

/// The expected numbers are from `covariance_matrix` of Python's `uncertainties` 3.2.3.
#[test]
fn covariance_and_correlation_agree_with_python() {
    let distance = m!(0.6).with_uncertainty(m!(0.02));
    let time = s!(1.7).with_uncertainty(s!(0.05));
    let product = &distance * &time;
    let speed = &distance / &time;
    let covariance: Area = product.covariance(&speed);
    assert_near(covariance.stored(), 8.858_131_487_889_267e-5);
    assert_near(product.covariance(&product).stored(), 0.002_056);
    let norms = (0.002_056 * 0.000_246_165_634_990_002_54_f64).sqrt();
    assert_near(product.correlation(&speed), 8.858_131_487_889_267e-5 / norms);
}

#[test]
fn correlation_runs_from_minus_one_to_one() {
    let x = Uncertain::new(1.0, 1e-200);
    assert_eq!(x.correlation(&(&x * 3.0)), 1.0);
    assert_eq!(x.correlation(&-&x), -1.0);
    assert_eq!(x.correlation(&Uncertain::new(1.0, 1e-200)), 0.0);
}

#[test]
fn an_exact_number_has_no_correlation_and_no_share() {
    let x = Uncertain::new(1.0, 0.1);
    let exact = &x * 0.0;
    assert_eq!([exact.correlation(&x), x.correlation(&exact), exact.share_of(&x)], [0.0; 3]);
}

#[test]
fn the_shares_of_a_weighted_sum_are_its_squared_terms() {
    for_all(100, vec((-5.0..5.0, 0.01..1.0), 1..30), |terms: Vec<(f64, f64)>| {
        let inputs: Vec<_> = terms.iter().map(|&(_, size)| Uncertain::new(1.0, size)).collect();
        let sum: Uncertain = inputs.iter().zip(&terms).map(|(input, term)| input * term.0).sum();
        let variance: f64 = terms.iter().map(|(weight, size)| (weight * size).powi(2)).sum();
        for (input, (weight, size)) in inputs.iter().zip(terms) {
            assert_near(sum.share_of(input), (weight * size).powi(2) / variance);
            assert_near(sum.contribution_of(input), (weight * size).abs());
        }
    });
}

#[test]
fn a_computed_input_has_the_share_of_its_measurements() {
    let [first, second, third] = [1.0, 2.0, 2.0].map(|size| m!(1.0).with_uncertainty(m!(size)));
    assert_near((&first + &second + third).share_of(&(first * second)), 5.0 / 9.0);
}

#[test]
fn a_point_has_a_budget_too() {
    let reading = degC!(20.0).with_uncertainty(K!(0.3));
    let correction = K!(1.0).with_uncertainty(K!(0.4));
    let corrected = reading.clone() - correction.clone();
    assert_near(corrected.share_of(&reading), 0.36);
    assert_near(corrected.contribution_of(&correction).stored(), 0.4);
    assert_near(corrected.correlation(&correction), -0.8);
    assert_near(corrected.covariance(&correction).stored(), -0.16);
}
