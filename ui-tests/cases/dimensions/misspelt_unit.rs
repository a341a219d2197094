// says: `kmm`
use units_si::prelude::*;

fn main() {
    let _ = q!(3.0 kmm/h);
}
