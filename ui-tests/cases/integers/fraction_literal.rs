// says: InUnit
use units_si::prelude::*;

fn main() {
    let _ = cm!(4);
}
