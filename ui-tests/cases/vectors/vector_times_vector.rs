// says: dot | cross
use units_si::prelude::*;

fn main() {
    let _ = N!([1.0, 0.0, 0.0]) * q!([1.0, 0.0, 0.0] m/s);
}
