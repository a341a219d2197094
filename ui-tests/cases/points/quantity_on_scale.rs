// says: point | delta_degC
use units_si::prelude::*;

fn main() {
    let _ = K!(300.0).value_in(q!(degC));
}
