// says: a/(b*c)
use units_si::prelude::*;

fn main() {
    let _ = q!(3.0 J/kg*K);
}
