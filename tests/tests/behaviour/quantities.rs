//! Scalar quantities of floats.

use units_si::prelude::*;
use units_si::{Kind, Unit, kind};

#[track_caller]
fn shows(value: impl ToString, text: &str) {
    assert_eq!(value.to_string(), text);
}

macro_rules! float_tests {
    ($($float:ident)*) => {$(
        #[test]
        #[allow(clippy::op_ref)]
        fn $float() {
            let (a, b): (Length<$float>, Length<$float>) = (m!(3.0), m!(-4.0));
            assert_eq!([a + b, a - b, a % m!(2.0), -a, &a + &b, a * 2.0, 2.0 * a, a / 2.0].map(|it| it.stored()), [-1.0, 7.0, 1.0, -3.0, -1.0, 6.0, 6.0, 1.5]);
            assert_eq!([b.abs(), a.min(b), a.max(b), a.hypot(b), b.rem_euclid(a), a.clamp(b, m!(1.0))].map(|it| it.stored()), [4.0, -4.0, 3.0, 5.0, 2.0, 1.0]);
            let mut c = a;
            c += b;
            c -= &a;
            c *= 3.0;
            c /= b / m!(-2.0);
            c %= m!(4.0);
            assert_eq!(c, m!(-2.0));
            assert_eq!((&a * &b, a.mul_add(b, q!(2.0 m^2))), (q!(-12.0 m^2), q!(-10.0 m^2)));
            assert_eq!((2.0 / Time::<$float>::ONE, s!(4.0 as $float).recip()), (Hz!(2.0), Hz!(0.25)));
            assert_eq!((b.powi::<2>().sqrt(), b.powi::<3>().cbrt(), b.powi::<-1>()), (-b, b, q!(-0.25 1/m)));
            assert_eq!(([a, b].iter().sum::<Length<$float>>(), b.signum()), (m!(-1.0), -1.0));
            assert!(a > b && a.total_cmp(&b).is_gt() && a.is_finite() && (a * $float::NAN).is_nan());
            assert_eq!(((a / a).ln(), (a / a + 1.0).powf(3.0), $float::from(b / m!(2.0))), (0.0, 8.0, -2.0));
            assert_eq!((cm!(250.0 as $float).round_to(q!(m)), b.ceil_to(q!(km))), (a, Length::ZERO));
            for count in 1..300 {
                let length: Length<$float> = cm!(count as $float);
                assert_eq!((length.floor_to(q!(cm)), length.ceil_to(q!(cm))), (length, length));
            }
            assert_eq!(degF!(32.0 as $float).value_in(q!(degC)), 0.0);
            shows(lb!(27.0 as $float).display(q!(lb)), "27 lb");
        }
    )*};
}

float_tests!(f32 f64);

#[test]
fn conversions_show_their_exact_results() {
    shows(lb!(1.0).display(q!(oz)), "16 oz");
    shows(mm!(9.0), "0.009 m");
    shows(gal!(1.0).display(q!(L)), "3.785411784 L");
    shows(au!(1.0), "149597870700 m");
    shows((mi!(1.0) * mi!(1.0)).display(q!(m ^ 2)), "2589988.110336 m^2");
    shows(q!(1000.0 m^3/kg).display(q!(mm ^ 3 / kg)), "1e12 mm^3/kg");
    shows(ft!(1e306).display(q!(m)), "3.048e305 m");
}

#[test]
fn a_factor_outside_the_float_does_not_overflow() {
    assert!((q!(1e-30_f32 pc^3).stored() / 2.938e19 - 1.0).abs() < 1e-3);
    assert!((q!(1e30_f32 fm^3).stored() / 1e-15 - 1.0).abs() < 1e-6);
    assert!((q!(1e-300_f64 Qm^16).stored() / 1e180 - 1.0).abs() < 1e-15);
    assert!((q!(1e300_f64 qm^16).stored() / 1e-180 - 1.0).abs() < 1e-15);
}

#[test]
fn factors_give_the_nearest_float() {
    fn factor<U: Unit>(_: U) -> f64 {
        U::FACTOR.to_f64()
    }
    assert_eq!(
        [factor(q!(Qm)), factor(q!(qm ^ 3)), factor(q!(eV)), factor(q!(lbf))],
        [1e30, 1e-90, 1.602_176_634e-19, 4.448_221_615_260_5]
    );
    assert_eq!(
        [factor(q!(rev)), factor(q!(kHz ^ (1 / 2)))],
        [std::f64::consts::TAU, 1000_f64.sqrt()]
    );
}

#[test]
fn formats() {
    let speed: Speed = q!(12.5 m/s);
    shows(
        format!("{speed:+.2}|{speed:*<10}|{speed:^10}|{speed:010}|{speed:e}"),
        "+12.50 m/s|12.5 m/s**| 12.5 m/s |0012.5 m/s|1.25e1 m/s",
    );
    shows(format!("{:?} {:#}", m!(1.0), ohm!(2.0) * m!(1.0)), "1.0 m 2 Ω·m");
    shows(V!(4.0) / Hz!(4.0).sqrt(), "2 kg*m^2/(s^(5/2)*A)");
    let exponents = kind::Force::DIMENSION.exponents().filter(|it| it.1.numerator() != 0);
    assert!(exponents.map(|(base, power)| (base, power.numerator())).eq([
        ("Mass", 1),
        ("Length", 1),
        ("Time", -2)
    ]));
}
