// says: `Length` is not an angle
use units_si::prelude::*;

fn main() {
    let _ = m!(1.0).sin();
}
