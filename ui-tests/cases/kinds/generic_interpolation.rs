// says: cannot add or subtract | `cancel()`
use units_si::{Kind, Quantity, prelude::*};

fn height<K: Kind>(x: Quantity<K>, x0: Quantity<K>, x1: Quantity<K>) -> Length {
    m!(1.0) + m!(4.0) * ((x - x0) / (x1 - x0))
}

fn main() {}
