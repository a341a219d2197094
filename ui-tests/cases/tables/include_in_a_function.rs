// says: cannot include one that stands inside a function | out of the function
use units_si::prelude::*;

fn main() {
    units_si::unit! {
        mod racks;
        Length { rack_unit "RU" = 1.75 inch; }
    }
    units_si::unit! {
        mod all;
        include racks;
    }
}
