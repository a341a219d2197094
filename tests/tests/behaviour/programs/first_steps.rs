//! The prebuilt SI: literals, arithmetic, conversion and printing.
use units_si::prelude::*;
use units_si::units::{cm, h, km, oz};
use units_si::{Kind, Quantity, Quotient};

const MARATHON: Length = km!(42.195);
const GRAVITY: Acceleration = q!(9.81 m/s^2);

/// Generic code needs no bound but `Kind`.
fn slope<Y: Kind, X: Kind>(rise: Quantity<Y>, run: Quantity<X>) -> Quantity<Quotient<Y, X>> {
    rise / run
}

#[test]
fn runs() {
    // Four spellings of one value.
    let walk: Length = km!(5.0);
    assert_eq!(walk, 5.0 * km);
    assert_eq!(walk, Length::new(5.0, km));
    assert_eq!(walk, q!(5000.0m));

    // A quantity is its number and nothing else. The number type is inferred.
    let step: Length<f32> = m!(0.75);
    assert_eq!(size_of_val(&step), 4);
    assert_eq!(size_of::<Length>(), 8);
    assert_eq!(Length::<f64>::default(), Length::ZERO);
    assert_eq!(m!(1.0), Length::<f64>::ONE);

    // Products come out under their names, by whatever road.
    let pace: Speed = slope(MARATHON, h!(3.0));
    let energy: Energy = 0.5 * kg!(70.0) * pace.powi::<2>();
    let height: Length = energy / (kg!(70.0) * GRAVITY);
    let fall: Time = (2.0 * height / GRAVITY).sqrt();
    let rate: Frequency = 1.0 / fall;
    assert!(rate > Hz!(2.0));
    assert!((pace.value_in(km / h) - 14.065).abs() < 1e-12);
    assert_eq!(pace.value_in(q!(km / h)), pace.value_in(km / h));

    // Exponents may be fractions.
    let noise = V!(4.0) / Hz!(4.0).sqrt();
    let back: Voltage = noise * Hz!(9.0).sqrt();
    assert_eq!(back, V!(6.0));

    // Factors are exact, and a conversion rounds once.
    assert_eq!(lb!(1.0).value_in(oz), 16.0);
    assert_eq!(mm!(9.0), m!(0.009));

    // A ratio of like quantities is a number.
    let (short, long): (Length, Length) = (m!(2.0), m!(3.0));
    assert_eq!(f64::from(long / short), 1.5);
    assert_eq!(f64::from(1.0 + long / short), 2.5);

    assert_eq!((short + long).to_string(), "5 m");
    assert_eq!((short * long).to_string(), "6 m^2");
    assert_eq!(format!("{:.2}", short / long), "0.67");
    assert_eq!(cm!(4.0).to_string(), "0.04 m");
    assert_eq!(cm!(4.0).display(cm).to_string(), "4 cm");
    assert_eq!(GRAVITY.to_string(), "9.81 m/s^2");
    assert_eq!((kg!(2.0) * GRAVITY).to_string(), "19.62 N");
    assert_eq!(format!("{:>12.1}", pace.display(km / h)), "   14.1 km/h");
}
