// says: in the frame `Body`, and the other has none
use units_si::prelude::Pa;

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

fn main() {
    let _ = Pa!([[1.0; 2]; 2]).in_frame(Body).dot([0.0, 1.0]);
}
