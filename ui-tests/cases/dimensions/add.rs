// says: Length | Time
use units_si::prelude::*;

fn main() {
    let _ = m!(1.0) + s!(1.0);
}
