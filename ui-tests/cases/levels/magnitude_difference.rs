// says: has no gains | value()
use units_si::levels::literals::*;

fn main() {
    let _ = ABmag!(20.0) - ABmag!(15.0);
}
