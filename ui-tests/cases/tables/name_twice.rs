// says: given twice | first given here
units_si::quantity! {
    pub system Mine;
    base Length = "m";
    base Time = "s";
    Speed = Length / Time;
    Speed = Time / Length;
}

fn main() {}
