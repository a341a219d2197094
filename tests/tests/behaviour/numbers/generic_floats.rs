//! Code that is generic over the float.

use crate::support::for_all;
use proptest::prelude::any;
use units_si::constants::STANDARD_GRAVITY;
use units_si::prelude::*;
use units_si::{Float, InUnit, units, vector};

#[test]
fn float_alone_gives_roots_numbers_and_constants() {
    fn fall_time<V: Float>(height: Length<V>) -> Time<V> {
        (height * V::of(2.0) / STANDARD_GRAVITY.to_float::<V>()).sqrt()
    }
    assert_eq!(fall_time(m!(20.0_f32)).stored(), (40.0 / 9.806_65_f32).sqrt());
    assert_eq!(fall_time(m!(20.0_f64)).stored(), (40.0 / 9.806_65_f64).sqrt());
}

#[test]
fn float_alone_gives_trigonometry_magnitudes_and_sums() {
    fn work<V: Float>(forces: &[vector::Force<[V; 2]>], slope: Angle<V>) -> Energy<V> {
        let total: Force<V> = forces.iter().map(|force| force.magnitude()).sum();
        total * m!(2.0).to_float::<V>() * slope.cos()
    }
    assert_eq!(work(&[N!([3.0_f32, 4.0]), N!([0.0, 1.0])], Angle::HALF_TURN), J!(-12.0));
}

#[test]
fn to_float_is_const_for_every_type() {
    const GRAVITY: Acceleration<f32> = STANDARD_GRAVITY.to_float();
    const DOWN: vector::Displacement<[f32; 2]> = m!([0.1, -2.0]).to_float();
    const LOAD: units_si::tensor::Stress<[[f32; 2]; 2]> = Pa!([[1, 2], [3, 4]]).to_float();
    const ICE: TemperaturePoint<f32> = degC!(0.0).to_float();
    const STEP: InUnit<units::mV, f32> = InUnit::<_, i16>::new(-7).to_float();
    assert_eq!(kg!(2.0_f32) * GRAVITY, N!(19.6133));
    assert_eq!((DOWN.stored(), LOAD.stored()), ([0.1, -2.0], [[1.0, 2.0], [3.0, 4.0]]));
    assert_eq!((ICE.stored(), STEP.value()), (273.15, -7.0));
}

#[test]
fn a_float_is_narrowed_as_in_a_cast() {
    for_all(200, any::<f64>(), |number| {
        assert_eq!([f32::of(number), m!(number).to_float().stored()], [number as f32; 2]);
    });
}

#[test]
fn a_long_integer_is_rounded_once() {
    // The nearest `f64` lies half way between two `f32`s.
    let number: u64 = (1 << 60) + (1 << 36) + 1;
    assert_eq!(m!(number).to_float::<f32>().stored(), number as f32);
    assert_eq!(m!(number).to_float::<f64>().stored(), number as f64);
}

/// What built with the first release, with every trait of both crates in scope.
mod beside_num_traits {
    #![allow(unused_imports, reason = "that they are in scope is under test")]

    use num_traits::{CheckedNeg, CheckedRem, Euclid, FromPrimitive, NumCast, Pow, Signed, Zero};
    use units_si::prelude::*;
    use units_si::{Float, Integer, Number, Primitive, Sqrt};

    #[test]
    fn the_methods_of_a_generic_float_are_not_ambiguous() {
        fn formula<V: Float + num_traits::Float + FromPrimitive>(length: Length<V>) -> V {
            let number = length.stored();
            let root = number.sqrt() + V::sqrt(number);
            root.powi(2).copysign(-number).abs().max(V::from_f64(0.5).unwrap())
                + V::epsilon().floor()
        }
        assert_eq!(formula(m!(9.0_f32)), 36.0);
    }

    #[test]
    fn a_bound_on_sqrt_may_still_be_written() {
        fn side<V: Float + Sqrt + std::iter::Sum>(areas: [Area<V>; 2]) -> (Length<V>, V) {
            let total: Area<V> = areas.into_iter().sum();
            (total.sqrt(), total.stored().sqrt())
        }
        assert_eq!(side([q!(9.0 m^2), q!(16.0 m^2)]), (m!(5.0), 5.0));
    }

    #[test]
    fn the_methods_of_a_generic_integer_are_not_ambiguous() {
        fn formula<V: Integer + CheckedRem + CheckedNeg + Euclid>(a: V, b: V) -> Option<V> {
            a.div_euclid(&b).checked_rem(&b)?.checked_neg()
        }
        assert_eq!(formula(17, 3), Some(-2));
    }
}
