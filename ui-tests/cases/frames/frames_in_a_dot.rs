// says: Body | World
use units_si::prelude::{N, m};

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

fn main() {
    let _ = N!([1.0, 0.0]).in_frame(Body).dot(m!([0.0, 1.0]).in_frame(World));
}
