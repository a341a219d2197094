//! Computes and prints, and never parses.

use std::hint::black_box;
use units_si::prelude::*;

fn main() {
    let speed: Speed = km!(black_box(42.0)) / h!(3.0);
    let (warm, dose) = (degC!(black_box(20.0)), Sv!(black_box(2.0)));
    println!("{} {speed:#.1} {warm} {dose:?}", speed.display(q!(km / h)).long());
    println!("{}", speed * kg!(1.0) * mol!(1.0));
}
