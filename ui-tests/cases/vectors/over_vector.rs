// says: dot | cross
use units_si::prelude::*;

fn main() {
    let _ = J!(1.0) / m!([1.0, 0.0, 0.0]);
}
