//! Numbers that stay in their unit. The operators are in `floats` and `integers`.

mod durations;
mod everyday;

use std::cmp::Ordering::{Equal, Greater, Less};
use units_si::ConversionError::{Inexact, NotFinite, Overflow};
use units_si::Rounding::{Ceiling, Exact, Floor, Nearest, TowardZero};
use units_si::prelude::*;
use units_si::units::{Qm, cdegC, cm, dK, deg, degC, degF, delta_degC, ft, inch, kg, km, lb};
use units_si::units::{mA, mK, mV, mm, ms, qm, rad, uV, uW};
use units_si::{InUnit, ParseErrorKind, Rounding, units};

#[test]
fn it_holds_its_number_and_nothing_else() {
    let reading = InUnit::<mV, i32>::new(3300);
    assert_eq!(size_of_val(&reading), 4);
    assert_eq!(reading.to_string(), "3300 mV");
}

#[test]
fn the_default_is_zero() {
    assert_eq!(InUnit::<mV, i32>::default().value(), 0);
}

#[test]
fn an_integer_rescales_to_a_finer_unit() {
    let reading = InUnit::<mV, i32>::new(3300);
    assert_eq!(reading.rescale::<uV>().value(), 3_300_000);
    assert_eq!(InUnit::<degC, i32>::new(-5).rescale::<mK>().value(), 268_150);
}

#[test]
#[should_panic = "outside the range"]
fn a_rescale_that_overflows_panics() {
    let _ = InUnit::<mV, i16>::new(33).rescale::<uV>();
}

#[test]
fn a_float_rescales_to_any_unit() {
    assert_eq!(InUnit::<inch>::new(30.0).rescale::<ft>().value(), 2.5);
}

#[test]
fn a_float_reading_rescales_to_and_from_a_plain_unit() {
    assert_eq!(InUnit::<degC>::new(0.0).rescale::<units::K>().value(), 273.15);
    assert_eq!(InUnit::<units::K>::new(273.15).rescale::<degC>().value(), 0.0);
}

#[test]
fn units_multiply_in_a_product() {
    let reading = InUnit::<mV, i32>::new(3300);
    let power = reading * InUnit::<mA, i32>::new(20);
    assert_eq!(power.rescale::<uW>().value(), 66_000);
}

#[test]
fn units_divide_in_a_quotient() {
    let speed = InUnit::<km, i32>::new(12) / InUnit::<ms, i32>::new(4);
    assert_eq!(speed.to_string(), "3 km/ms");
}

#[test]
fn a_sum_of_values_or_of_references() {
    let parts = [2, 3, 7].map(InUnit::<mV, i32>::new);
    let sums: [InUnit<mV, i32>; 2] = [parts.iter().sum(), parts.into_iter().sum()];
    assert_eq!(sums.map(InUnit::value), [12, 12]);
}

#[test]
fn two_readings_subtract_to_a_difference() {
    let rise: InUnit<delta_degC, i32> = InUnit::<degC, i32>::new(20) - InUnit::<degC, i32>::new(5);
    assert_eq!(rise.value(), 15);
}

#[test]
fn a_difference_moves_a_reading() {
    let mut reading = InUnit::<degC, i32>::new(20);
    let step = InUnit::<delta_degC, i32>::new(3);
    assert_eq!([reading + step, reading - step].map(InUnit::value), [23, 17]);
    reading += step * 2;
    reading -= step;
    assert_eq!(reading.value(), 23);
}

#[test]
fn try_rescale_rounds_only_as_it_is_told() {
    let warm = InUnit::<mK, u32>::new(313_150);
    assert_eq!(warm.try_rescale::<dK, u16>(Rounding::Floor).unwrap().value(), 3131);
    assert!(warm.try_rescale::<dK, u16>(Rounding::Exact).is_err());
    assert!(warm.try_rescale::<mK, u16>(Rounding::Floor).is_err());
}

#[test]
fn no_step_of_a_rescale_overflows() {
    let far = InUnit::<ft, i64>::new(50_000_000_000_000_000);
    let metres = far.try_rescale::<units_si::units::m, i64>(Rounding::Exact);
    assert_eq!(metres.unwrap().value(), 15_240_000_000_000_000);
}

#[test]
fn a_factor_with_pi_is_never_exact() {
    // 180° is 3.14159… rad.
    let radians = |degrees, rounding| {
        InUnit::<deg, i32>::new(degrees).try_rescale::<rad, i32>(rounding).map(InUnit::value)
    };
    assert_eq!([Floor, Ceiling, Exact].map(|it| radians(180, it)), [Ok(3), Ok(4), Err(Inexact)]);
    assert_eq!(radians(0, Exact), Ok(0));
}

#[test]
fn a_rescale_to_a_float_rounds_once() {
    let metres = |rounding| {
        InUnit::<mm, i32>::new(100).try_rescale::<units::m, f64>(rounding).map(InUnit::value)
    };
    // The float nearest to a tenth lies above it.
    let below = 0.1_f64.next_down();
    assert_eq!(
        [Nearest, Ceiling, Floor, TowardZero, Exact].map(metres),
        [Ok(0.1), Ok(0.1), Ok(below), Ok(below), Err(Inexact)]
    );
}

#[test]
fn zero_on_one_scale_is_not_zero_on_another() {
    assert_eq!(
        InUnit::<degC>::new(0.0).try_rescale::<degF, f64>(Exact).map(InUnit::value),
        Ok(32.0)
    );
}

#[test]
fn integers_compare_across_units() {
    assert!(InUnit::<lb, i32>::new(47) < InUnit::<kg, i32>::new(47));
    assert!(InUnit::<ft, i32>::new(1) == InUnit::<inch, i32>::new(12));
    assert!(InUnit::<ft, i32>::new(1) != InUnit::<inch, i32>::new(11));
}

#[test]
fn floats_compare_exactly_across_units() {
    let order = |feet, inches| InUnit::<ft>::new(feet).partial_cmp(&InUnit::<inch>::new(inches));
    assert_eq!(order(1.0, 12.0), Some(Equal));
    assert_eq!(order(1.0, 12_f64.next_up()), Some(Less));
    assert_eq!(order(-1.0, -12_f64.next_up()), Some(Greater));
    assert_eq!(order(f64::INFINITY, f64::MAX), Some(Greater));
    assert_eq!(order(1.0, f64::NAN), None);
}

#[test]
fn units_compare_however_far_apart_they_are() {
    use units_si::unit::{Per, Times, ToThe};
    type Wide = Per<ToThe<Qm, 16>, ToThe<qm, 16>>;
    type Huge = Times<Wide, Wide>;
    type Tiny = Per<Per<units::m, units::m>, Huge>;
    for (huge, tiny, order) in
        [(1.0, 1e300, Greater), (-1.0, -1e300, Less), (0.0, 1.0, Less), (0.0, 0.0, Equal)]
    {
        let (huge, tiny) = (InUnit::<Huge>::new(huge), InUnit::<Tiny>::new(tiny));
        assert_eq!(
            (huge.partial_cmp(&tiny), tiny.partial_cmp(&huge)),
            (Some(order), Some(order.reverse()))
        );
    }
}

#[test]
fn it_becomes_a_quantity_of_floats() {
    let reading = InUnit::<mV, i32>::new(3300);
    assert_eq!(reading.to_quantity::<f64>(), V!(3.3));
    assert_eq!(reading.to_quantity::<f32>(), V!(3.3));
}

#[test]
fn a_number_past_the_float_may_give_a_quantity_within_it() {
    assert_eq!(InUnit::<qm>::new(1e60).to_quantity::<f32>(), m!(1e30));
}

#[test]
fn a_reading_becomes_a_point() {
    let point: TemperaturePoint = InUnit::<cdegC, i16>::new(2685).to_point();
    assert_eq!(point.stored(), 300.0);
}

#[test]
fn it_becomes_a_quantity_of_integers() {
    let metres = |rounding| InUnit::<cm, i32>::new(270).try_to_quantity::<u8>(rounding);
    assert_eq!([Floor, Nearest, Exact].map(metres), [Ok(m!(2)), Ok(m!(3)), Err(Inexact)]);
}

#[test]
fn a_reading_becomes_a_point_of_integers() {
    // 20 °C is 293.15 K.
    let kelvins = |rounding| {
        let point: Result<TemperaturePoint<u16>, _> =
            InUnit::<degC, i8>::new(20).try_to_point(rounding);
        point.map(TemperaturePoint::stored)
    };
    assert_eq!([Floor, Ceiling, Exact].map(kelvins), [Ok(293), Ok(294), Err(Inexact)]);
}

#[test]
fn a_bare_number_is_not_read_as_a_scaled_ratio() {
    for text in ["50", " 0.5 ", "1/2", "5e1", "inf"] {
        let error = text.parse::<InUnit<units::percent>>().unwrap_err();
        assert_eq!(error.kind(), ParseErrorKind::MissingUnit, "{text}");
        assert!(error.to_string().contains("two readings"), "{text}: {error}");
    }
    assert_eq!("5 ‰".parse::<InUnit<units::percent>>().map(InUnit::value), Ok(0.5));
}

#[test]
fn a_quantity_is_rounded_to_a_count() {
    let count = |length: Length, rounding| {
        InUnit::<cm, u8>::try_from_quantity(length, rounding).map(InUnit::value)
    };
    assert_eq!(
        [Floor, Ceiling, Exact].map(|it| count(mm!(127.0), it)),
        [Ok(12), Ok(13), Err(Inexact)]
    );
    assert_eq!(count(m!(3.0), Nearest), Err(Overflow));
    assert_eq!(count(m!(f64::NAN), Nearest), Err(NotFinite));
}

#[test]
fn a_quantity_that_was_made_of_a_count_gives_it_back() {
    for count in 1..300 {
        let back = InUnit::<cm, i32>::try_from_quantity(cm!(f64::from(count)), Exact);
        assert_eq!(back.map(InUnit::value), Ok(count));
    }
}

#[test]
fn nothing_is_forgiven_where_nothing_was_converted() {
    let count = InUnit::<units::m, i32>::try_from_quantity(m!(3_f64.next_down()), Floor);
    assert_eq!(count.map(InUnit::value), Ok(2));
}

#[test]
fn a_point_is_rounded_to_a_reading() {
    let reading = |point: TemperaturePoint, rounding| {
        InUnit::<degC, i8>::try_from_point(point, rounding).map(InUnit::value)
    };
    assert_eq!([reading(degC!(21.7), Floor), reading(degC!(21.0), Exact)], [Ok(21), Ok(21)]);
}

#[test]
fn the_number_type_changes_and_the_unit_stays() {
    assert_eq!(InUnit::<degC, i8>::new(-5).into_number::<i64>().value(), -5);
    let narrowed = InUnit::<mV>::new(2.7).try_into_number::<u8>(Floor);
    assert_eq!(narrowed.map(InUnit::value), Ok(2));
}

#[test]
fn value_in_reads_the_number_in_another_unit() {
    assert_eq!(InUnit::<mV, i32>::new(33).value_in(uV), 33_000);
}

#[test]
fn rounding_to_another_unit_stays_in_this_one() {
    assert_eq!(InUnit::<mm>::new(145.0).round_to(cm).value(), 150.0);
    assert_eq!(InUnit::<km>::new(1.001).floor_to(units::m).value(), 1.001);
    assert_eq!(InUnit::<degF>::new(69.0).floor_to(degC).value(), 68.0);
}

#[test]
fn a_float_comes_from_a_quantity_or_a_point() {
    assert_eq!(InUnit::<cm>::from_quantity(m!(2.5)).value(), 250.0);
    assert_eq!(InUnit::<degF>::from_point(degC!(100.0)).value(), 212.0);
}

#[test]
fn a_number_prints_in_another_unit_without_the_rounding_of_the_conversion() {
    assert_eq!(InUnit::<units::m>::new(0.07).display(cm).to_string(), "7 cm");
    assert_eq!(InUnit::<degC>::new(37.0).display(degF).to_string(), "98.6 °F");
    assert_eq!(InUnit::<km, i32>::new(-3).display(cm).to_string(), "-300000 cm");
}

#[test]
fn constants_add_subtract_scale_and_negate() {
    const FIVE: InUnit<mV> = InUnit::new(5.0);
    const TWO: InUnit<mV> = InUnit::new(2.0);
    const RESULTS: [InUnit<mV>; 4] =
        [FIVE.const_add(TWO), FIVE.const_sub(TWO), FIVE.const_scale(3.0), FIVE.const_neg()];
    assert_eq!(RESULTS.map(InUnit::value), [7.0, 3.0, 15.0, -5.0]);
}

#[test]
fn each_comparison_works_across_units() {
    let foot = InUnit::<ft>::new(1.0);
    let verdicts = |inches| {
        let other = InUnit::<inch>::new(inches);
        [foot < other, foot <= other, foot > other, foot >= other]
    };
    assert_eq!(verdicts(13.0), [true, true, false, false]);
    assert_eq!(verdicts(12.0), [false, true, false, true]);
    assert_eq!(verdicts(11.0), [false, false, true, true]);
    assert_eq!(verdicts(f64::NAN), [false; 4]);
}
