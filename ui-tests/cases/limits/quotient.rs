// says: limit | -16 to 16
use units_si::prelude::*;

fn main() {
    let _ = m!(1.0).powi::<-16>() / m!(1.0);
}
