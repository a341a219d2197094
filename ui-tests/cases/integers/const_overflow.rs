// says: does not fit
use units_si::prelude::*;

const FAR: Length<i32> = km!(3_000_000);

fn main() {
    let _ = FAR;
}
