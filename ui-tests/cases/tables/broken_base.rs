// says: double quotes
units_si::quantity! {
    pub system Mine;
    base Length = m;
    base Time = "s";
    Speed = "m/s";
    Pace = [-1, 1];
    Area = Length^2;
}

fn main() {}
