// says: `f64` cannot be a field | `Ratio`
use units_si::prelude::*;

units_si::state! {
    struct Track { quality: f64, range: Length }
}

fn main() {}
