// says: a field has `cfg(any())`
use units_si::prelude::*;

units_si::state! {
    struct Track { range: Length, #[cfg(any())] speed: Speed }
}

fn main() {}
