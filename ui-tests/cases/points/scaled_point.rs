// says: point | subtract the origin
use units_si::prelude::*;

fn main() {
    let _ = 2.0 * degC!(20.0);
}
