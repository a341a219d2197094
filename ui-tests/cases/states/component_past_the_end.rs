// says: past the last component
units_si::state! {
    struct Rover { place: units_si::vector::Position<[f64; 2]> }
}

fn main() {
    let _ = Rover::place.at::<2>();
}
