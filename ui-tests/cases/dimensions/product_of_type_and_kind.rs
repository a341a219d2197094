// says: is not the kind of a scalar quantity | `kind::Length`
use units_si::{Product, prelude::*};

fn work(_: Product<Force, kind::Length>) {}

fn main() {}
