//! The unit one, `q!(1)`.

use units_si::prelude::*;
use units_si::unit::Unity;
use units_si::{InUnit, units};

mod plain {
    units_si::quantity! {
        pub system Plain;
        base Size = "z";
    }
}

#[test]
fn it_reads_a_ratio_as_a_bare_number() {
    assert_eq!(percent!(25.0).value_in(q!(1)), 0.25);
}

#[test]
fn it_makes_a_ratio() {
    const SHARE: Ratio = q!(0.25 1);
    assert_eq!([SHARE, Ratio::new(0.25, q!(1))], [percent!(25.0); 2]);
}

#[test]
fn after_a_number_it_prints_as_nothing() {
    let shown = percent!(25.0).display(q!(1));
    assert_eq!(format!("{shown}|{shown:#}|{shown:>6}"), "0.25|0.25|  0.25");
    assert_eq!(shown.long().to_string(), "0.25");
}

#[test]
fn by_itself_it_prints_as_one() {
    let one: Unity<kind::Dimensionless> = q!(1);
    assert_eq!(format!("{one}, {}", one / units::s), "1, 1/s");
}

#[test]
fn it_serves_every_system() {
    let ratio = plain::Size::from_stored(1.0) / plain::Size::from_stored(4.0);
    assert_eq!(ratio.value_in(q!(1)), 0.25);
}

#[test]
fn it_serves_a_narrower_dimensionless_kind() {
    assert_eq!(units_si::isq::Rotation::new(0.25, q!(1)).stored(), 0.25);
}

#[test]
fn a_number_can_be_kept_in_it() {
    let count = InUnit::<Unity<kind::Dimensionless>, i32>::new(3);
    assert_eq!((count.to_string(), count.value_in(units::percent)), ("3".into(), 300));
}
