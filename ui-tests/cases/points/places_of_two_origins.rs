// says: World | Arm | another origin
use units_si::prelude::m;

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Arm: Length;
}

fn main() {
    let _ = (World + m!([1.0, 2.0])) - (Arm + m!([1.0, 2.0]));
}
