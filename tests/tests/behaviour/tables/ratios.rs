//! `q!` of a value with no unit.

use units_si::prelude::*;

mod own {
    units_si::quantity! {
        pub system Own;
        base Size = "z";
    }
}

#[test]
fn a_bare_value_is_a_ratio() {
    const HALF: Ratio = q!(0.5);
    let share = 0.25;
    assert_eq!([HALF, q!({ share }), q!(-2.0)], [percent!(50.0), percent!(25.0), percent!(-200.0)]);
    assert_eq!(percent!(120.0).clamp(q!(0.0), q!(1.0)), percent!(100.0));
    assert!(percent!(40.0) < q!(0.5));
}

#[test]
fn it_takes_the_system_the_kind_and_the_number_of_its_place() {
    let quarter = own::Size::from_stored(1.0_f32) / own::Size::from_stored(4.0);
    assert_eq!(quarter, q!(0.25));
    let turns: units_si::isq::Rotation = q!(3.0);
    let counts: [Ratio<i32>; 2] = [q!(2), q!({ 1 })];
    assert_eq!((turns.stored(), counts.map(Ratio::stored)), (3.0, [2, 1]));
}

#[test]
fn an_array_is_a_vector() {
    let up: vector::Direction = q!([0.0, 0.0, 1.0]);
    assert_eq!(up.z(), percent!(100.0));
}
