// says: Body | World
use units_si::prelude::N;

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

fn main() {
    let _ = N!([1.0, 0.0]).in_frame(Body) + N!([0.0, 1.0]).in_frame(World);
}
