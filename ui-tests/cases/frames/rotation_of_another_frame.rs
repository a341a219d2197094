// says: a rotation from `units_si::Vector<Body>` | InFrame<units_si::Vector<World>
use units_si::frame::{Rotate, Rotation};
use units_si::prelude::N;

units_si::quantity! {
    pub system Scene: units_si::Si;
    origin vector World: Length;
    origin vector Body: Length;
}

pub fn weight(attitude: Rotation<Body, World, impl Rotate<Vector = [f64; 2]>>) {
    let _ = attitude * N!([0.0, -9.8]).in_frame(World);
}

fn main() {}
