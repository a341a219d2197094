//! Rounding to a step, and whole numbers that a wrap or a logarithm must keep whole.

use crate::support::for_all;
use units_si::levels::Gain;
use units_si::levels::units::{Np, dB, dBV, dBW, dBm, dBu, dBuV};
use units_si::prelude::*;
use units_si::units::{arcmin, arcsec, deg, gon, inch, mm};
use units_si::{Float, Kind, Level, Quantity};

#[test]
fn each_rounding_takes_a_step() {
    let step = m!(0.25);
    let all = |x: Length| {
        [x.round_to(step), x.floor_to(step), x.ceil_to(step), x.trunc_to(step), x.fract_to(step)]
            .map(Length::stored)
    };
    assert_eq!(all(m!(1.1875)), [1.25, 1.0, 1.25, 1.0, 0.1875]);
    assert_eq!(all(m!(-1.0625)), [-1.0, -1.25, -1.0, -1.0, -0.0625]);
    assert_eq!(min!(50.0_f32).floor_to(min!(15.0)), min!(45.0));
}

#[test]
fn a_step_that_divides_the_stored_unit_gives_the_nearest_float() {
    assert_eq!(m!(0.27).round_to(m!(0.1)), m!(0.3));
    assert_eq!(mm!(12.37).round_to(mm!(0.05)), m!(0.01235));
}

#[test]
fn generic_code_rounds_to_a_step_with_no_further_bound() {
    fn snap<K: Kind, V: Float>(value: Quantity<K, V>, step: Quantity<K, V>) -> Quantity<K, V> {
        value.round_to(step)
    }
    assert_eq!(snap(m!(7.0), m!(5.0)), m!(5.0));
}

#[test]
fn the_sign_of_a_step_does_not_matter() {
    assert_eq!(m!(7.0).floor_to(m!(-5.0)), m!(5.0));
}

#[test]
fn a_step_too_fine_to_count_leaves_the_value() {
    assert_eq!(m!(7.5).round_to(m!(0.0)), m!(7.5));
    assert_eq!(m!(0.0).round_to(m!(0.0)), m!(0.0));
    assert_eq!(m!(1e300).floor_to(m!(1e-300)), m!(1e300));
    assert_eq!(m!(7.5).fract_to(m!(0.0)), m!(0.0));
    assert!(m!(7.5).round_to(Length::NAN).is_nan());
}

#[test]
fn a_value_that_is_short_of_a_step_is_not_forgiven() {
    assert_eq!(m!(0.299_999_999_999).floor_to(m!(0.1)), m!(0.2));
}

macro_rules! float_tests {
    ($($module:ident $float:ident)*) => {$(
        mod $module {
            use super::*;

            #[test]
            fn whole_and_half_steps_that_were_written_so_are_rounded_so() {
                for_all(3000, (1..2000_i32, 1..500_i32), |(count, hundredths)| {
                    let decimal = |thousandths: i32| thousandths as $float / 1000.0;
                    let lengths: [fn($float) -> Length<$float>; 3] =
                        [|x| mm!(x), |x| inch!(x), |x| km!(x)];
                    for length in lengths {
                        let step = length(decimal(10 * hundredths));
                        let whole = length(decimal(10 * hundredths * count));
                        let half_less = length(decimal(5 * hundredths * (2 * count - 1)));
                        assert!(whole.floor_to(step).is_close(whole));
                        assert!(whole.ceil_to(step).is_close(whole));
                        assert_eq!(whole.fract_to(step), Length::ZERO);
                        assert!(half_less.round_to(step).is_close(whole));
                    }
                });
            }

            #[test]
            fn a_step_of_one_unit_rounds_as_the_unit_does() {
                for_all(500, -1e3..1e3 as $float, |number| {
                    let length = mm!(number);
                    assert!(length.floor_to(mm!(1.0)).is_close(length.floor_to(mm)));
                    assert!(length.round_to(inch!(1.0)).is_close(length.round_to(inch)));
                });
            }

            #[test]
            fn a_wrapped_angle_keeps_its_whole_and_half_degrees() {
                for halves in -7200..7200_i32 {
                    let angle = |halves: i32| deg!(halves as $float / 2.0);
                    let positive = halves.rem_euclid(720);
                    let signed = if positive > 360 { positive - 720 } else { positive };
                    assert_eq!(angle(halves).wrap_positive(), angle(positive), "{halves}");
                    assert_eq!(angle(halves).wrap_signed(), angle(signed), "{halves}");
                }
                assert_eq!(deg!(370.0 as $float).wrap_positive().floor_to(deg), deg!(10.0));
            }

            #[test]
            fn a_wrapped_angle_keeps_its_whole_gons_and_minutes() {
                for whole in -1200..1200_i32 {
                    let wrapped = gon!(whole as $float).wrap_positive();
                    let expected = gon!(whole.rem_euclid(400) as $float);
                    assert_eq!([wrapped.floor_to(gon), wrapped.ceil_to(gon)], [expected; 2]);
                }
                for whole in (-21_600..43_200_i32).step_by(7) {
                    let wrapped = arcmin!(whole as $float).wrap_positive();
                    let expected = arcmin!(whole.rem_euclid(21_600) as $float);
                    assert_eq!([wrapped.floor_to(arcmin), wrapped.ceil_to(arcmin)], [expected; 2]);
                }
            }

            #[test]
            fn a_level_comes_back_whole_from_its_quantity() {
                for halves in -400..400 {
                    let number = halves as $float / 2.0;
                    let power = dBm!(number).to_quantity();
                    assert_eq!(Level::<dBm, _>::from_quantity(power).value(), number);
                    assert_eq!(Level::<dBW, _>::from_quantity(power).value(), number - 30.0);
                    let voltage = dBuV!(number).to_quantity();
                    assert_eq!(Level::<dBV, _>::from_quantity(voltage).value(), number - 120.0);
                    assert_eq!(Level::<dBuV, _>::from_quantity(voltage).value(), number);
                }
            }

            #[test]
            fn a_level_stays_whole_through_its_quantity_and_another_unit() {
                for whole in -200..200 {
                    let written = dBu!(whole as $float);
                    let level = Level::<dBV, _>::from_quantity(written.to_quantity());
                    assert_eq!([level.floor_to(dBu), level.ceil_to(dBu)], [written.rescale::<dBV>(); 2]);
                }
            }

            #[test]
            fn a_gain_comes_back_whole_from_its_ratio() {
                for whole in -200..200 {
                    let gain: Gain<$float> = dB!(whole as $float);
                    assert_eq!(Gain::from_power_ratio(gain.power_ratio()).floor_to(dB), gain);
                    assert_eq!(Gain::from_amplitude_ratio(gain.amplitude_ratio()).ceil_to(dB), gain);
                }
                for halves in -60..60 {
                    let gain: Gain<$float> = Np!(halves as $float / 2.0);
                    let by_amplitude = Gain::from_amplitude_ratio(gain.amplitude_ratio());
                    for back in [by_amplitude, Gain::from_power_ratio(gain.power_ratio())] {
                        assert_eq!(back.round_to(Np), gain.round_to(Np), "{halves}");
                        assert_eq!(back.floor_to(Np), gain.floor_to(Np), "{halves}");
                        assert_eq!(back.ceil_to(Np), gain.ceil_to(Np), "{halves}");
                    }
                }
            }
        }
    )*};
}

float_tests!(narrow f32 wide f64);

#[test]
fn a_wrapped_angle_keeps_its_whole_seconds() {
    for whole in (1..1_296_000).step_by(997).map(f64::from) {
        let wrapped = arcsec!(whole + 1_296_000.0).wrap_positive();
        assert_eq!([wrapped.floor_to(arcsec), wrapped.ceil_to(arcsec)], [arcsec!(whole); 2]);
    }
}

#[test]
fn an_angle_that_is_not_round_is_only_wrapped() {
    assert_eq!(deg!(369.999_999_999).wrap_positive().floor_to(deg), deg!(9.0));
    let in_range = deg!(10.0).next_down();
    assert_eq!([in_range.wrap_positive(), in_range.wrap_signed()], [in_range; 2]);
}

#[test]
fn a_level_that_is_not_whole_stays_so() {
    let power = dBm!(2.999_999_999_99).to_quantity();
    assert_eq!(Level::<dBm>::from_quantity(power).floor_to(dBm), dBm!(2.0));
}
