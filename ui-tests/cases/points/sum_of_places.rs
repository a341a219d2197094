// says: two points do not add | moves by a vector
use units_si::prelude::m;

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
}

fn main() {
    let door = World + m!([1.0, 2.0]);
    let _ = door + door;
}
