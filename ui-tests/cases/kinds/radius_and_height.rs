// says: Radius | Height
use units_si::prelude::*;

use units_si::isq;

fn main() {
    let _ = isq::Radius::new(1.0, q!(m)) + isq::Height::new(1.0, q!(m));
}
