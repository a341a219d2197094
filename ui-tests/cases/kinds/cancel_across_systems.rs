// says: `Bakery` | `Si`
use units_si::prelude::*;

mod bakery {
    units_si::quantity! {
        pub system Bakery;
        base Loaves = "loaf";
    }
}

fn main() {
    let _: Angle = bakery::Loaves::from_stored(1.0).cancel();
}
