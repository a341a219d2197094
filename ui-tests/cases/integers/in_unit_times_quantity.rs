// says: `try_mul`
use units_si::{InUnit, prelude::*, units::mV};

fn main() {
    let _ = InUnit::<mV, i32>::new(3300) * A!(2);
}
