//! What meets a quantity besides another quantity, and the names of the results' types.

use crate::support::for_all;
use std::cmp::Ordering::{Equal, Greater, Less};
use std::time::Duration;
use units_si::prelude::*;
use units_si::{InUnit, Kind, Product, Quantity, Quotient, Raised, Reciprocal, units, vector};

mod shifts {
    units_si::quantity! {
        pub system Shifts;
        base Parts = "part";
        base Time = "min", seconds 60;
        Output = Parts / Time;
    }
}

mod wages {
    units_si::quantity! {
        pub system Wages: units_si::Si;
        base Money = "EUR";
        Wage = Money / Time;
    }
}

#[test]
fn a_ratio_rounds_as_its_float_does() {
    for number in [
        2.5,
        -2.5,
        0.499_999_999_999,
        -0.3,
        1e-300,
        7.0,
        7.000_000_000_001,
        -7.75,
        1e300,
        f64::INFINITY,
    ] {
        let ratio = Ratio::from(number);
        let found = [ratio.round(), ratio.floor(), ratio.ceil(), ratio.trunc(), ratio.fract()];
        let bare = [f64::round, f64::floor, f64::ceil, f64::trunc, f64::fract].map(|it| it(number));
        assert_eq!(format!("{found:?}"), format!("{bare:?}"));
    }
}

#[test]
fn a_ratio_that_is_whole_on_paper_rounds_to_itself() {
    for_all(500, -100_000..100_000, |feet| {
        let ratio: Ratio = ft!(f64::from(feet)) / inch!(1.0);
        let inches = f64::from(feet * 12);
        assert_eq!([ratio.floor(), ratio.ceil(), ratio.trunc()], [inches; 3]);
        assert_eq!(ratio.fract(), 0.0);
        let half: Ratio = inch!(inches + 6.0) / ft!(1.0);
        assert_eq!(half.round(), (f64::from(feet) + 0.5).round());
    });
}

#[test]
fn a_trait_of_the_user_still_rounds_a_length() {
    trait ToMillimetres {
        fn round(self) -> Self;
    }
    impl ToMillimetres for Length {
        fn round(self) -> Self {
            self.round_to(units::mm)
        }
    }
    let length: Length = mm!(2.4);
    assert_eq!(length.round(), mm!(2.0));
}

#[test]
fn the_types_of_quantities_have_an_algebra() {
    let energy: Product<Force, Length> = J!(1.0);
    let speed: Quotient<Length<f32>, Time<f32>> = q!(1.0_f32 m/s);
    let area: Raised<Length<i32>, 2> = q!(4 m^2);
    let side: Raised<Area, 1, 2> = m!(2.0);
    let rate: Reciprocal<Time> = Hz!(1.0);
    let nested: Quotient<Product<Force, Length>, Raised<Speed, 2>> = kg!(1.0);
    let push: Product<Mass, vector::Acceleration> = N!([1.0, 0.0, 0.0]);
    let pull: Quotient<vector::Force, Mass> = push / nested;
    assert_eq!(energy * rate * rate / side, pull.magnitude() * kg!(0.5) / s!(1.0) / s!(1.0));
    assert_eq!(speed.stored() * 4.0, area.stored() as f32);
}

#[test]
fn generic_code_names_a_quotient_of_types() {
    fn rate<K: Kind>(change: Quantity<K>) -> Quotient<Quantity<K>, Time> {
        change / s!(2.0)
    }
    assert_eq!(rate(m!(6.0)), q!(3.0 m/s));
}

#[test]
fn a_duration_is_the_time_that_it_converts_to() {
    for_all(200, (0..u64::MAX, -1e6..1e6_f64), |(nanos, number)| {
        let duration = Duration::from_nanos(nanos + 1);
        let speed = Speed::from_stored(number);
        assert_eq!(speed * duration, speed * Time::from(duration));
        let speed = speed.to_float::<f32>();
        assert_eq!(speed / duration, speed / Time::<f32>::from(duration));
    });
}

#[test]
fn a_vector_takes_a_duration() {
    let velocity: vector::Velocity<[f32; 2]> = q!([2.0, -4.0] m/s);
    assert_eq!(velocity * Duration::from_millis(250), m!([0.5, -1.0]));
    assert_eq!(velocity / Duration::from_secs(2), q!([1.0, -2.0] m/s^2));
}

#[test]
fn a_duration_is_counted_in_the_time_of_the_system() {
    let made: shifts::Parts = shifts::Output::from_stored(10.0) * Duration::from_secs(90);
    assert_eq!(made.stored(), 15.0);
    assert_eq!((made / Duration::from_secs(30)).stored(), 30.0);
    let wage: wages::Wage = wages::Money::from_stored(6.0) / Duration::from_secs(3);
    assert_eq!(wage.stored(), 2.0);
}

#[test]
fn an_integer_in_a_unit_compares_exactly_with_a_quantity() {
    for (millivolts, order) in [(2999, Less), (3000, Equal), (3001, Greater), (i32::MIN, Less)] {
        let sample = InUnit::<units::mV, i32>::new(millivolts);
        assert_eq!(sample.compare(V!(3)), Some(order));
        assert_eq!(sample.is_below(V!(3)), order == Less);
        assert_eq!(sample.is_above(V!(3)), order == Greater);
    }
    assert!(InUnit::<units::km, u8>::MAX.is_above(Length::MAX));
}

#[test]
fn a_float_in_a_unit_equals_its_literal() {
    assert_eq!(InUnit::<units::mV>::new(800.0).compare(mV!(800.0)), Some(Equal));
    assert!(InUnit::<units::mV>::new(799.9).is_below(mV!(800.0)));
    assert_eq!(InUnit::<units::mV>::NAN.compare(V!(1.0)), None);
}

/// A second impl of `PartialOrd` for `InUnit` would stop this from building.
#[test]
fn the_right_of_a_comparison_is_inferred_to_be_in_a_unit() {
    let mut last = None;
    let mut before_rises = Vec::new();
    for sample in [3, 5, 4, 6].map(InUnit::<units::mV, i32>::new) {
        match last {
            Some(earlier) if sample > earlier => before_rises.push(earlier.value()),
            _ => {}
        }
        last = Some(sample);
    }
    assert_eq!(before_rises, [3, 4]);
}

#[test]
fn a_number_in_a_unit_multiplies_and_divides_a_quantity() {
    let drop = InUnit::<units::mV>::new(500.0);
    assert_eq!((drop * A!(4.0), A!(4.0) * drop), (W!(2.0), W!(2.0)));
    assert_eq!((drop / A!(4.0), W!(2.0) / drop), (ohm!(0.125), A!(4.0)));
    let step = InUnit::<units::ms>::new(500.0);
    assert_eq!(q!([2.0, 4.0] m/s) * step, m!([1.0, 2.0]));
    assert_eq!(step * q!([2.0, 4.0] m/s), m!([1.0, 2.0]));

    let track = InUnit::<units::km, i32>::new(3);
    assert_eq!((track / s!(100), J!(6000) / track), (q!(30 m/s), N!(2)));
}

#[test]
fn in_generic_code_a_quotient_by_a_kind_is_that_by_its_plain_quantity() {
    fn per_joule<K: Kind>(amount: Quantity<K>) -> Quotient<Quantity<K>, Energy> {
        amount / Nm!(2.0)
    }
    assert_eq!(per_joule(W!(6.0)), Hz!(3.0));
}
