// says: Length | Time
use units_si::prelude::*;

fn main() {
    let _: Time = m!(1.0).cast();
}
