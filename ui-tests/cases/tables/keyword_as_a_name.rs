// says: `box` is a keyword: write `box_`
use units_si::prelude::*;

units_si::unit! {
    mod packing;
    Mass { box "bx" = 2 kg; }
}

fn main() {}
