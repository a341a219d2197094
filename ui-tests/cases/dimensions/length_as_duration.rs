// says: `Duration: TryFrom<Quantity<Length>>`
use {std::time::Duration, units_si::prelude::*};

fn main() {
    let _ = Duration::try_from(m!(1.0_f64));
}
