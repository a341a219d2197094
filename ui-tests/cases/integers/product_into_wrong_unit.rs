// says: the result measures `ElectricCurrent`
use units_si::{InUnit, Rounding, prelude::*, units::mW};

fn main() {
    let _: InUnit<mW, i32> = V!(5).try_div(ohm!(47), Rounding::Nearest).unwrap();
}
