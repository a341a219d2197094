//! The optional features, each with the real crate.

use num_complex::Complex64;
use num_rational::{BigRational, Ratio};
use units_si::prelude::*;
use units_si::{InUnit, tensor, units};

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
fn matrices_multiply_as_in_their_own_crates() {
    let (matrix, area) = (glam::Mat2::from_cols_array(&[1.0, 3.0, 2.0, 4.0]), glam::vec2(5.0, 6.0));
    let stress = tensor::Stress::new(matrix, q!(kPa));
    let force = stress
        .dot(units_si::Quantity::<units_si::Vector<units_si::kind::Area>, _>::new(area, q!(m ^ 2)));
    assert_eq!(force.value_in(q!(kN)), matrix * area);
    assert_eq!(stress.value_in(q!(kPa)), matrix);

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
}

#[test]
fn random_ranges_keep_their_ends() {
    use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let (low, high): (Length<i32>, Length<i32>) = (m!(1), m!(3));
    assert_eq!((0..200).map(|_| rng.random_range(low..high)).max(), Some(m!(2)));
    assert_eq!((0..200).map(|_| rng.random_range(low..=high)).max(), Some(high));
}

#[test]
fn defmt_accepts_quantities() {
    fn loggable<T: defmt::Format>() {}
    loggable::<Length<f32>>();
    loggable::<TemperaturePoint<f32>>();
    loggable::<InUnit<units::mV, i32>>();
}
