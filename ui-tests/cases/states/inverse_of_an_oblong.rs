// says: only a square matrix has an inverse
use units_si::prelude::*;
use units_si::state::Matrix;

units_si::state! {
    struct Track { range: Length, speed: Speed }
}

units_si::state! { struct Echo { range: Length } }

fn main() {
    let _ = Matrix::<Echo, Track>::ZERO.inverse();
}
