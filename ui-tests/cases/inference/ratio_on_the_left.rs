// says: type annotations needed
use units_si::prelude::*;

fn main() {
    let _half: Mass = q!(0.5) * kg!(2.0);
}
