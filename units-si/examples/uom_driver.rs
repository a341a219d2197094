//! A module of ours above a driver that keeps uom's types:
//! `cargo run --example uom_driver --features uom`.

use units_si::prelude::*;
use units_si::units::degC;

/// A barometer's driver, as another crate would give it.
mod driver {
    use uom::si::f64::{Frequency, Length, Pressure, ThermodynamicTemperature, Time};
    use uom::si::{
        length::meter, pressure::hectopascal, thermodynamic_temperature::degree_celsius,
    };

    /// It stands in for a chip that rises through the standard atmosphere.
    pub struct Barometer {
        period: Time,
        height: Length,
    }

    impl Barometer {
        pub fn new(rate: Frequency) -> Self {
            Self { period: 1.0 / rate, height: Length::new::<meter>(0.0) }
        }

        pub fn measure(&mut self) -> (Pressure, ThermodynamicTemperature) {
            let metres = self.height.get::<meter>();
            self.height += Length::new::<meter>(2.5 * self.period.value);
            (
                Pressure::new::<hectopascal>(1013.25 * (1.0 - 2.255_77e-5 * metres).powf(5.255_88)),
                ThermodynamicTemperature::new::<degree_celsius>(15.0 - 0.0065 * metres),
            )
        }
    }
}

/// The ported module. uom's types end at its edge.
mod variometer {
    use crate::driver::Barometer;
    use units_si::prelude::*;
    use units_si::uom_bridge::{FromUom, IntoUom};

    const DRY_AIR: SpecificGasConstant = q!(287.053 J/(kg*K));
    const GRAVITY: Acceleration = g_n!(1.0);

    pub struct Sample {
        pub air: TemperaturePoint,
        pub climb: Speed,
    }

    pub struct Variometer {
        barometer: Barometer,
        period: Time,
        last: Pressure,
    }

    impl Variometer {
        pub fn new(period: Time) -> Self {
            let mut barometer = Barometer::new(period.recip().into_uom());
            let last = Pressure::from_uom(barometer.measure().0);
            Self { barometer, period, last }
        }

        pub fn sample(&mut self) -> Sample {
            let (pressure, air) = self.barometer.measure();
            let pressure = Pressure::from_uom(pressure);
            let air = TemperaturePoint::from_uom(air);
            // The hypsometric equation.
            let rise: Length = DRY_AIR * air.above_origin() / GRAVITY * (self.last / pressure).ln();
            self.last = pressure;
            Sample { air, climb: rise / self.period }
        }
    }
}

fn main() {
    let mut variometer = variometer::Variometer::new(s!(4.0));
    for _ in 0..3 {
        let sample = variometer.sample();
        println!("{:.2}, climbing at {:.2}", sample.air.display(degC), sample.climb);
        assert!((sample.climb - q!(2.5 m/s)).abs() < q!(1.0 cm/s));
    }
}
