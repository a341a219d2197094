// says: gauge | - Ambient) + ambient
use units_si::gauge::literals::*;
use units_si::units::psi;

fn main() {
    let _ = psig!(30.0).value_in(psi);
}
