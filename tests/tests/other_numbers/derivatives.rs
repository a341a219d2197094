//! `num-dual`. Each expected derivative is worked out by hand.

use nalgebra::{SVector, Vector2};
use num_dual::{Dual3_64, Dual64, DualSVec64, HyperDual64};
use std::f64::consts::{LN_2, LN_10, PI};
use units_si::numbers::{Composite, Functions};
use units_si::prelude::*;
use units_si::{derivative, second_derivative, units, vector};

#[track_caller]
fn assert_close(name: &str, found: f64, expected: f64) {
    let is_close = (found - expected).abs() <= 1e-14 * expected.abs();
    assert!(is_close, "{name}: {found} is not {expected}");
}

fn variable(x: f64) -> Dimensionless<Dual64> {
    Dual64::new(x, 1.0).into()
}

#[test]
fn each_function_has_its_derivative() {
    macro_rules! check {
        ($($name:ident($x:literal) $slope:expr,)*) => {$(
            let found = variable($x).$name();
            assert_close(stringify!($name), found.re, f64::$name($x));
            assert_close(stringify!($name), found.eps, $slope);
        )*};
    }
    check! {
        exp(1.0) std::f64::consts::E, exp2(3.0) 8.0 * LN_2, exp_m1(1e-20) 1.0,
        ln(4.0) 0.25, ln_1p(1e-20) 1.0, log2(4.0) 0.25 / LN_2, log10(4.0) 0.25 / LN_10,
        asinh(0.75) 0.8, acosh(1.25) 4.0 / 3.0, atanh(0.5) 4.0 / 3.0,
        sinh(1.0) 1.0_f64.cosh(), cosh(1.0) 1.0_f64.sinh(),
        tanh(-0.5) 0.5_f64.cosh().powi(-2), tanh(1e-20) 1.0, tanh(900.0) 0.0,
    }
    assert_close("sqrt", variable(4.0).sqrt().stored().eps, 0.25);
    assert_close("cbrt", variable(-8.0).cbrt().stored().eps, 1.0 / 12.0);
    assert_close("abs", variable(-8.0).abs().stored().eps, -1.0);
    assert_close("powi", variable(2.0).powi::<-2>().stored().eps, -0.25);
    assert_close("log", variable(4.0).log(Dual64::from(10.0)).eps, 0.25 / LN_10);
}

#[test]
fn trigonometry_has_its_derivatives() {
    let angle = deg!(Dual64::new(60.0, 1.0));
    let per_degree = PI / 180.0;
    assert_close("sin", angle.sin().eps, 0.5 * per_degree);
    assert_close("cos", angle.cos().eps, -0.75_f64.sqrt() * per_degree);
    assert_close("tan", angle.tan().eps, 4.0 * per_degree);
    assert_close("asin", Angle::asin(variable(0.6)).stored().eps, 1.25);
    assert_close("acos", Angle::acos(variable(0.6)).stored().eps, -1.25);
    assert_close("atan", Angle::atan(variable(2.0)).stored().eps, 0.2);
}

#[test]
fn a_bearing_has_a_derivative_on_both_axes() {
    for (y, x) in [(2.0, 0.0), (-2.0, 0.0), (0.0, -2.0), (3.0, -4.0), (-4.0, 3.0)] {
        let bearing = Angle::atan2(m!(Dual64::new(y, 1.0)), m!(Dual64::new(x, 3.0))).stored();
        assert_eq!(bearing.re, f64::atan2(y, x));
        assert_close("atan2", bearing.eps, (x - 3.0 * y) / (x * x + y * y));
    }
}

#[test]
fn a_constant_power_takes_any_base() {
    let raised = |base, power: Dual64| {
        let result = variable(base).powf(power);
        (result.re, result.eps)
    };
    assert_eq!(raised(-2.0, 3.0.into()), (-8.0, 12.0));
    assert_eq!(raised(0.0, 1.5.into()), (0.0, 0.0));
    assert_eq!(raised(0.0, 1.0.into()), (0.0, 1.0));
    // The derivative of xˣ is xˣ (1 + ln x).
    assert_close("x^x", raised(2.0, Dual64::new(2.0, 1.0)).1, 4.0 * (1.0 + LN_2));
}

#[test]
fn a_derivative_has_the_type_of_the_quotient() {
    let spring = |stretch: Length<Dual64>| stretch.powi::<2>().mul_scalar(q!(50.0 N/m));
    let (energy, force): (Energy, Force) = derivative(spring, m!(0.5));
    assert_eq!((energy, force), (J!(12.5), N!(50.0)));
}

#[test]
fn a_derivative_is_taken_from_a_point() {
    let resistance = |point: TemperaturePoint<Dual64>| {
        let celsius = point.value_in(units::degC);
        ohm!(celsius * celsius)
    };
    let (value, slope) = derivative(resistance, degC!(20.0));
    assert_eq!((value, slope), (ohm!(400.0), q!(40.0 ohm/K)));
}

#[test]
fn a_function_may_give_a_point_a_vector_or_a_number() {
    let (reached, rate): (TemperaturePoint, _) = derivative(|t| degF!(t.stored() * 9.0), s!(8.0));
    assert_eq!(reached, degF!(72.0));
    assert_close("rate", rate.value_in(q!(K / s)), 5.0);

    let (place, velocity, acceleration): (_, vector::Velocity<_>, vector::Acceleration<_>) =
        second_derivative(|t| m!([t.stored() * 2.0, t.stored() * t.stored()]), s!(3.0_f32));
    assert_eq!(place, m!([6.0, 9.0]));
    assert_eq!((velocity.stored(), acceleration.stored()), ([2.0, 6.0], [0.0, 2.0]));

    let (left, decay): (f64, Frequency) = derivative(|t| (-t.div_scalar(s!(4.0))).exp(), s!(0.0));
    assert_eq!((left, decay), (1.0, Hz!(-0.25)));
}

#[test]
fn a_scale_moves_the_value_and_stretches_the_derivatives() {
    let reading = degC!(Dual3_64::new(100.0, 5.0, 10.0, 15.0)).value_in(units::degF);
    assert_eq!(reading.re, 212.0);
    assert_close("first", reading.v1, 9.0);
    assert_close("third", reading.v3, 27.0);
}

fn kinetic_energy<V: Composite<Part = f64>>(mass: Mass<V>, speed: Speed<V>) -> Energy<V> {
    (mass * speed.powi::<2>()).mul_scalar(0.5)
}

#[test]
fn one_formula_serves_floats_and_every_dual_number() {
    assert_eq!(kinetic_energy(kg!(2.0), q!(3.0 m/s)), J!(9.0));

    let mass = kg!(HyperDual64::from(2.0).derivative1());
    let speed = Speed::from_stored(HyperDual64::from(3.0).derivative2());
    assert_eq!(kinetic_energy(mass, speed).stored().eps1eps2, 3.0);

    let in_kilojoules = |x: SVector<DualSVec64<2>, 2>| {
        kinetic_energy(t!(x[0]), Speed::from_stored(x[1])).value_in(units::kJ)
    };
    let (energy, gradient) = num_dual::gradient(in_kilojoules, &Vector2::new(2.0, 3.0));
    assert_eq!((energy, gradient), (9.0, Vector2::new(4.5, 6.0)));
}

#[test]
fn derivatives_nest() {
    fn wave<V: Functions>(angle: Angle<V>) -> Length<V> {
        m!(angle.cos())
    }
    let (_, curvature) = derivative(|x| derivative(wave, x).1, rad!(0.0));
    assert_eq!(curvature, q!(-1.0 m/rad^2));
}

#[test]
fn a_text_or_a_float_gives_a_constant() {
    let read: Length<Dual64> = "2 km".parse().unwrap();
    assert_eq!((read.stored().re, read.stored().eps), (2000.0, 0.0));
    let sum = Length::ZERO + Dual64::new(2.0, 1.0) * m!(3.0).into_number::<Dual64>();
    assert_eq!((sum.stored().re, sum.stored().eps), (6.0, 3.0));
}
