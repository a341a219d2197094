// says: f32 | same number type
use units_si::prelude::*;

fn main() {
    let _ = m!(1.0_f32) / s!(1.0_f64);
}
