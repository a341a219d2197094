// says: did you mean `Length`
units_si::quantity! {
    pub system Mine;
    base Length = "m";
    base Time = "s";
    Speed = Lenght / Time;
    Acceleration = Speed / Time;
}

fn main() {}
