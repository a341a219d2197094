// says: cannot be multiplied | from_power_ratio
use units_si::levels::literals::*;

fn main() {
    let _ = 2.0 * dBm!(20.0);
}
