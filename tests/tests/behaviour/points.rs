//! Points: readings on a scale. Their operators are in `floats` and `integers`.

mod places;
mod scales;

use num_rational::Rational64;
use std::hint::black_box;
use units_si::prelude::*;
use units_si::{AbsoluteZero, DimensionErrorKind, Origin, Point, REGISTRY, Rounding, units};

mod tower {
    units_si::quantity! {
        pub system Tower;
        base Height = "m";
        origin Ground: Height;
        origin Sea: Height;
    }

    units_si::unit! {
        pub mod units for Tower;
        Height {
            metre "m" = 1;
            storey "st" = 3 m, zero Ground + 5 m;
            rung "rg" = 1 m, zero Ground + 5 m;
            depth_mark "dk" = 1 m, zero Ground - 20 m;
            fathom_mark "fk" = 2 m, zero Sea;
        }
    }
}

use tower::Ground;
use tower::units::{dk, fk, rg, st};

#[test]
fn the_scales_cross_at_minus_forty() {
    assert_eq!(degF!(-40.0).display(q!(degC)).to_string(), "-40 °C");
}

#[test]
fn a_difference_of_readings_is_in_a_delta_unit() {
    assert_eq!((degC!(10.0) - degC!(5.0)).display(q!(delta_degF)).to_string(), "9 Δ°F");
}

#[test]
fn a_delta_unit_divides() {
    assert_eq!(q!(10.0 1/delta_degF).display(q!(1 / K)).to_string(), "18 1/K");
}

#[test]
fn readings_compare_across_scales_and_from_the_origin() {
    assert!(degF!(50.0) < degC!(11.0) && AbsoluteZero + K!(273.15) == degC!(0.0));
}

#[test]
fn the_mean_of_points() {
    assert_eq!(TemperaturePoint::mean([degC!(10.0), degC!(20.0)]), Some(degC!(15.0)));
    let points = [3.0_f32, 9.0, 24.0, 4.0].map(TemperaturePoint::from_stored);
    assert_eq!(TemperaturePoint::mean(points).map(Point::stored), Some(10.0));
}

#[test]
fn no_points_have_no_mean() {
    assert_eq!(TemperaturePoint::<f64>::mean([]), None);
}

#[test]
fn the_mean_does_not_overflow() {
    let large = 2_f64.powi(1023);
    let points = [1.5 * large, 1.5 * large, 1.5 * large, -large].map(Point::<Ground>::from_stored);
    assert_eq!(Point::mean(points).map(Point::stored), Some(0.875 * large));
}

#[test]
fn lerp_goes_a_fraction_of_the_way() {
    assert_eq!(degC!(10.0).lerp(degC!(30.0), 0.25).display(q!(degC)).to_string(), "15 °C");
}

#[test]
fn a_reading_is_stored_as_its_distance_from_the_origin() {
    let made = [Point::new(4.0, st), st!(4.0), 4.0 * st];
    assert_eq!(made.map(Point::stored), [17.0; 3]);
    assert_eq!([dk!(4.0).stored(), fk!(4.0).stored()], [-16.0, 8.0]);
    assert_eq!(st!(4.0_f32).stored(), 17.0);
}

#[test]
fn a_point_is_read_on_each_scale_of_its_origin() {
    let point = Point::<Ground>::from_stored(17.0);
    assert_eq!([point.value_in(st), point.value_in(dk)], [4.0, 37.0]);
    assert_eq!(Point::<Ground, f32>::from_stored(17.0).value_in(st), 4.0);
}

#[test]
fn a_plain_unit_reads_the_distance_from_the_origin() {
    let point = TemperaturePoint::new(2.0, units::kK);
    assert_eq!((point.stored(), point.value_in(units::mK)), (2000.0, 2e6));
}

#[test]
fn an_origin_adds_and_subtracts() {
    assert_eq!((AbsoluteZero - K!(3.0)).stored(), -3.0);
    assert_eq!(TemperaturePoint::from_stored(3.0) - AbsoluteZero, K!(3.0));
    assert_eq!(AbsoluteZero::NAME, "AbsoluteZero");
}

#[test]
fn integer_readings_are_shifted_exactly() {
    let made = [st!(4_i32), Point::new(4, st), dk!(4), Point::new(4, dk)];
    assert_eq!(made.map(Point::stored), [17, 17, -16, -16]);
    assert_eq!([made[0].value_in(rg), made[0].value_in(dk)], [12, 37]);
}

#[test]
#[should_panic = "does not fit"]
fn an_integer_reading_that_overflows_panics() {
    let _ = Point::<Ground, u8>::new(black_box(4), dk);
}

#[test]
fn any_number_type_is_shifted() {
    let freezing = degF!(Rational64::from(32));
    assert_eq!(freezing.stored(), Rational64::new(27_315, 100));
    assert_eq!(freezing.value_in(units::degC), Rational64::from(0));
}

#[test]
fn a_reading_near_the_end_of_the_range_does_not_overflow() {
    assert!((degF!(1.62e308_f64).stored() / 0.9e308 - 1.0).abs() < 1e-15);
    assert!(
        (TemperaturePoint::from_stored(0.9e308_f64).value_in(units::degF) / 1.62e308 - 1.0).abs()
            < 1e-15
    );
}

#[test]
fn a_point_prints_on_a_scale_that_was_parsed() {
    let shown = degC!(100.0).try_display(REGISTRY.unit("°F").unwrap());
    assert_eq!(shown.unwrap().to_string(), "212 °F");
}

#[test]
fn a_difference_does_not_read_a_point() {
    let error = degC!(1.0).try_display(REGISTRY.unit("Δ°C").unwrap()).unwrap_err();
    assert_eq!(error.kind(), DimensionErrorKind::WrongScale);
    assert_eq!(error.to_string(), "expected a reading on a scale, found a difference");
}

#[test]
fn a_scale_does_not_read_a_point_from_another_origin() {
    let error = st!(1.0).try_display(tower::units::REGISTRY.unit("fk").unwrap()).unwrap_err();
    assert_eq!(error.kind(), DimensionErrorKind::WrongScale);
    assert_eq!(error.to_string(), "expected a reading from Ground, found one from Sea");
}

#[test]
fn the_default_is_the_origin() {
    assert_eq!(TemperaturePoint::default(), AbsoluteZero + K!(0.0));
}

#[test]
fn above_origin_is_the_distance_from_it() {
    assert_eq!(st!(4.0).above_origin(), tower::Height::from_stored(17.0));
}

#[test]
fn the_stored_number_can_be_borrowed_and_taken() {
    let mut point = st!(4.0);
    *point.as_stored_mut() += 1.0;
    assert_eq!((*point.as_stored(), point.into_stored()), (18.0, 18.0));
}

#[test]
fn a_point_changes_its_number_type() {
    assert_eq!(st!(4_i8).into_number::<f64>(), st!(4.0));
    assert_eq!(st!(4.5).try_into_number::<i8>(Rounding::Ceiling).map(Point::stored), Ok(19));
}

#[test]
fn a_reading_is_rounded_as_it_was_written() {
    for reading in (-900..2000).map(|halves| f64::from(halves) / 2.0) {
        let point = degF!(reading);
        let scale = units::degF;
        assert_eq!(
            [
                point.round_to(scale),
                point.floor_to(scale),
                point.ceil_to(scale),
                point.trunc_to(scale)
            ],
            [reading.round(), reading.floor(), reading.ceil(), reading.trunc()].map(|it| degF!(it))
        );
    }
}

#[test]
fn a_half_that_was_written_on_another_scale_is_a_half() {
    for whole in 0..200_i16 {
        let fahrenheit = f32::from(18 * whole + 329) / 10.0;
        assert_eq!(degF!(fahrenheit).round_to(units::degC), degC!(f32::from(whole + 1)));
    }
}
