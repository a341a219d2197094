//! What it costs to carry a car up a mountain pass, with a currency added to the SI.

use money::literals::*;
use units_si::prelude::*;

units_si::quantity! {
    /// The SI, and money.
    pub system Finance: units_si::Si;

    base Money = "EUR";
    Tariff = Money / Energy;
}

units_si::unit! {
    pub mod money for Finance;
    include units_si::units;

    Money {
        euro "EUR" = 1;
        cent "ct" = 1/100 EUR;
    }
}

fn main() {
    let (mass, climb, road): (Mass, Length, Length) = (lb!(4000.0), m!(1800.0), km!(24.0));
    let time: Time = road / q!(45.0 km/h);
    let energy: Energy = mass * q!(9.81 m/s^2) * climb;
    let power: Power = energy / time;
    let tariff: Tariff = q!(32.0 ct/kWh);
    let cost: Money = energy * tariff;
    let summit: TemperaturePoint = degC!(22.0) - q!(6.5 K/km) * climb;

    println!("time    {:.0}", time.display(q!(min)));
    println!("energy  {:.2}", energy.display(q!(kWh)));
    println!("power   {:.1}", power.display_auto());
    println!("cost    {cost:.2}");
    println!("summit  {:.1}", summit.display(q!(degF)));
}
