// says: SeaLevel | Ground
use units_si::prelude::m;

units_si::quantity! {
    pub system Survey: units_si::Si;
    origin SeaLevel: Length;
    origin Ground: Length;
}

fn main() {
    let _ = (SeaLevel + m!(1.0)) - (Ground + m!(1.0));
}
