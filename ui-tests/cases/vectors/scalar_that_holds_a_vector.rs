// says: `vector::Force<Vec3>`
use units_si::prelude::*;

fn accelerate(force: Force<[f64; 3]>, mass: Mass) {
    let _ = force / mass;
}

fn main() {}
