// says: gauge | - Ambient) + ambient
use units_si::{InUnit, gauge::units::psig, units::psi};

fn main() {
    let _ = InUnit::<psig>::new(30.0).rescale::<psi>();
}
