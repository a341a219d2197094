// says: type annotations needed
use units_si::prelude::*;

fn main() {
    let half = 0.5 * kg!(2.0);
    let _ = half.abs();
}
