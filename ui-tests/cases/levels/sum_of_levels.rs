// says: two levels do not add | power_sum
use units_si::levels::literals::*;

fn main() {
    let _ = dBm!(0.0) + dBm!(0.0);
}
