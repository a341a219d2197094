// says: `Finance` | `Screen`
mod finance {
    units_si::quantity! {
        pub system Finance: units_si::Si;
        base Money = "money";
    }
}

mod screen {
    units_si::quantity! {
        pub system Screen: units_si::Si;
        base Pixels = "pixels";
    }
}

fn main() {
    let _ = finance::Money::from_stored(1.0) / screen::Pixels::from_stored(1.0);
}
