//! Each function against Python's `uncertainties` 3.2.3, for x = 0.6 ± 0.02 and y = 1.7 ± 0.05.

use super::{assert_is, assert_near};
use units_si::prelude::*;
use units_si::{Uncertain, vector};

/// Each row has the value, and the derivatives by x and by y.
macro_rules! agree_with_python {
    (|$x:ident, $y:ident| $($name:ident: $($formula:expr),+ => $expected:expr;)*) => {$(
        #[test]
        #[allow(clippy::approx_constant, reason = "the numbers are Python's output")]
        fn $name() {
            let $x = &Uncertain::new(0.6, 0.02);
            let $y = &Uncertain::new(1.7, 0.05);
            let [nominal, by_x, by_y]: [f64; 3] = $expected;
            for result in [$($formula),+] {
                assert_is(&result, nominal, (by_x * 0.02).hypot(by_y * 0.05));
                assert_near(result.covariance($x), by_x * 0.02 * 0.02);
                assert_near(result.covariance($y), by_y * 0.05 * 0.05);
            }
        }
    )*};
}

fn ratio(number: &Uncertain) -> Dimensionless<Uncertain> {
    number.clone().into()
}

fn angle(radians: &Uncertain) -> Angle<Uncertain> {
    rad!(radians.clone())
}

fn length(metres: &Uncertain) -> Length<Uncertain> {
    m!(metres.clone())
}

agree_with_python! { |x, y|
    exp: x.exp(), ratio(x).exp()
        => [1.8221188003905089, 1.8221188003905089, 0.0];
    exp2: x.exp2(), ratio(x).exp2()
        => [1.515716566510398, 1.0506146646046832, 0.0];
    exp_m1: x.exp_m1(), ratio(x).exp_m1()
        => [0.8221188003905089, 1.8221188003905089, 0.0];
    ln: x.ln(), ratio(x).ln()
        => [-0.5108256237659907, 1.6666666666666667, 0.0];
    ln_1p: x.ln_1p(), ratio(x).ln_1p()
        => [0.4700036292457356, 0.625, 0.0];
    log2: x.log2(), ratio(x).log2()
        => [-0.7369655941662062, 2.4044917348149393, 0.0];
    log10: x.log10(), ratio(x).log10()
        => [-0.22184874961635637, 0.7238241365054197, 0.0];
    sinh: x.sinh(), ratio(x).sinh()
        => [0.6366535821482412, 1.1854652182422676, 0.0];
    cosh: x.cosh(), ratio(x).cosh()
        => [1.1854652182422676, 0.6366535821482412, 0.0];
    tanh: x.tanh(), ratio(x).tanh()
        => [0.5370495669980353, 0.7115777625872228, 0.0];
    asinh: x.asinh(), ratio(x).asinh()
        => [0.5688248987322475, 0.8574929257125443, 0.0];
    atanh: x.atanh(), ratio(x).atanh()
        => [0.6931471805599453, 1.5625, 0.0];
    acosh: y.acosh(), ratio(y).acosh()
        => [1.123230982587296, 0.0, 0.7273929674533081];
    sin: x.sin(), angle(x).sin(), angle(x).sin_cos().0
        => [0.5646424733950354, 0.8253356149096783, 0.0];
    cos: x.cos(), angle(x).cos(), angle(x).sin_cos().1
        => [0.8253356149096783, -0.5646424733950354, 0.0];
    tan: x.tan(), angle(x).tan()
        => [0.6841368083416923, 1.4680431725279575, 0.0];
    asin: x.asin(), Angle::asin(ratio(x)).into_stored()
        => [0.6435011087932844, 1.25, 0.0];
    acos: x.acos(), Angle::acos(ratio(x)).into_stored()
        => [0.9272952180016123, -1.25, 0.0];
    atan: x.atan(), Angle::atan(ratio(x)).into_stored()
        => [0.5404195002705842, 0.7352941176470589, 0.0];
    atan2: x.atan2(y), Angle::atan2(length(x), length(y)).into_stored()
        => [0.3392926144540447, 0.5230769230769231, -0.18461538461538463];
    sqrt: x.sqrt(), length(x).sqrt().into_stored()
        => [0.7745966692414834, 0.6454972243679028, 0.0];
    cbrt: x.cbrt(), length(x).cbrt().into_stored()
        => [0.8434326653017492, 0.4685737029454163, 0.0];
    log: x.log(y), ratio(x).log(y.clone())
        => [-0.9626807896930849, 3.1409308933899824, 1.0671931174659088];
    powf: x.powf(y), ratio(x).powf(y.clone())
        => [0.41962091424865766, 1.18892592370453, -0.21435311526632586];
    hypot: x.hypot(y),
        vector::Position::<[_; 2]>::from_components([x, y].map(length))
            .magnitude().into_stored()
        => [1.8027756377319946, 0.3328201177351375, 0.9429903335828895];
    positive_power: x.powi(5), length(x).powi::<5>().into_stored()
        => [0.07775999999999998, 0.6479999999999999, 0.0];
    negative_power: x.powi(-3), length(x).powi::<-3>().into_stored()
        => [4.62962962962963, -23.148148148148152, 0.0];
    recip: x.recip(), length(x).recip().into_stored()
        => [1.6666666666666667, -2.7777777777777777, 0.0];
    abs: (x - y).abs(), (y - x).abs()
        => [1.1, -1.0, 1.0];
    fraction: x / (x + y)
        => [0.2608695652173913, 0.32136105860113423, -0.11342155009451797];
    long_formula: (x * y).sin() / (y - x).sqrt() + (-x / y).exp() * y.ln()
        => [1.1852823587693309, 0.9983023102742256, 0.42081804720174476];
}

#[test]
fn an_angle_in_degrees_propagates_in_radians() {
    let sine = deg!(30.0).with_uncertainty(deg!(1.0)).sin();
    assert_is(&sine, 0.5, 0.75_f64.sqrt() * std::f64::consts::PI / 180.0);
}

#[test]
fn an_exact_number_stays_exact_where_the_derivative_is_infinite() {
    assert_is(&Uncertain::exact(0.0).sqrt(), 0.0, 0.0);
}

#[test]
fn an_infinite_derivative_gives_an_infinite_uncertainty() {
    assert_eq!(Uncertain::new(0.0, 0.1).sqrt().uncertainty(), f64::INFINITY);
}

#[test]
fn a_negative_base_takes_an_exact_power() {
    assert_is(&Uncertain::new(-2.0, 0.1).powf(3.0), -8.0, 1.2);
}

#[test]
fn powers_of_zero_have_their_limits() {
    let zero = Uncertain::new(0.0, 0.1);
    assert_is(&zero.powf(0.0), 1.0, 0.0);
    assert_is(&zero.powi(0), 1.0, 0.0);
    assert_is(&zero.powi(1), 0.0, 0.1);
    assert_is(&zero.powf(Uncertain::new(2.0, 0.1)), 0.0, 0.0);
}

#[test]
fn a_magnitude_survives_squares_that_overflow() {
    let sides = [3e200, 4e200].map(|side| Uncertain::new(side, 1e198));
    assert_is(m!(sides).magnitude().as_stored(), 5e200, 1e198);
}

#[test]
fn a_length_of_zero_has_the_uncertainty_of_its_components() {
    let place = || m!([3.0, 4.0].map(|side| Uncertain::new(side, 0.1)));
    assert_is((place() - place()).magnitude().as_stored(), 0.0, 0.2);
    let [x, y] = [0.3, 0.4].map(|uncertainty| Uncertain::new(0.0, uncertainty));
    assert_is(&x.hypot(&y), 0.0, 0.5);
    assert_is(&x.hypot(0.0), 0.0, 0.3);
    assert_is(&Uncertain::exact(0.0).hypot(0.0), 0.0, 0.0);
    assert!((x.hypot(&y).share_of(&y) - 0.64).abs() < 1e-15);
    assert!(m!([x, y]).direction().is_none());
}

#[test]
fn the_components_of_a_length_of_zero_do_not_cancel() {
    let x = Uncertain::new(0.0, 0.1);
    for sign in [1.0, -1.0] {
        assert_is(&(3.0 * &x).hypot(4.0 * sign * &x), 0.0, 0.5);
        assert_is(&x.hypot(sign * &x), 0.0, 0.1 * 2_f64.sqrt());
    }
}

#[test]
fn the_angle_of_the_origin_is_wholly_unknown() {
    let side = Uncertain::new(0.0, 0.1);
    assert_eq!(side.atan2(-&side).uncertainty(), f64::INFINITY);
    assert_is(&Uncertain::exact(0.0).atan2(0.0), 0.0, 0.0);
}

#[test]
fn an_uncertainty_survives_a_derivative_that_leaves_the_range() {
    let (huge, tiny) = (Uncertain::new(1e200, 1e198), Uncertain::new(1e-200, 1e-202));
    assert_is(&huge.powf(-1.0), 1e-200, 1e-202);
    assert_is(&tiny.powf(-1.5), 1e300, 1.5e298);
    assert_is(
        &Uncertain::exact(10.0).powf(Uncertain::new(308.0, 0.01)),
        1e308,
        1e306 * 10_f64.ln(),
    );
    assert_is(&huge.atan(), std::f64::consts::FRAC_PI_2, 1e-202);
    assert_is(&Uncertain::exact(1.0).atan2(&huge), 1e-200, 1e-202);
    assert_is(&Uncertain::new(1e-200, 1e150).hypot(1e200), 1e200, 1e-250);
    assert_is(&Uncertain::new(1e308, 1e306).log10(), 308.0, 0.01 / 10_f64.ln());
    let least = Uncertain::new(f64::MIN_POSITIVE / 1024.0, f64::MIN_POSITIVE / 4096.0);
    assert_is(&least.log2(), -1032.0, 0.25 / 2_f64.ln());
    assert_is(&least.ln(), -1032.0 * 2_f64.ln(), 0.25);
    // Far out, the derivative of tanh is 4 exp(-2x).
    let slope_root = 2.0 * (-400_f64).exp();
    assert_is(&Uncertain::new(400.0, 1e100).tanh(), 1.0, 1e100 * slope_root * slope_root);
}
