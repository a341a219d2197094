// says: must be a whole number of the next
use units_si::{prelude::*, units};

fn main() {
    let _ = m!(1.0).display_mixed((units::inch, units::ft));
}
