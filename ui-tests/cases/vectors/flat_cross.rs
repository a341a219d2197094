// says: dimension 3
use units_si::prelude::*;

fn main() {
    let _ = m!([1.0, 0.0]).cross(N!([0.0, 1.0]));
}
