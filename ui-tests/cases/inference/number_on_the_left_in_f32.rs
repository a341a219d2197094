// says: f32 | f64
use units_si::prelude::*;

fn main() {
    let _half: Mass<f32> = 0.5 * kg!(2.0);
}
