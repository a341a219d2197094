// says: metre
use units_si::units::*;

fn main() {
    let m = 3.0;
}
