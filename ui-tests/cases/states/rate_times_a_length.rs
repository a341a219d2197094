// says: cannot multiply the rate | a time or a number
use units_si::prelude::*;
use units_si::state::Rate;

units_si::state! {
    struct Track { range: Length, speed: Speed }
}

fn main() {
    let _ = Rate::<Track> { range: q!(1.0 m/s), speed: q!(1.0 m/s^2) } * m!(1.0);
}
