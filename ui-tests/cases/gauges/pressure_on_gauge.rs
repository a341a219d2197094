// says: it reads a point | Ambient + (absolute - ambient)
use units_si::{gauge::units::psig, prelude::*};

fn main() {
    let _ = atm!(1.0).value_in(psig);
}
