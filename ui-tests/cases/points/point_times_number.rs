// says: cannot be multiplied | above_origin
use units_si::prelude::*;

fn main() {
    let _ = degC!(20.0) * 2.0;
}
