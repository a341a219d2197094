// says: expected `Quantity<Force>`, found `Quantity<Momentum>`
use units_si::prelude::*;

fn main() {
    let (mass, speed): (Mass, Speed) = (kg!(2.0), q!(3.0 m/s));
    let _force: Force = mass * speed;
}
