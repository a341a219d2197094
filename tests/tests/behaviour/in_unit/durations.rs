//! Numbers in a unit of time, and `Duration`.

use crate::support::for_all;
use std::time::Duration;
use units_si::ConversionError::{Inexact, NotFinite, Overflow};
use units_si::InUnit;
use units_si::Rounding::{Ceiling, Exact, Floor, Nearest};
use units_si::prelude::*;
use units_si::units::{h, min, ms, ps, us};

#[test]
fn a_count_is_the_duration_of_that_many_and_back() {
    for_all(200, 0..=u64::MAX, |count| {
        let ticks = InUnit::<us, u64>::new(count);
        assert_eq!(Duration::try_from(ticks), Ok(Duration::from_micros(count)));
        assert_eq!(InUnit::try_from(Duration::from_micros(count)), Ok(ticks));
    });
}

#[test]
fn a_float_converts_both_ways() {
    assert_eq!(InUnit::<min, f32>::from(Duration::from_secs(90)).value(), 1.5);
    assert_eq!(Duration::try_from(InUnit::<min>::new(1.5)), Ok(Duration::from_secs(90)));
}

#[test]
fn a_finer_count_gives_the_nearest_nanosecond() {
    assert_eq!(Duration::try_from(InUnit::<ps, u32>::new(1700)), Ok(Duration::from_nanos(2)));
}

#[test]
fn what_no_duration_holds_is_refused() {
    assert_eq!(Duration::try_from(InUnit::<ps, i32>::new(-1)), Err(Overflow));
    assert_eq!(Duration::try_from(InUnit::<h, u64>::MAX), Err(Overflow));
    assert_eq!(Duration::try_from(InUnit::<ms>::NAN), Err(NotFinite));
}

#[test]
fn a_duration_is_rounded_as_asked() {
    let duration = Duration::from_micros(2500);
    let count =
        |rounding| InUnit::<ms, u8>::try_from_duration(duration, rounding).map(InUnit::value);
    assert_eq!([Floor, Ceiling, Nearest, Exact].map(count), [Ok(2), Ok(3), Ok(2), Err(Inexact)]);
    assert_eq!(Time::try_from_duration(duration, Ceiling), Ok(s!(1)));
}

#[test]
fn a_duration_that_the_count_cannot_hold_is_refused() {
    assert_eq!(InUnit::<ms, u8>::try_from(Duration::from_millis(256)), Err(Overflow));
    assert_eq!(InUnit::<ms, u8>::try_from(Duration::from_micros(1)), Err(Inexact));
}
