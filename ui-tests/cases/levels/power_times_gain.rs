// says: mismatched types | Power
use units_si::levels::literals::*;
use units_si::prelude::*;

fn main() {
    let _: Power = W!(1.0) * dB!(3.0);
}
