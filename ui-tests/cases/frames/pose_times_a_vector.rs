// says: cannot move | `pose.rotation() * vector`
use units_si::frame::{Pose, Rotate};
use units_si::prelude::N;

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

pub fn thrust(pose: Pose<Body, World, impl Rotate<Vector = [f64; 2]>>) {
    let _ = pose * N!([1.0, 0.0]).in_frame(Body);
}

fn main() {}
