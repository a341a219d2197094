// says: point | delta_degC
use units_si::prelude::*;

fn main() {
    let _ = degC!(20.0) + degC!(5.0);
}
