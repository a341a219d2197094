// says: Torque | Energy | cast()
use units_si::prelude::*;

fn main() {
    let _ = Torque::new(1.0, q!(N*m)) + J!(1.0);
}
