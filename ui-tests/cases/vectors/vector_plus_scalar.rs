// says: vector | scalar
use units_si::prelude::*;

fn main() {
    let _ = m!([1.0, 0.0, 0.0]) + m!(1.0);
}
