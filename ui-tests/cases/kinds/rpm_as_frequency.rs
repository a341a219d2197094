// says: Frequency | AngularVelocity
use units_si::prelude::*;

fn main() {
    let _: Frequency = rpm!(60.0);
}
