// says: one -> two -> one
use units_si::prelude::*;

units_si::unit! {
    pub mod mine;
    Length {
        one "one" = 2 two;
        two "two" = 3 one;
    }
}

fn main() {}
