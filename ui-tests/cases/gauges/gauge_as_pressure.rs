// says: mismatched types | Ambient
use units_si::gauge::literals::*;
use units_si::prelude::*;

fn main() {
    let _: Pressure = psig!(30.0);
}
