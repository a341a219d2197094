//! Converts more metres than an `i32` holds.

use units_si::prelude::*;

fn main() {
    println!("{}", km!(std::hint::black_box(3_000_000_i32)));
}
