// says: `(a / b).cancel::<kind::Dimensionless>()`
use units_si::{Kind, Quantity};

fn share<K: Kind>(x: Quantity<K>, x0: Quantity<K>, x1: Quantity<K>) -> f64 {
    f64::from((x - x0) / (x1 - x0))
}

fn main() {}
