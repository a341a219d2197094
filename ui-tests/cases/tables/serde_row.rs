// says: expected `serde stored;`
units_si::quantity! {
    pub system Lab;
    serde bare;
    base Mass = "Da";
}

fn main() {}
