//! The optional features, each with the real crate.

mod arrays;
#[cfg(feature = "bevy_reflect")]
mod bevy_reflect;
mod complex;
#[expect(unused_imports, reason = "its table needs no import for the SI's quantities")]
mod geometry_program;
mod glam_geometry;
mod nalgebra_geometry;
#[cfg(feature = "postcard-schema")]
mod postcard_schema;

// This example checks its own results.
#[path = "../../../units-si/examples/game.rs"]
mod game_example;

use num_complex::Complex64;
use num_rational::{BigRational, Ratio};
use units_si::levels::units::dBm;
use units_si::prelude::*;
use units_si::{InUnit, Level, Number, tensor, units, vector};

#[test]
fn complex_numbers_scale_both_parts() {
    let impedance = Resistance::new(Complex64::new(3.0, 4.0), q!(kohm));
    assert_eq!(impedance.value_in(q!(ohm)), Complex64::new(3000.0, 4000.0));
}

#[test]
fn fractions_convert_exactly() {
    assert_eq!(Length::new(Ratio::new(1_i64, 3), q!(ft)).stored(), Ratio::new(127, 1250));
    let volume = Volume::new(BigRational::from_integer(1.into()), q!(Em ^ 3));
    assert_eq!(volume.into_stored(), BigRational::from_integer(10.into()).pow(54));
}

#[test]
#[should_panic = "does not fit"]
fn a_fraction_that_overflows_panics() {
    let _ = Length::new(Ratio::new(3_000_000_i32, 1), q!(km));
}

#[test]
#[should_panic = "not an exact fraction"]
fn a_fraction_cannot_hold_pi() {
    let _ = Angle::new(Ratio::new(1_i64, 1), q!(deg));
}

#[test]
fn matrices_multiply_as_in_glam() {
    let (matrix, area) = (glam::Mat2::from_cols_array(&[1.0, 3.0, 2.0, 4.0]), glam::vec2(5.0, 6.0));
    let stress = tensor::Stress::new(matrix, q!(kPa));
    let force = stress
        .dot(units_si::Quantity::<units_si::Vector<units_si::kind::Area>, _>::new(area, q!(m ^ 2)));
    assert_eq!(force.value_in(q!(kN)), matrix * area);
    assert_eq!(stress.value_in(q!(kPa)), matrix);
}

#[test]
fn matrices_multiply_as_in_nalgebra() {
    let (matrix, area) =
        (nalgebra::Matrix2::new(1.0, 2.0, 3.0, 4.0), nalgebra::Vector2::new(5.0, 6.0));
    let stress = tensor::Stress::new(matrix, q!(kPa));
    let force = stress
        .dot(units_si::Quantity::<units_si::Vector<units_si::kind::Area>, _>::new(area, q!(m ^ 2)));
    assert_eq!(force.value_in(q!(kN)), matrix * area);
    assert_eq!(stress.value_in(q!(kPa)), matrix);
}

#[test]
fn arrays_work_element_by_element() {
    let speeds = Length::new(ndarray::array![1.0, 3.0], q!(km))
        / Time::new(ndarray::array![2.0, 4.0], q!(s));
    assert_eq!(speeds.value_in(q!(m / s)), ndarray::array![500.0, 750.0]);
}

#[test]
fn bytes_cast_both_ways() {
    assert_eq!(bytemuck::cast::<[Length<f32>; 2], [f32; 2]>([m!(1.0), km!(2.0)]), [1.0, 2000.0]);
    assert_eq!(bytemuck::cast::<i16, InUnit<units::mV, i16>>(-5).value(), -5);
    assert_eq!(bytemuck::cast::<f64, TemperaturePoint>(273.15), degC!(0.0));
    assert_eq!(bytemuck::cast::<f32, Level<dBm, f32>>(-70.5), dBm!(-70.5));
    assert_eq!(<Length as bytemuck::Zeroable>::zeroed(), m!(0.0));
    assert_eq!(<InUnit<units::mV, u8> as bytemuck::Zeroable>::zeroed().value(), 0);
}

#[test]
fn approximate_comparison() {
    let sum: Length = m!(0.1) + m!(0.2);
    approx::assert_relative_eq!(sum, m!(0.3));
    approx::assert_ulps_eq!(sum, m!(0.3));
    approx::assert_abs_diff_ne!(sum, m!(0.31), epsilon = 0.001);
    approx::assert_abs_diff_eq!(degC!(37.0), degF!(98.5), epsilon = 0.1);
    approx::assert_abs_diff_ne!(degC!(37.0), degF!(98.0), epsilon = 0.1);
}

#[test]
fn zero_and_bounds() {
    use num_traits::{Bounded, Zero};
    assert!(Length::<u8>::zero().is_zero());
    assert_eq!(
        (Length::<i8>::min_value().stored(), Length::<i8>::max_value().stored()),
        (-128, 127)
    );
    assert_eq!(Level::<dBm>::min_value().value(), f64::MIN);
}

#[test]
fn random_ranges_keep_their_ends() {
    use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let (low, high): (Length<i32>, Length<i32>) = (m!(1), m!(3));
    assert_eq!((0..200).map(|_| rng.random_range(low..high)).max(), Some(m!(2)));
    assert_eq!((0..200).map(|_| rng.random_range(low..=high)).max(), Some(high));
    let signal = dBm!(-90.0)..dBm!(-89.0);
    assert!((0..200).all(|_| signal.contains(&rng.random_range::<Level<dBm>, _>(signal.clone()))));
}

#[test]
fn defmt_logs_the_text_of_display() {
    fn logged(value: impl defmt::Format) -> String {
        value.format(defmt::export::make_formatter());
        // Two bytes name the format, and 0xFF ends the text.
        match &defmt::export::fetch_bytes()[..] {
            [_, _, text @ .., 0xFF] => String::from_utf8_lossy(text).into_owned(),
            other => panic!("not one text: {other:?}"),
        }
    }
    assert_eq!(logged(km!(1.5_f32)), "1500 m");
    assert_eq!(logged(TemperaturePoint::from_stored(250.5_f32)), "250.5 K");
    assert_eq!(logged(InUnit::<units::mV, i32>::new(-7)), "-7 mV");
    assert_eq!(logged(dBm!(-70.5_f32)), "-70.5 dBm");
}

#[test]
fn complex_quantities_multiply() {
    let impedance = Resistance::new(Complex64::new(3.0, 4.0), q!(kohm));
    let voltage = impedance * ElectricCurrent::new(Complex64::new(1.0, 0.0), q!(A));
    assert_eq!(voltage.value_in(q!(kV)), Complex64::new(3.0, 4.0));
}

#[test]
fn the_one_of_a_complex_number_is_real() {
    assert_eq!(Number::one(&Complex64::new(3.0, 4.0)), Complex64::new(1.0, 0.0));
    assert_eq!(ohm!(Complex64::new(0.0, 2.0)).recip().stored(), Complex64::new(0.0, -0.5));
}

#[test]
fn the_one_of_an_array_has_its_shape() {
    let times = Time::from_stored(ndarray::array![2.0, 4.0]);
    assert_eq!(times.recip().into_stored(), ndarray::array![0.5, 0.25]);
}

#[test]
fn a_fraction_has_an_exact_reciprocal() {
    assert_eq!(s!(Ratio::new(2_i64, 3)).recip().stored(), Ratio::new(3, 2));
}

#[test]
fn a_fraction_that_is_zero_converts_by_any_factor() {
    assert_eq!(Angle::new(Ratio::new(0_i64, 1), q!(deg)).stored(), Ratio::new(0, 1));
}

#[test]
fn glam_vectors_are_vectors() {
    let push = vector::Force::new(glam::Vec3::new(0.0, 3.0, 4.0), q!(N));
    assert_eq!(push.magnitude(), N!(5.0));
    let other = glam::Vec3::new(1.0, 5.0, 2.0);
    assert_eq!(push.cross(m!(other)).stored(), push.stored().cross(other));
    assert_eq!((push * 2.0 - N!(other)).stored(), push.stored() * 2.0 - other);
}

#[test]
fn nalgebra_vectors_are_vectors() {
    let arm = vector::Position::new(nalgebra::Vector3::new(2.0, 0.0, 0.0), q!(m));
    assert_eq!(arm.dot(arm), q!(4.0 m^2));
    assert_eq!(arm.components(), [m!(2.0), m!(0.0), m!(0.0)]);
}

#[test]
fn a_matrix_literal_is_a_tensor() {
    let stress = kPa!(nalgebra::Matrix2::new(1.0, 2.0, 3.0, 4.0));
    assert_eq!(stress.components()[0], [Pa!(1000.0), Pa!(2000.0)]);
}

#[test]
fn relative_eq_tells_values_past_its_tolerance_apart() {
    approx::assert_relative_eq!(m!(100.0), m!(101.0), max_relative = 0.02);
    approx::assert_relative_ne!(m!(100.0), m!(103.0), max_relative = 0.02);
    approx::assert_relative_ne!(m!(100.0), m!(100.000_001));
    approx::assert_relative_ne!(degC!(20.0), degC!(20.000_001));
}

#[test]
fn ulps_eq_tells_values_past_its_tolerance_apart() {
    let above = |ulp| m!(f64::from_bits(100_f64.to_bits() + ulp));
    approx::assert_ulps_eq!(m!(100.0), above(4));
    approx::assert_ulps_ne!(m!(100.0), above(5));
    approx::assert_ulps_eq!(m!(100.0), above(5), max_ulps = 5);
    approx::assert_ulps_ne!(degC!(20.0), degC!(20.000_001));
}

#[test]
fn only_zero_is_zero() {
    assert!(!num_traits::Zero::is_zero(&m!(1_u8)));
    assert_eq!(<Length<u8> as num_traits::Zero>::zero().stored(), 0);
}

#[test]
fn a_distribution_of_quantities_gives_the_numbers_of_the_bare_one() {
    use rand::distr::{Distribution, Uniform};
    use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
    let rng = || Xoshiro256PlusPlus::seed_from_u64(1);
    let lengths = Uniform::new(m!(2.0), m!(5.0)).unwrap().sample_iter(rng());
    let numbers = Uniform::new(2.0, 5.0).unwrap().sample_iter(rng());
    assert!(lengths.map(Length::<f64>::stored).take(10).eq(numbers.take(10)));
    assert!(Uniform::new(m!(5.0), m!(2.0)).is_err());
}
