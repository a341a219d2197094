// says: expected `with` and a number type
mod single {
    units_si::quantity! { pub use units_si::Si as f32; }
}

fn main() {}
