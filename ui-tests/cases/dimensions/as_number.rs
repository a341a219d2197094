// says: Length
use units_si::prelude::*;

fn main() {
    let _: f64 = m!(1.0);
}
