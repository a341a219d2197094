// says: has no component 'z'
use units_si::prelude::*;

fn main() {
    let _ = m!([1.0, 2.0]).z();
}
