// says: `try_div`
use units_si::{InUnit, prelude::*, units::mA};

fn main() {
    let _ = V!(5) / InUnit::<mA, i32>::new(20);
}
