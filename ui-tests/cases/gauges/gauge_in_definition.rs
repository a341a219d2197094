// says: a gauge reading does not go with a plain unit
use units_si::{gauge::literals::*, prelude::*};

units_si::unit! {
    pub mod garage;
    Pressure { tyre "tyre" = 30 psig; }
}

fn main() {}
