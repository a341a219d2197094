//! Decibels and gauge pressure. Both are declared with the macros, as a user's own would be.
use units_si::Level;
use units_si::gauge::{Ambient, GaugePressurePoint, literals::*};
use units_si::levels::units::{Np, dB_SPL, dBV, dBW, dBm};
use units_si::levels::{self, Gain, GainPerLength, literals::*};
use units_si::prelude::*;

units_si::unit! {
    pub mod lab in crate::programs::levels;
    // The number is -1 × log10 of the quantity over its reference. The SI's own rows read
    // `decibel_milliwatt "dBm" = 1 mW, level 10 log10 in dB;`, which also names the unit of a difference.
    MolarConcentration { acidity "pH" as acidity = 1 mol/L, level -1 log10; }
}

#[test]
fn main() {
    // A gain is a quantity, and a level is to it as a point is to a length.
    let sent: Level<dBm> = dBm!(20.0);
    let fibre: GainPerLength = q!(0.25 dB/km);
    let loss: Gain = fibre * km!(80.0);
    let received = sent - loss + dB!(3.0);
    assert_eq!(format!("{received:.1}"), "3.0 dBm");
    assert_eq!(format!("{:.1}", sent - received), "17.0 dB");
    assert_eq!(sent.value_in(dBW), -10.0);

    assert_eq!(format!("{:.3}", sent.to_quantity()), "0.100 W");
    assert_eq!(format!("{:.1}", Level::<dB_SPL>::from_quantity(Pa!(2.0))), "100.0 dB SPL");
    assert_eq!(format!("{:.1}", Level::<dBV>::from_quantity(V!(10.0))), "20.0 dBV");

    // Which ratio is meant is never guessed.
    assert_eq!(format!("{:.1}", dB!(20.0_f64).power_ratio()), "100.0");
    assert_eq!(format!("{:.1}", dB!(20.0_f64).amplitude_ratio()), "10.0");
    assert_eq!(format!("{:.3}", Gain::new(1.0, Np)), "8.686 dB");

    // Levels do not add; the powers of unrelated sources do.
    let both = Level::power_sum([dBm!(0.0), dBm!(0.0)]).unwrap();
    assert_eq!(format!("{both:.2}"), "3.01 dBm");

    assert_eq!("-40 dBW".parse(), Ok(dBm!(-10.0)));
    assert_eq!(format!("{:.3}", "30 dBm".parse::<Power>().unwrap()), "1.000 W");
    assert!((levels::REGISTRY.convert("1 W", "dBm").unwrap() - 30.0).abs() < 1e-12);
    assert!(levels::REGISTRY.convert("3 dB", "%").is_err());
    assert!(levels::REGISTRY.parse("10 dBm/m").is_err());

    let water = Level::<lab::acidity>::from_quantity(q!(1e-7 mol/L));
    assert_eq!(format!("{:.1}", water.value()), "7.0");

    // A gauge reads from the pressure around it, which only the user knows.
    let tyre: GaugePressurePoint = barg!(2.0);
    assert_eq!((tyre - Ambient) + kPa!(100.0), kPa!(300.0));
    assert_eq!("200 kPa(g)".parse(), Ok(tyre));
    assert_eq!(tyre.to_string(), "200000 Pa(g)");
    assert!("2 bar".parse::<GaugePressurePoint>().is_err());
    assert!(units_si::REGISTRY.convert("30 psig", "psi").is_err());
    assert!(units_si::REGISTRY.convert("1 atm", "psig").is_err());
    assert!("30 psig".parse::<Pressure>().unwrap_err().to_string().contains("gauge"));
}
