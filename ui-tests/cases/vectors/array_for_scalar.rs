// says: vector | scalar
use units_si::prelude::*;

fn main() {
    let _ = Length::new([1.0, 2.0], q!(m));
}
