// says: gauge | - Ambient) + ambient
use units_si::{InUnit, gauge::units::psig, units::psi};

fn main() {
    let _ = InUnit::<psi>::new(30.0).rescale::<psig>();
}
