//! Scalar quantities of floats.

use units_si::prelude::*;
use units_si::{Unit, units};

#[track_caller]
fn shows(value: impl ToString, text: &str) {
    assert_eq!(value.to_string(), text);
}

macro_rules! float_tests {
    ($($module:ident $float:ident)*) => {$(
        #[allow(clippy::op_ref)]
        mod $module {
            use super::*;

            fn operands() -> (Length<$float>, Length<$float>) {
                (m!(3.0), m!(-4.0))
            }

            #[test]
            fn operators() {
                let (a, b) = operands();
                assert_eq!([a + b, a - b, a % m!(2.0), -a, &a + &b, a * 2.0, 2.0 * a, a / 2.0].map(|it| it.stored()), [-1.0, 7.0, 1.0, -3.0, -1.0, 6.0, 6.0, 1.5]);
            }

            #[test]
            fn methods() {
                let (a, b) = operands();
                assert_eq!([b.abs(), a.min(b), a.max(b), a.hypot(b), b.rem_euclid(a), a.clamp(b, m!(1.0))].map(|it| it.stored()), [4.0, -4.0, 3.0, 5.0, 2.0, 1.0]);
            }

            #[test]
            fn assignments() {
                let (a, b) = operands();
                let mut c = a;
                c += b;
                c -= &a;
                c *= 3.0;
                c /= b / m!(-2.0);
                c %= m!(4.0);
                assert_eq!(c, m!(-2.0));
            }

            #[test]
            fn products() {
                let (a, b) = operands();
                assert_eq!((&a * &b, a.mul_add(b, q!(2.0 m^2))), (q!(-12.0 m^2), q!(-10.0 m^2)));
            }

            #[test]
            fn reciprocals() {
                assert_eq!((2.0 / Time::<$float>::ONE, s!(4.0 as $float).recip()), (Hz!(2.0), Hz!(0.25)));
            }

            #[test]
            fn powers_and_roots() {
                let (_, b) = operands();
                assert_eq!((b.powi::<2>().sqrt(), b.powi::<3>().cbrt(), b.powi::<-1>()), (-b, b, q!(-0.25 1/m)));
            }

            #[test]
            fn sums_and_signs() {
                let (a, b) = operands();
                assert_eq!(([a, b].iter().sum::<Length<$float>>(), b.signum()), (m!(-1.0), -1.0));
            }

            #[test]
            fn comparisons() {
                let (a, b) = operands();
                assert!(a > b && a.total_cmp(&b).is_gt() && a.is_finite() && (a * $float::NAN).is_nan());
            }

            #[test]
            fn ratios_are_numbers() {
                let (a, b) = operands();
                assert_eq!(((a / a).ln(), (a / a + 1.0).powf(3.0), $float::from(b / m!(2.0))), (0.0, 8.0, -2.0));
            }

            #[test]
            fn rounding_to_a_unit() {
                let (a, b) = operands();
                assert_eq!((cm!(250.0 as $float).round_to(q!(m)), b.ceil_to(q!(km))), (a, Length::ZERO));
            }

            #[test]
            fn a_whole_count_is_its_own_floor_and_ceiling() {
                for count in 1..300 {
                    let length: Length<$float> = cm!(count as $float);
                    assert_eq!((length.floor_to(q!(cm)), length.ceil_to(q!(cm))), (length, length));
                }
            }

            #[test]
            fn freezing_is_zero_celsius() {
                assert_eq!(degF!(32.0 as $float).value_in(q!(degC)), 0.0);
            }

            #[test]
            fn a_literal_prints_as_it_was_written() {
                shows(lb!(27.0 as $float).display(q!(lb)), "27 lb");
            }
        }
    )*};
}

float_tests!(narrow f32 wide f64);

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
fn format_options_apply_to_the_number_and_to_the_whole() {
    let speed: Speed = q!(12.5 m/s);
    shows(
        format!("{speed:+.2}|{speed:*<10}|{speed:^10}|{speed:010}|{speed:e}"),
        "+12.50 m/s|12.5 m/s**| 12.5 m/s |0012.5 m/s|1.25e1 m/s",
    );
}

#[test]
fn debug_and_the_typographic_form() {
    shows(format!("{:?} {:#}", m!(1.0), ohm!(2.0) * m!(1.0)), "1.0 m 2 Ω·m");
}

#[test]
fn a_dimension_with_no_name_prints_in_base_units() {
    shows(V!(4.0) / Hz!(4.0).sqrt(), "2 kg*m^2/(s^(5/2)*A)");
}

#[test]
fn a_number_is_converted_on_the_way_in_and_out() {
    assert_eq!(Length::new(2.0, units::ft).stored(), 0.6096);
    assert_eq!(Length::from_stored(0.6096).value_in(units::ft), 2.0);
}

#[test]
fn a_whole_divisor_rounds_once() {
    for count in 1..200_u8 {
        assert_eq!(mm!(f64::from(count)).stored(), f64::from(count) / 1000.0);
        assert_eq!(mm!(f32::from(count)).stored(), f32::from(count) / 1000.0);
    }
}

#[test]
fn a_factor_far_outside_the_float_gives_infinity_or_zero() {
    let unit = q!((Qm / qm) ^ 16 * (Qs / qs) ^ 16);
    assert_eq!(Dimensionless::new(5e-324, unit).stored(), f64::INFINITY);
    assert_eq!(Dimensionless::from(f64::MAX).value_in(unit), 0.0);
}

#[test]
fn the_stored_number_can_be_borrowed_and_taken() {
    let mut length = km!(2.0);
    *length.as_stored_mut() += 1.0;
    assert_eq!((*length.as_stored(), length.into_stored()), (2001.0, 2001.0));
}

#[test]
fn zero_one_and_the_default() {
    assert_eq!(
        [Length::ZERO, Length::ONE, Length::default()].map(Length::<f64>::stored),
        [0.0, 1.0, 0.0]
    );
}

#[test]
fn an_empty_sum_is_zero() {
    assert_eq!(std::iter::empty::<Length>().sum::<Length>(), m!(0.0));
}

#[test]
fn a_ratio_converts_to_and_from_a_number() {
    assert_eq!((Dimensionless::from(7_u8).stored(), u8::from(m!(21_u8) / m!(3))), (7, 7));
}
