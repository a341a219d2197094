//! Measurements through serde.

use crate::support::for_all;
use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
use serde::{Deserialize, Serialize};
use units_si::Uncertain;
use units_si::prelude::*;

#[derive(Debug, Serialize, Deserialize)]
struct Sample {
    mass: Mass<Uncertain>,
    ratio: Ratio<Uncertain>,
    temperature: TemperaturePoint<Uncertain>,
    #[serde(with = "units_si::serde::text")]
    as_text: Option<Speed<Uncertain>>,
}

impl Sample {
    fn of(number: &Uncertain) -> Self {
        Self {
            mass: Mass::from_stored(number.clone()),
            ratio: Ratio::from_stored(number.clone()),
            temperature: TemperaturePoint::from_stored(number.clone()),
            as_text: Some(Speed::from_stored(number.clone())),
        }
    }

    fn bits(&self) -> [[u64; 2]; 4] {
        let speed = self.as_text.as_ref().unwrap().as_stored();
        [self.mass.as_stored(), self.ratio.as_stored(), self.temperature.as_stored(), speed]
            .map(|number| [number.nominal(), number.uncertainty()].map(f64::to_bits))
    }
}

#[derive(Debug, Serialize, Deserialize)]
struct Bare(#[serde(with = "units_si::serde::stored")] Length<Uncertain>);

#[test]
fn every_bit_is_kept() {
    let sizes = POSITIVE | NORMAL | SUBNORMAL | ZERO;
    for_all(200, (sizes | NEGATIVE, sizes), |(value, uncertainty)| {
        let sample = Sample::of(&Uncertain::new(value, uncertainty));
        let mut table = csv::Writer::from_writer(vec![]);
        table.serialize(&sample).unwrap();
        let table = table.into_inner().unwrap();
        let copies: [Sample; 5] = [
            serde_json::from_str(&serde_json::to_string(&sample).unwrap()).unwrap(),
            toml::from_str(&toml::to_string(&sample).unwrap()).unwrap(),
            csv::Reader::from_reader(&table[..]).deserialize().next().unwrap().unwrap(),
            postcard::from_bytes(&postcard::to_allocvec(&sample).unwrap()).unwrap(),
            rmp_serde::from_slice(&rmp_serde::to_vec(&sample).unwrap()).unwrap(),
        ];
        for copy in copies {
            assert_eq!(copy.bits(), [[value.to_bits(), uncertainty.to_bits()]; 4]);
        }
    });
}

#[test]
fn a_readable_format_has_text() {
    let length = m!(1.234_567).with_uncertainty(m!(0.125));
    assert_eq!(serde_json::to_string(&length).unwrap(), r#""(1.234567 ± 0.125) m""#);
}

#[test]
fn a_binary_format_has_the_value_and_then_the_uncertainty() {
    let bytes = postcard::to_allocvec(&km!(2.0).with_uncertainty(m!(0.5))).unwrap();
    assert_eq!(bytes, [2000.0, 0.5].map(f64::to_le_bytes).concat());
}

#[test]
fn the_stored_form_is_a_pair() {
    let bare = Bare(km!(2.0).with_uncertainty(m!(0.5)));
    assert_eq!(serde_json::to_string(&bare).unwrap(), "[2000.0,0.5]");
    let Bare(read) = serde_json::from_str("[2000, 0.5]").unwrap();
    assert_eq!((read.nominal(), read.uncertainty()), (km!(2.0), m!(0.5)));
}

#[test]
fn correlations_are_not_stored() {
    let text = serde_json::to_string(&Sample::of(&Uncertain::new(1.0, 0.1))).unwrap();
    let sample: Sample = serde_json::from_str(&text).unwrap();
    assert_eq!(sample.mass.correlation(&sample.ratio), 0.0);
}

#[test]
fn a_negative_uncertainty_is_not_read() {
    let errors = [
        serde_json::from_str::<Bare>("[1, -0.5]").unwrap_err(),
        serde_json::from_str::<Length<Uncertain>>(r#""1 ± -0.5 m""#).unwrap_err(),
    ];
    for error in errors {
        assert!(error.to_string().contains("an uncertainty cannot be negative"), "{error}");
    }
}

#[test]
fn what_could_not_be_read_is_not_written() {
    let length = m!(Uncertain::new(0.0, 0.1).sqrt());
    for outcome in [serde_json::to_string(&length), serde_json::to_string(&Bare(length))] {
        assert_eq!(outcome.unwrap_err().to_string(), "an uncertainty cannot be infinite or NaN");
    }
}
