//! `ordered-float`.

use crate::support::for_all;
use ordered_float::{NotNan, OrderedFloat};
use std::collections::{BTreeSet, HashMap};
use units_si::prelude::*;
use units_si::{ConversionError, InUnit, Rounding, units};

fn not_nan(float: f64) -> NotNan<f64> {
    NotNan::new(float).unwrap()
}

#[test]
fn quantities_sort_and_are_keys() {
    let mut lengths = [ft!(OrderedFloat(1.0)), m!(OrderedFloat(f64::NAN)), cm!(OrderedFloat(5.0))];
    lengths.sort();
    assert_eq!(lengths.map(|length| length.to_string()), ["0.05 m", "0.3048 m", "NaN m"]);
    let phases = HashMap::from([(degC!(not_nan(100.0)), "steam")]);
    assert_eq!(phases[&degF!(not_nan(212.0))], "steam");
    let sizes = [2.0_f32, 1.0, 2.0].map(|size| InUnit::<units::inch, _>::new(OrderedFloat(size)));
    assert_eq!(BTreeSet::from(sizes).len(), 2);
}

#[test]
fn a_wrapper_converts_prints_and_parses_as_its_float_does() {
    for_all(500, (-9999_i32..9999, -20..20), |(digits, power)| {
        let x: f64 = format!("{digits}e{power}").parse().unwrap();
        assert_eq!(ft!(OrderedFloat(x)).stored().0, ft!(x).stored());
        assert_eq!(*degF!(not_nan(x)).value_in(units::degC), degF!(x).value_in(units::degC));
        assert_eq!(ft!(not_nan(x)).to_string(), ft!(x).to_string());
        let inches = ft!(x as f32).display(units::inch).to_string();
        assert_eq!(ft!(OrderedFloat(x as f32)).display(units::inch).to_string(), inches);
        assert_eq!(format!("{x} ft").parse(), Ok(ft!(not_nan(x))));
        let celsius = InUnit::<units::degF, _>::new(x).value_in(units::degC);
        assert_eq!(*InUnit::<units::degF, _>::new(not_nan(x)).value_in(units::degC), celsius);
    });
}

#[test]
fn a_wrapper_has_the_functions_of_its_float() {
    assert_eq!(deg!(OrderedFloat(30.0_f64)).sin().0, deg!(30.0_f64).sin());
    assert_eq!(Angle::atan2(m!(not_nan(1.0)), m!(not_nan(-1.0))), deg!(not_nan(135.0)));
    assert_eq!(m!(not_nan(-3.0)).powi::<2>().sqrt(), m!(not_nan(-3.0)).abs());
    assert_eq!(m!(not_nan(3.0)).mul_scalar(N!(2.0)), J!(not_nan(6.0)));
    assert_eq!(not_nan(1.0) / s!(not_nan(4.0)), not_nan(0.5) * Hz!(not_nan(0.5)));
    assert_eq!(s!(not_nan(4.0)).recip(), Hz!(not_nan(0.25)));
    assert_eq!(Length::ZERO, m!(OrderedFloat(0.0_f32)));
}

#[test]
fn a_wrapped_float_is_taken_as_written() {
    let supply = InUnit::<units::V, _>::new(OrderedFloat(3.3));
    assert_eq!(supply.try_rescale::<units::mV, i32>(Rounding::Exact).unwrap().value(), 3300);
}

#[test]
fn nan_is_an_error_where_there_can_be_one() {
    assert!("NaN m".parse::<Length<NotNan<f64>>>().is_err());
    assert!("NaN m".parse::<Length<OrderedFloat<f64>>>().unwrap().stored().is_nan());
    let unwrapped = m!(f64::NAN).try_into_number::<NotNan<f64>>(Rounding::Nearest);
    assert_eq!(unwrapped, Err(ConversionError::NotFinite));
    let bytes = postcard::to_allocvec(&m!(f64::NAN)).unwrap();
    assert!(postcard::from_bytes::<Length<NotNan<f64>>>(&bytes).is_err());
}

#[test]
#[should_panic = "the result is NaN"]
fn a_function_that_gives_nan_panics() {
    let _ = m!(not_nan(-1.0)).sqrt();
}

#[test]
fn a_wrapper_has_the_stored_forms_of_its_float() {
    let length = ft!(not_nan(1e-9));
    let json = serde_json::to_string(&length).unwrap();
    assert_eq!(json, serde_json::to_string(&ft!(1e-9)).unwrap());
    assert_eq!(serde_json::from_str::<Length<NotNan<f64>>>(&json).unwrap(), length);
    let bytes = postcard::to_allocvec(&length).unwrap();
    assert_eq!(postcard::from_bytes::<Length>(&bytes).unwrap(), ft!(1e-9));
    let too_large = rmp_serde::to_vec(&m!(1e300)).unwrap();
    assert!(rmp_serde::from_slice::<Length<OrderedFloat<f32>>>(&too_large).is_err());
}
