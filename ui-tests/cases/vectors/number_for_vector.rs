// says: vector | scalar | OneAxis
use units_si::prelude::*;

fn main() {
    let _ = units_si::vector::Force::new(1.0, q!(N));
}
