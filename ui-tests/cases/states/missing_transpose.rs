// says: by `Matrix<Track, Track>` | rows of `Dual<Track>` | `transpose()`
use units_si::prelude::*;
use units_si::state::{Covariance, Matrix};

units_si::state! {
    struct Track { range: Length, speed: Speed }
}

fn main() {
    let motion = Matrix::<Track, Track>::IDENTITY;
    let _ = motion * Covariance::<Track>::ZERO * motion;
}
