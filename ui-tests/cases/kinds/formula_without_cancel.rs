// says: cannot add or subtract | `cancel()`
use units_si::{Kind, Quantity, Quotient, prelude::*};

fn step<K: Kind>(y: Quantity<K>, rate: Quantity<Quotient<K, kind::Time>>) -> Quantity<K> {
    y + rate * s!(1.0)
}

fn main() {}
