// says: `Frequency` cannot be measured | `rev!(1.0)`
use units_si::prelude::*;

fn main() {
    let _ = Hz!(50.0).value_in(q!(rpm));
}
