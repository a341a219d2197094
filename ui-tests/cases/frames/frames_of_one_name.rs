// says: cannot mix the frame `Body` of the module | ::other`
use units_si::prelude::{Pa, m};

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

mod other {
    units_si::quantity! { pub system Other: units_si::Si; origin vector Body: Length; }
}

fn main() {
    let _ = Pa!([[1.0]]).in_frame(Body).dot(m!([1.0]).in_frame(other::Body));
}
