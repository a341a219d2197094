// says: `Length: Unitless`
use units_si::prelude::*;

fn main() {
    let _ = m!(1.5).round();
}
