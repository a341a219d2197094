// says: factor cannot be zero | factor cannot be negative | factor is past the limit
use units_si::prelude::*;

units_si::unit! {
    pub mod mine;
    Length {
        nought "no" = 0 m;
        backward "bw" = -1 m;
        huge "hu" = 1e400 m;
    }
}

fn main() {}
