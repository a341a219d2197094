//! Where a last bit decides between two answers, the answer is that for the written number.

use units_si::ConversionError::{Inexact, Overflow};
use units_si::Rounding::{Ceiling, Exact, Floor, Nearest, TowardZero};
use units_si::prelude::*;
use units_si::units::{K, V, cm, deg, degC, degF, ft, inch, km, lb, mV};
use units_si::{InUnit, LinearUnit, Quantity};

macro_rules! suites {
    ($($module:ident $float:ident),*) => {$(
        mod $module {
            use super::*;

            fn halves() -> impl Iterator<Item = $float> {
                (-200..200).map(|it| it as $float / 2.0)
            }

            fn assert_rounds_as_written<U: LinearUnit>(unit: U) {
                let of = |count: $float| Quantity::<U::Kind, $float>::new(count, unit);
                for count in halves() {
                    let it = of(count);
                    assert_eq!(
                        [it.round_to(unit), it.floor_to(unit), it.ceil_to(unit), it.trunc_to(unit)],
                        [count.round(), count.floor(), count.ceil(), count.trunc()].map(of),
                        "{count} {unit}"
                    );
                    let whole = |rounding| InUnit::<U, i32>::try_from_quantity(it, rounding).map(InUnit::value);
                    assert_eq!(
                        [Nearest, Floor, Ceiling, TowardZero].map(whole),
                        [count.round_ties_even(), count.floor(), count.ceil(), count.trunc()].map(|it| Ok(it as i32)),
                        "{count} {unit}"
                    );
                    assert_eq!(whole(Exact).is_ok(), count.fract() == 0.0);
                }
            }

            #[test]
            fn wholes_and_halves_are_rounded_as_written() {
                assert_rounds_as_written(inch);
                assert_rounds_as_written(cm);
                assert_rounds_as_written(lb);
                assert_rounds_as_written(deg);
                assert_rounds_as_written(q!(km/h));
            }

            #[test]
            fn a_half_that_was_written_in_another_unit_is_a_half() {
                for feet in (0..300).map(|it| it as $float) {
                    assert_eq!(inch!(12.0 * feet + 6.0).round_to(ft), ft!(feet + 1.0));
                }
            }

            #[test]
            fn just_under_a_half_rounds_down() {
                assert_eq!(inch!(0.499_999 as $float).round_to(inch), inch!(0.0));
                let count = InUnit::<inch, i32>::try_from_quantity(inch!(1.499_999 as $float), Nearest);
                assert_eq!(count.map(InUnit::value), Ok(1));
            }

            #[test]
            fn a_half_among_coarse_floats_is_not_taken_for_a_whole() {
                let whole = 0.25 / $float::EPSILON;
                assert_eq!(cm!(whole + 0.5).floor_to(cm), cm!(whole));
            }

            #[test]
            fn a_half_at_the_end_of_an_integers_range_is_rounded_before_it_is_refused() {
                let count = |rounding| InUnit::<inch, u8>::try_from_quantity(inch!(255.5 as $float), rounding);
                assert_eq!([Floor, Nearest].map(|it| count(it).map(InUnit::value)), [Ok(255), Err(Overflow)]);
            }

            #[test]
            fn a_float_in_a_unit_becomes_the_integer_that_was_written() {
                for millivolts in (-5000..5000).step_by(11).chain([3300, 1001]) {
                    let volts = InUnit::<V, $float>::new(millivolts as $float / 1000.0);
                    let found = [Floor, Exact].map(|it| volts.try_rescale::<mV, i32>(it).map(InUnit::value));
                    assert_eq!(found, [Ok(millivolts); 2]);
                    let distance = InUnit::<km, $float>::new(volts.value());
                    assert_eq!(distance.try_to_quantity(Exact), Ok(m!(millivolts)));
                }
            }

            #[test]
            fn a_float_in_a_unit_keeps_a_fraction_that_was_written() {
                let volts = InUnit::<V, $float>::new(3.3001);
                assert_eq!(volts.try_rescale::<mV, i32>(Exact), Err(Inexact));
            }

            #[test]
            fn a_half_on_another_scale_goes_to_the_even_integer() {
                for whole in -50..50 {
                    let celsius = InUnit::<degC, $float>::new((100 * whole + 35) as $float / 100.0);
                    let expected = (f64::from(whole) + 273.5).round_ties_even() as i32;
                    assert_eq!(celsius.try_rescale::<K, i32>(Nearest).map(InUnit::value), Ok(expected));
                }
            }

            #[test]
            fn a_half_of_a_point_goes_to_the_even_integer() {
                for reading in halves() {
                    let found = InUnit::<degF, i32>::try_from_point(degF!(reading), Nearest);
                    assert_eq!(found.map(InUnit::value), Ok(reading.round_ties_even() as i32));
                }
            }

            #[test]
            fn whole_turns_wrap_to_zero() {
                for turns in (-500..500).map(|it| it as $float) {
                    for angle in [rev!(turns), deg!(360.0 * turns), arcmin!(21_600.0 * turns)] {
                        assert_eq!([angle.wrap_positive(), angle.wrap_signed()], [Angle::ZERO; 2]);
                    }
                }
            }

            #[test]
            fn half_turns_wrap_to_the_positive_one() {
                for turns in (-500..500).map(|it| it as $float + 0.5) {
                    for angle in [rev!(turns), deg!(360.0 * turns), arcmin!(21_600.0 * turns)] {
                        assert_eq!([angle.wrap_positive(), angle.wrap_signed()], [rev!(0.5); 2]);
                    }
                }
            }

            #[test]
            fn an_angle_just_short_of_a_turn_stays_there() {
                let angle = deg!(359.999 as $float);
                assert_eq!(angle.wrap_positive(), angle);
                assert!(deg!(180.001 as $float).wrap_signed() < deg!(-179.99));
            }
        }
    )*};
}

suites!(single f32, double f64);
