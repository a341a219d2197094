// says: a pose from `units_si::Vector<Body>` | World
use units_si::frame::{Pose, Rotate};

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

pub fn motion<R: Rotate<Vector = [f64; 3]>>(old: Pose<Body, World, R>, new: Pose<Body, World, R>) {
    let _ = old * new;
}

fn main() {}
