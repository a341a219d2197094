// says: Activity | Frequency
use units_si::prelude::*;

fn main() {
    let _ = Bq!(1.0) + Hz!(1.0);
}
