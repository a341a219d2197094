// says: vector | scalar | `vector::Force<Vec3>`
use units_si::prelude::*;

fn main() {
    let _ = Length::new([1.0, 2.0], q!(m));
}
