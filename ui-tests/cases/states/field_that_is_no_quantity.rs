// says: `String` cannot be a field
use units_si::prelude::*;

units_si::state! {
    struct Track { range: Length, name: String }
}

fn main() {}
