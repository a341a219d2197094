// says: moves by a vector
use units_si::prelude::m;

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
}

fn main() {
    let _ = World + m!([1.0, 2.0]) + m!(1.0);
}
