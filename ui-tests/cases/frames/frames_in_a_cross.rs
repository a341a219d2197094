// says: Body | World
use units_si::prelude::{N, m};

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

fn main() {
    let _ = m!([1.0, 0.0, 0.0]).in_frame(Body).cross(N!([0.0, 1.0, 0.0]).in_frame(World));
}
