// says: cannot be mixed | `Bakery` | `Si`
use bakery::units::literals::*;
use units_si::prelude::*;

mod bakery {
    units_si::quantity! {
        pub system Bakery;
        base Loaves = "loaf";
    }
    units_si::unit! {
        pub mod units;
        Loaves { loaf "loaf" = 1; }
    }
}

fn main() {
    let _ = q!(1.0 loaf/m);
}
