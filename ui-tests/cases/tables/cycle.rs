// says: A -> B -> A
units_si::quantity! {
    pub system Mine;
    base Length = "m";
    base Time = "s";
    A = B;
    B = A;
}

fn main() {}
