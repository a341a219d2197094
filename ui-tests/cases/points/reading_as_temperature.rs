// says: Quantity<Temperature> | Point<AbsoluteZero
use units_si::prelude::*;

fn main() {
    let _air: Temperature = degC!(15.0);
}
