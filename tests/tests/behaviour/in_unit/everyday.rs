//! What programs that were written for uom, and firmware, reach for.
use std::time::Duration;
use units_si::prelude::*;
use units_si::units::{degC, mV, ms};
use units_si::{InUnit, Rounding};

#[derive(Default)]
struct Room {
    air: TemperaturePoint,
}

#[test]
fn main() {
    // A point has what a float has, where that makes sense for a reading.
    let air: TemperaturePoint = degC!(21.6);
    assert!(air.is_finite());
    assert_eq!(air.round_to(degC), degC!(22.0));
    assert_eq!(air.clamp(degC!(5.0), degC!(20.0)), degC!(20.0));
    assert_eq!(degC!(0.0).above_origin(), K!(273.15));
    assert_eq!(Room::default().air.above_origin(), K!(0.0));

    let ratio: Ratio = m!(1.0) / m!(4.0);
    assert_eq!(ratio.value_in(q!(1)), 0.25);
    assert_eq!(Ratio::new(0.25, q!(1)), ratio);
    assert!(J!(-0.0_f64).is_sign_negative() && Time::<f64>::INFINITY.is_infinite());
    assert_eq!(Angle::<f64>::HALF_TURN * 2.0, Angle::FULL_TURN);

    // Firmware.
    let drop = InUnit::<mV, i16>::new(-120);
    assert_eq!(drop.abs().value(), 120);
    assert!(drop < InUnit::<mV, i16>::ZERO);
    assert_eq!(drop.into_number::<i32>().value(), -120);
    assert_eq!(Duration::try_from(InUnit::<ms, u32>::new(5)).unwrap(), Duration::from_millis(5));
    let tick = InUnit::<ms, u32>::try_from_duration(Duration::from_micros(2500), Rounding::Floor);
    assert_eq!(tick.unwrap().value(), 2);
}
