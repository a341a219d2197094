// says: side by side | `7/4` | `1_852`
use units_si::prelude::*;

units_si::unit! {
    pub mod mine;
    Length {
        rack_unit "RU" = 1 3/4 inch;
        sea_mile "sm" = 1 852 m;
    }
}

fn main() {}
