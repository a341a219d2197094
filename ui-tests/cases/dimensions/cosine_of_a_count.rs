// says: is not an angle | `rad!(1.0)` | `rev!(1.0)`
use units_si::prelude::*;

fn main() {
    let _ = (Hz!(50.0) * ms!(5.0)).cos();
}
