// says: Power | Voltage | to_quantity
use units_si::levels::units::{dBV, dBm};

fn main() {
    let _ = dBm!(0.0).value_in(dBV);
}
