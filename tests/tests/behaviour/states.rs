//! States, their rates and their changes.

mod declaring;
mod matrices;
mod printing;

// This example checks its own result.
#[path = "../../../units-si/examples/tracking.rs"]
mod tracking_example;

use units_si::state::{Change, Dual, Rate, Record, Space};
use units_si::{prelude::*, vector};

units_si::state! {
    struct Track { range: Length, speed: Speed }
    struct Capsule { position: vector::Position<[f64; 2]>, velocity: vector::Velocity<[f64; 2]>, skin: TemperaturePoint }
}

fn track(range: f64, speed: f64) -> Track {
    Track { range: m!(range), speed: q!({speed} m/s) }
}

fn change(range: f64, speed: f64) -> Change<Track> {
    Change::from_stored([range, speed])
}

fn rate(range: f64, speed: f64) -> Rate<Track> {
    Rate::<Track> { range: q!({range} m/s), speed: q!({speed} m/s^2) }
}

const CAPSULE: Capsule =
    Capsule { position: km!([1.0, 2.0]), velocity: q!([3.0, 4.0] m/s), skin: degC!(0.0) };

#[test]
fn the_stored_numbers_follow_the_fields() {
    let numbers = [1000.0, 2000.0, 3.0, 4.0, 273.15];
    assert_eq!((CAPSULE.stored(), Capsule::LEN, Dual::<Capsule>::LEN), (numbers, 5, 5));
    assert_eq!(Capsule::from_stored(numbers), CAPSULE);
    assert_eq!(rate(1.0, 2.0).stored(), [1.0, 2.0]);
    assert_eq!(Rate::<Track>::from_stored([1.0, 2.0]), rate(1.0, 2.0));
}

#[test]
fn every_field_counts_for_equality() {
    assert_ne!(track(1.0, 2.0), track(0.0, 2.0));
    assert_ne!(track(1.0, 2.0), track(1.0, 0.0));
    assert_ne!(change(1.0, 2.0), change(1.0, 0.0));
}

#[test]
fn a_state_moves_by_a_change() {
    assert_eq!(track(5.0, 7.0) - track(1.0, 2.0), change(4.0, 5.0));
    assert_eq!(track(5.0, 7.0) + change(1.0, 2.0), track(6.0, 9.0));
    assert_eq!(track(5.0, 7.0) - change(1.0, 2.0), track(4.0, 5.0));
    let mut now = track(5.0, 7.0);
    now += change(1.0, 2.0);
    now -= change(10.0, 20.0);
    assert_eq!(now, track(-4.0, -11.0));
}

#[test]
fn a_point_is_counted_from_its_origin() {
    assert_eq!(CAPSULE.above_origin().get(Capsule::skin), K!(273.15));
    assert_eq!(Capsule::from_origin(Change::default()).skin, TemperaturePoint::default());
}

#[test]
fn changes_add_and_scale() {
    let first = change(2.0, 4.0);
    let second = change(10.0, 30.0);
    assert_eq!([first + second, first - second], [change(12.0, 34.0), change(-8.0, -26.0)]);
    assert_eq!([first * 3.0, 3.0 * first], [change(6.0, 12.0); 2]);
    assert_eq!([-first, first / 2.0], [change(-2.0, -4.0), change(1.0, 2.0)]);
    let mut sum = first;
    sum += second;
    sum *= 3.0;
    sum -= first;
    sum /= 2.0;
    assert_eq!(sum, change(17.0, 49.0));
}

#[test]
fn a_change_is_read_and_set_by_field() {
    let change = Change::ZERO
        .with(Capsule::velocity, q!([3.0, 4.0] m/s))
        .with(Capsule::position.y(), m!(2.0))
        .with(Capsule::skin, K!(5.0));
    assert_eq!(change.stored(), [0.0, 2.0, 3.0, 4.0, 5.0]);
    assert_eq!(change.get(Capsule::position), m!([0.0, 2.0]));
    assert_eq!(change.get(Capsule::velocity.x()), q!(3.0 m/s));
    assert_eq!(change.get(Capsule::velocity.at::<1>()), q!(4.0 m/s));
}

#[test]
fn a_dual_has_the_reciprocal_kinds() {
    let gradient = Change::<Dual<Track>>::from_stored([5.0, 7.0]);
    assert_eq!(gradient.get(Track::speed), q!(7.0 s/m));
    assert_eq!((change(2.0, 3.0).dot(gradient), gradient.dot(change(2.0, 3.0))), (31.0, 31.0));
}

#[test]
fn rates_add_and_scale() {
    let first = rate(2.0, 4.0);
    let second = rate(10.0, 30.0);
    assert_eq!([first + second, first - second], [rate(12.0, 34.0), rate(-8.0, -26.0)]);
    assert_eq!([first * 3.0, 3.0 * first], [rate(6.0, 12.0); 2]);
    assert_eq!([-first, first / 2.0], [rate(-2.0, -4.0), rate(1.0, 2.0)]);
    let mut sum = first;
    sum += second;
    sum -= rate(1.0, 1.0);
    assert_eq!(sum, rate(11.0, 33.0));
}

#[test]
fn a_rate_times_a_time_is_a_change() {
    assert_eq!([rate(2.0, 4.0) * min!(1.0), min!(1.0) * rate(2.0, 4.0)], [change(120.0, 240.0); 2]);
}
