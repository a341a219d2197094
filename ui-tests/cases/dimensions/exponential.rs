// says: `Time` | value_in
use units_si::prelude::*;

fn main() {
    let _ = s!(2.0).exp();
}
