// says: limit | 1/12
use units_si::prelude::*;

fn main() {
    let _ = m!(1.0).sqrt().sqrt().sqrt();
}
