// says: offset
use units_si::prelude::*;

units_si::unit! {
    pub mod mine;
    Temperature {
        reaumur "Re" = 5/4 K, zero AbsoluteZero + 273.15 K, prefixes si;
    }
}

fn main() {}
