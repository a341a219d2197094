//! Integers, other number types and other crates' types.
use num_complex::Complex64;
use std::time::Duration;
use units_si::prelude::*;
use units_si::units::{dK, ft, kg, lb, mA, mK, mV, uV, uW};
use units_si::{InUnit, Rounding, vector};

#[test]
fn tour() {
    // A `Quantity` of integers counts whole stored units.
    let track: Length<i32> = km!(5);
    assert_eq!(track.to_string(), "5000 m");
    assert_eq!(size_of_val(&track), 4);

    // `InUnit` keeps its number in the unit that its type names.
    let reading = InUnit::<mV, i32>::new(3300);
    assert_eq!(size_of_val(&reading), 4);
    assert_eq!(reading.to_string(), "3300 mV");
    assert_eq!(reading.rescale::<uV>().value(), 3_300_000);
    assert_eq!(reading.to_quantity::<f64>(), V!(3.3));
    let power = reading * InUnit::<mA, i32>::new(20);
    assert_eq!(power.rescale::<uW>().value(), 66_000);

    let warm = InUnit::<mK, u32>::new(313_150);
    assert_eq!(warm.try_rescale::<dK, u16>(Rounding::Floor).unwrap().value(), 3131);
    assert!(warm.try_rescale::<dK, u16>(Rounding::Exact).is_err());
    assert!(warm.try_rescale::<mK, u16>(Rounding::Floor).is_err());
    assert!(InUnit::<lb, i32>::new(47) < InUnit::<kg, i32>::new(47));
    let far = InUnit::<ft, i64>::new(50_000_000_000_000_000);
    let metres = far.try_rescale::<units_si::units::m, i64>(Rounding::Exact);
    assert_eq!(metres.unwrap().value(), 15_240_000_000_000_000);

    let impedance = Resistance::new(Complex64::new(3.0, 4.0), q!(kohm));
    let voltage = impedance * ElectricCurrent::new(Complex64::new(1.0, 0.0), q!(A));
    assert_eq!(voltage.value_in(q!(kV)), Complex64::new(3.0, 4.0));

    let push = vector::Force::new(glam::Vec3::new(0.0, 3.0, 4.0), q!(N));
    assert_eq!(push.magnitude(), N!(5.0));
    let arm = vector::Position::new(nalgebra::Vector3::new(2.0, 0.0, 0.0), q!(m));
    assert_eq!(arm.dot(arm), q!(4.0 m^2));

    assert_eq!(Time::<f64>::from(Duration::from_millis(1500)), s!(1.5));
    assert_eq!(Duration::try_from(min!(2.0_f64)).unwrap(), Duration::from_secs(120));
    assert!(Duration::try_from(s!(-1.0_f64)).is_err());
}
