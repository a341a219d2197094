// says: symbol `ell` is given twice | Rust name `ell` | first given here
use units_si::prelude::*;

units_si::unit! {
    pub mod mine;
    Length {
        english_ell "ell" = 45 inch;
        flemish_ell "ell" = 27 inch;
        scots_ell "sell" as ell = 37 inch;
    }
}

fn main() {}
