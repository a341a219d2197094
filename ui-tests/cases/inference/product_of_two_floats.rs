// says: names no type | that `*` takes
use units_si::{Product, prelude::*};

fn work(_: Product<Force<f32>, Length>) {}

fn main() {}
