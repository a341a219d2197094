//! Parses, and so carries the registry.

fn main() {
    let length = std::hint::black_box("1 km").parse::<units_si::prelude::Length>();
    println!("{length:?}");
}
