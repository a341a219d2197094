//! The traits of `num-traits` and `rand`, on points and numbers in a unit as on quantities.

use num_traits::{Bounded, ConstZero, Saturating, Zero};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use units_si::prelude::*;
use units_si::{InUnit, units};

type Millivolts = InUnit<units::mV, i8>;

#[test]
fn an_amount_has_a_zero() {
    assert_eq!([Millivolts::zero(), ConstZero::ZERO].map(InUnit::value), [0; 2]);
    assert_eq!(<Length as ConstZero>::ZERO, m!(0.0));
    assert_eq!([0, 1].map(|it| Millivolts::new(it).is_zero()), [true, false]);
}

#[test]
fn an_amount_saturates() {
    assert_eq!(Saturating::saturating_add(m!(100_i8), m!(100)), m!(127));
    assert_eq!(
        Saturating::saturating_sub(Millivolts::new(-100), Millivolts::new(100)).value(),
        -128
    );
}

#[test]
fn points_and_numbers_in_a_unit_are_bounded() {
    assert_eq!(Millivolts::min_value().value(), i8::MIN);
    assert_eq!(TemperaturePoint::<f32>::max_value().stored(), f32::MAX);
}

#[test]
fn points_and_numbers_in_a_unit_are_sampled_as_their_numbers_are() {
    use rand::distr::Uniform;
    let rng = || Xoshiro256PlusPlus::seed_from_u64(1);
    let point: TemperaturePoint = rng().sample(Uniform::new(degC!(0.0), degC!(100.0)).unwrap());
    assert_eq!(point.stored(), rng().sample(Uniform::new(273.15, 373.15).unwrap()));
    let count = rng().sample(Uniform::new(Millivolts::new(5), Millivolts::new(90)).unwrap());
    assert_eq!(count.value(), rng().sample(Uniform::new(5, 90).unwrap()));
}
