// says: a `Duration` needs floats
use {std::time::Duration, units_si::prelude::*};

fn main() {
    let _ = q!(3_i32 m/s) * Duration::from_millis(500);
}
