//! States, changes and matrices as text.

use super::{Capsule, Track, change, rate, track};
use units_si::state::{Change, Covariance, Matrix};
use units_si::{prelude::*, vector};

fn spread() -> Covariance<Track> {
    Covariance::from_stored([[400.0, -2.5], [-2.5, 1.0]])
}

#[test]
fn a_matrix_is_a_table() {
    let lines = [
        "            range       speed",
        "range     400 m^2  -2.5 m^2/s",
        "speed  -2.5 m^2/s   1 m^2/s^2",
    ];
    assert_eq!(spread().to_string(), lines.join("\n"));
}

#[test]
fn the_format_applies_to_each_entry() {
    let lines = [
        "            range       speed",
        "range   400.00 m²  -2.50 m²/s",
        "speed  -2.50 m²/s  1.00 m²/s²",
    ];
    assert_eq!(format!("{:#.2}", spread()), lines.join("\n"));
    assert!(format!("{:#}", spread()).ends_with(" 1 m²/s²"));
    assert!(format!("{:.1e}", spread()).contains(" 4.0e2 m^2 "));
    assert_eq!(format!("{:.1e}", change(20.0, 3.0)), "range: 2.0e1 m, speed: 3.0e0 m/s");
}

#[test]
fn an_entry_has_the_symbol_of_its_kind() {
    units_si::state! {
        struct Load { force: Force }
        struct Cart { mass: Mass, x: Acceleration }
        struct Knob { setting: Ratio }
    }
    let lines = ["          mass     x", "force  2 m/s^2  3 kg"];
    assert_eq!(Matrix::<Load, Cart>::from_stored([[2.0, 3.0]]).to_string(), lines.join("\n"));
    assert!(Matrix::<Load, Knob>::from_stored([[4.0]]).to_string().ends_with(" 4 N"));
}

#[test]
fn components_have_names_of_their_own() {
    let expected =
        "position.x: 1 m, position.y: 2 m, velocity.x: 3 m/s, velocity.y: 4 m/s, skin: 5 K";
    assert_eq!(Change::<Capsule>::from_stored([1.0, 2.0, 3.0, 4.0, 5.0]).to_string(), expected);
    units_si::state! { struct Legs { reach: vector::Position<[f64; 4]> } }
    assert!(Change::<Legs>::ZERO.to_string().ends_with("reach[2]: 0 m, reach[3]: 0 m"));
}

#[test]
fn debug_text_is_one_line() {
    assert_eq!(format!("{:?}", track(1.0, 2.0)), "Track { range: 1.0 m, speed: 2.0 m/s }");
    assert_eq!(format!("{:?}", rate(1.0, 2.0)), "Rate { range: 1.0 m/s, speed: 2.0 m/s^2 }");
    assert_eq!(format!("{:?}", change(1.0, 2.0)), "{range: 1.0 m, speed: 2.0 m/s}");
    let expected = "{range: [400.0 m^2, -2.5 m^2/s], speed: [-2.5 m^2/s, 1.0 m^2/s^2]}";
    assert_eq!(format!("{:?}", spread()), expected);
    assert_eq!(format!("{:?}", Capsule::skin), "Field { start: 4 }");
}
