// says: is not square
use units_si::{state::Matrix, vector};

units_si::state! {
    struct Rover { place: vector::Position<[f64; 2]>, spin: vector::AngularVelocity }
}

fn main() {
    let _ = Matrix::<Rover, Rover>::ZERO.get(Rover::place, Rover::spin);
}
