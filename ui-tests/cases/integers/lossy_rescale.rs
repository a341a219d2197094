// says: try_rescale
use units_si::InUnit;
use units_si::units::{m, mm};

fn main() {
    let _ = InUnit::<mm, i32>::new(1).rescale::<m>();
}
