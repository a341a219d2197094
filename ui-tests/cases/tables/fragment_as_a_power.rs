// says: expected a power
use units_si::prelude::*;

macro_rules! table {
    ($power:expr) => {
        units_si::unit! {
            mod large;
            Length { far "far" = 10^$power m; }
        }
    };
}
table!(2 * 3);

fn main() {}
