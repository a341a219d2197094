//! Quantities that share a dimension but must not mix, angles, and points on a scale.
use units_si::prelude::*;
use units_si::units::{degC, degF, delta_degF};
use units_si::{AbsoluteZero, Point, isq};

mod survey {
    units_si::quantity! {
        pub system Survey: units_si::Si;

        kind Chainage: Length;
        origin SeaLevel: Length;
    }
}

fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-12 * b.abs().max(1.0)
}

#[test]
fn runs() {
    // A kind survives multiplication and division.
    let rate: DoseEquivalentRate = uSv!(2.0) / h!(1.0);
    let dose: DoseEquivalent = rate * h!(8.0);
    assert!(close(dose.value_in(q!(uSv)), 16.0));
    let doubled: Activity = 2.0 * Bq!(37.0);
    assert_eq!(doubled.to_string(), "74 Bq");

    // Crossing between kinds is explicit. A compound unit fits either.
    let torque: Torque = (N!(10.0) * m!(0.5)).cast();
    assert_eq!(torque, Torque::new(5.0, q!(N * m)));

    // Narrower kinds are there for those who want them.
    let height: isq::Height = isq::Height::new(3.0, q!(m));
    let chainage: survey::Chainage = m!(4.0).cast();
    let total: Length = height.widen() + chainage.widen();
    let area: Area = height * chainage;
    assert_eq!((total, area), (m!(7.0), q!(12.0 m^2)));

    // The radian is a base, so turns per minute are not hertz.
    let shaft: AngularVelocity = rpm!(60.0);
    let power: Power = (torque * shaft).without_angle();
    let turns: Frequency = shaft / rev!(1.0);
    assert!(close(power.value_in(q!(W)), 5.0 * std::f64::consts::TAU));
    assert!(close(turns.value_in(q!(Hz)), 1.0));
    assert!(close(deg!(30.0).sin(), 0.5));
    assert!(close(Angle::atan2(m!(1.0), m!(1.0)).value_in(q!(deg)), 45.0));

    // A reading is a point; the difference of two is a quantity.
    let morning: TemperaturePoint = degC!(5.0);
    let rise: Temperature = degC!(10.0) - morning;
    assert!(close(rise.value_in(delta_degF), 9.0));
    assert!(close((morning + K!(15.0)).value_in(degF), 68.0));
    assert!(close((morning - AbsoluteZero).value_in(q!(K)), 278.15));
    assert_eq!(degF!(32.0).value_in(degC), 0.0);
    assert_eq!(degF!(212.0).display(degC).to_string(), "100 °C");
    let mean = TemperaturePoint::mean([morning, degC!(15.0)]).unwrap();
    assert!(close(mean.value_in(degC), 10.0));

    let summit: Point<survey::SeaLevel> = survey::SeaLevel + m!(4806.0);
    assert_eq!(summit - m!(6.0) - survey::SeaLevel, km!(4.8));
}
