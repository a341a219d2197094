// says: takes 0 arguments
use units_si::prelude::*;

fn growth(rate: Ratio, years: i32) {
    let _ = (rate + 1.0).powi(years);
}

fn main() {}
