// says: Time | Length
use units_si::prelude::*;
use units_si::state::Matrix;

units_si::state! {
    struct Track { range: Length, speed: Speed }
}

fn main() {
    let step: Length = m!(2.0);
    let _ = Matrix::<Track, Track>::ZERO.with(Track::range, Track::speed, step);
}
