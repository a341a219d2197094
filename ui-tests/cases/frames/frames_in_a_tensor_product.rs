// says: cannot mix the frames `Body` and `World`
use units_si::prelude::{Pa, m};

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

fn main() {
    let _ = Pa!([[1.0; 2]; 2]).in_frame(Body).dot(m!([0.0, 1.0]).in_frame(World));
}
