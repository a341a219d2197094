// says: a gauge reading does not go with a plain unit
use units_si::{gauge::literals::*, units::psi};

fn main() {
    println!("{}", psig!(30.0).display(psi));
}
