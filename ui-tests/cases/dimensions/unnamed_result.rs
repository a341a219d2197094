// says: Force | Pow
use units_si::prelude::*;

fn main() {
    let _: Force = m!(1.0) * kg!(1.0).sqrt();
}
