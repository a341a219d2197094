// says: `Time` | `Length`
use units_si::prelude::*;

units_si::unit! {
    pub mod mine;
    Length {
        foot "ft" = 12 s, prefixes [kilo];
    }
}

fn main() {}
