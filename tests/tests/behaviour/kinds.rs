//! Kinds, angles and points.

use units_si::prelude::*;
use units_si::{AbsoluteZero, isq};

mod workshop {
    units_si::quantity! {
        pub system Workshop;
        base Turn = "deg", radians pi/180;
        base Time = "min", seconds 60;
        base Size = "mm";
        Feed = Size / Time;
        kind Left = Size;
        kind Right = Size;
        LeftArea = Left * Size;
        Both = Left * Right * Time;
        origin Stop: Size;
    }

    units_si::unit! {
        pub mod units in crate::kinds::workshop for Workshop;
        Size { dial "dial" = 2, zero Stop - 10; }
    }
}

#[test]
fn a_family_survives_while_each_step_has_a_name() {
    let dose: DoseEquivalent = h!(8.0) * q!(2.0 uSv/h);
    let absorbed: AbsorbedDose = q!(2.0 Gy/min) * min!(3.0);
    assert_eq!(format!("{} {}", dose.display(q!(uSv)), absorbed.display(q!(Gy))), "16 µSv 6 Gy");
    let torque = Torque::new(6.0, q!(N * m));
    let (geared, lost): (Torque, Energy) =
        (torque * (m!(1.0) / m!(2.0)), torque * m!(1.0) / m!(2.0));
    assert_eq!((geared.cast(), geared.widen()), (lost, lost));
    assert_eq!(Bq!(3.0).value_in(q!(1 / s)), 3.0);
    assert_eq!(isq::Radius::new(2.0, q!(km)).widen(), m!(2000.0));
}

#[test]
fn two_families_give_one_type_in_either_order() {
    use workshop::{Both, Left, LeftArea, Right, Time};
    let (left, right, time) =
        (Left::from_stored(2.0), Right::from_stored(3.0), Time::from_stored(1.0));
    let areas: [LeftArea; 3] = [left * right, right * left, left * left];
    assert_eq!(areas.map(|it| it.stored()), [6.0, 6.0, 4.0]);
    let both: [Both; 2] = [left * right * time, time * (right * left)];
    assert_eq!(both[0], both[1]);

    let (gray, sievert) = (Gy!(2.0), Sv!(3.0));
    assert_eq!(gray * sievert, sievert * gray);
    // Both families have a name for this dimension, so neither wins.
    units_si::quantity! {
        system Rivals;
        base Size = "m";
        kind A = Size;
        kind B = Size;
        Area = Size^2;
        AreaA = A * Size;
        AreaB = B * Size;
    }
    let (a, b) = (A::from_stored(2.0), B::from_stored(3.0));
    let _: ([Area; 2], AreaA, AreaB) = ([a * b, b * a], a * a, b * b);
}

#[test]
fn angles() {
    let shown = |angle: Angle| angle.display(q!(deg)).to_string();
    assert_eq!(
        [Angle::asin(0.5), Angle::acos(m!(0.0) / m!(1.0)), Angle::atan(1.0), arcmin!(90.0)]
            .map(shown),
        ["30°", "90°", "45°", "1.5°"]
    );
    assert_eq!(
        [rev!(-0.25).wrap_positive(), rev!(-0.5).wrap_signed(), rad!(-1e-30).wrap_positive()]
            .map(shown),
        ["270°", "180°", "0°"]
    );
    assert_eq!(rad!(0.0).sin_cos(), (0.0, 1.0));
}

#[test]
fn a_users_marked_bases_keep_their_own_units() {
    use workshop::{Feed, Size, Time, Turn};
    assert!((Turn::from_stored(30.0_f64).sin() - 0.5).abs() < 1e-15);
    assert_eq!(Turn::from_stored(370.0).wrap_positive().stored(), 10.0);
    let rim: Feed = (Turn::from_stored(180.0) / Time::ONE * Size::ONE).without_angle();
    assert_eq!(rim.stored(), std::f64::consts::PI);
    assert_eq!(Time::<f64>::from(std::time::Duration::from_secs(90)).stored(), 1.5);
    assert_eq!(workshop::units::dial!(6.0) - workshop::Stop, Size::from_stored(2.0));
}

#[test]
fn points() {
    assert_eq!(degF!(-40.0).display(q!(degC)).to_string(), "-40 °C");
    assert_eq!((degC!(10.0) - degC!(5.0)).display(q!(delta_degF)).to_string(), "9 Δ°F");
    assert_eq!(q!(10.0 1/delta_degF).display(q!(1 / K)).to_string(), "18 1/K");
    assert_eq!(TemperaturePoint::mean([degC!(10.0), degC!(20.0)]), Some(degC!(15.0)));
    assert_eq!(TemperaturePoint::<f64>::mean([]), None);
    assert_eq!(degC!(10.0).lerp(degC!(30.0), 0.25).display(q!(degC)).to_string(), "15 °C");
    assert!(degF!(50.0) < degC!(11.0) && AbsoluteZero + K!(273.15) == degC!(0.0));
}
