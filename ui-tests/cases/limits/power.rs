// says: limit | -16 to 16
use units_si::prelude::*;

fn main() {
    let _ = q!(1.0 m^2).powi::<9>();
}
