// says: `cancel` cannot change a dimension | gives Speed, where Length is wanted
use units_si::{Kind, Quantity, Quotient, prelude::*};

fn step<K: Kind>(y: Quantity<K>, rate: Quantity<Quotient<K, kind::Time>>) -> Quantity<K> {
    y + rate.cancel()
}

fn main() {
    let _ = step(m!(1.0), q!(1.0 m/s));
}
