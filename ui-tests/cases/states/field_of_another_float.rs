// says: cannot be a field | `f64`, the float of the first field
use units_si::prelude::*;

units_si::state! {
    struct Track { range: Length, speed: Speed<f32> }
}

fn main() {}
