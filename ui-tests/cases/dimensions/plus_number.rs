// says: Length | needs a unit
use units_si::prelude::*;

fn main() {
    let _ = m!(1.0) + 1.0;
}
