// says: Power | Voltage | to_quantity
use units_si::levels::literals::*;

fn main() {
    let _ = dBm!(0.0) - dBV!(0.0);
}
