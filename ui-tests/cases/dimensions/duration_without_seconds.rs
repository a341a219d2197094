// says: marks its `seconds`
units_si::quantity! { pub system Bakery; base Loaves = "loaf"; }

fn main() {
    let _ = Loaves::from_stored(3.0) / std::time::Duration::from_secs(60);
}
