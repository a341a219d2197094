//! Kinds and angles.

mod generic;
mod generic_program;

// These examples check their own results.
#[path = "../../../units-si/examples/control.rs"]
mod control_example;
#[path = "../../../units-si/examples/kalman.rs"]
mod kalman_example;

use units_si::isq;
use units_si::prelude::*;

pub mod workshop {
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
        pub mod units for Workshop;
        Size { dial "dial" = 2, zero Stop - 10; }
    }
}

#[test]
fn a_family_survives_while_each_step_has_a_name() {
    let dose: DoseEquivalent = h!(8.0) * q!(2.0 uSv/h);
    let absorbed: AbsorbedDose = q!(2.0 Gy/min) * min!(3.0);
    assert_eq!(format!("{} {}", dose.display(q!(uSv)), absorbed.display(q!(Gy))), "16 µSv 6 Gy");
}

#[test]
fn a_kind_is_lost_at_a_step_with_no_name() {
    let torque = Torque::new(6.0, q!(N * m));
    let (geared, lost): (Torque, Energy) =
        (torque * (m!(1.0) / m!(2.0)), torque * m!(1.0) / m!(2.0));
    assert_eq!((geared.cast(), geared.widen()), (lost, lost));
}

#[test]
fn a_compound_of_plain_units_measures_a_kind() {
    assert_eq!(Bq!(3.0).value_in(q!(1 / s)), 3.0);
}

#[test]
fn a_kind_widens_through_all_its_parents() {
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
}

#[test]
fn of_two_families_with_a_name_for_the_product_neither_wins() {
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

fn shown(angle: Angle) -> String {
    angle.display(q!(deg)).to_string()
}

#[test]
fn inverse_functions_give_angles() {
    assert_eq!(
        [Angle::asin(0.5), Angle::acos(m!(0.0) / m!(1.0)), Angle::atan(1.0), arcmin!(90.0)]
            .map(shown),
        ["30°", "90°", "45°", "1.5°"]
    );
}

#[test]
fn wrapping_keeps_one_end_of_its_range() {
    assert_eq!(
        [rev!(-0.25).wrap_positive(), rev!(-0.5).wrap_signed(), rad!(-1e-30).wrap_positive()]
            .map(shown),
        ["270°", "180°", "0°"]
    );
}

#[test]
fn the_sine_comes_before_the_cosine() {
    assert_eq!(rad!(0.0).sin_cos(), (0.0, 1.0));
}

#[test]
fn a_marked_angle_keeps_its_own_unit() {
    use workshop::Turn;
    assert!((Turn::from_stored(30.0_f64).sin() - 0.5).abs() < 1e-15);
    assert_eq!(Turn::from_stored(370.0).wrap_positive().stored(), 10.0);
}

#[test]
fn without_angle_counts_a_marked_angle_in_radians() {
    use workshop::{Feed, Size, Time, Turn};
    let rim: Feed = (Turn::from_stored(180.0) / Time::ONE * Size::ONE).without_angle();
    assert_eq!(rim.stored(), std::f64::consts::PI);
}

#[test]
fn a_marked_time_converts_from_a_duration() {
    use workshop::Time;
    assert_eq!(Time::<f64>::from(std::time::Duration::from_secs(90)).stored(), 1.5);
}

#[test]
fn a_scale_may_start_below_its_origin() {
    use workshop::Size;
    assert_eq!(workshop::units::dial!(6.0) - workshop::Stop, Size::from_stored(2.0));
}

#[test]
fn wrapping_keeps_the_direction() {
    use workshop::Turn;
    for (degrees, positive, signed) in [
        (0.0, 0.0, 0.0),
        (100.0, 100.0, 100.0),
        (180.0, 180.0, 180.0),
        (190.0, 190.0, -170.0),
        (360.0, 0.0, 0.0),
        (-100.0, 260.0, -100.0),
        (-180.0, 180.0, 180.0),
        (-910.0, 170.0, 170.0),
    ] {
        let turn = Turn::from_stored(degrees);
        assert_eq!(
            [turn.wrap_positive(), turn.wrap_signed()].map(Turn::stored),
            [positive, signed]
        );
    }
}

#[test]
fn an_angle_is_its_arc_over_its_radius() {
    assert_eq!(Angle::from_arc(m!(6.0), m!(2.0)), rad!(3.0));
    let turn = workshop::Turn::from_arc(m!(std::f64::consts::TAU), m!(2.0));
    assert_eq!(turn.stored(), 180.0);
}

#[test]
fn inverse_functions_give_a_users_own_unit() {
    assert_eq!(workshop::Turn::atan2(m!(1.0), m!(0.0)).stored(), 90.0);
    assert_eq!(workshop::Turn::<f64>::acos(-1.0).stored(), 180.0);
}
