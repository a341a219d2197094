// says: dot | cross
units_si::quantity! {
    pub system Mine;
    base Length = "m";
    base Time = "s";
    vector Force: Length;
    Velocity = Force / Time;
    Power = Force * Velocity;
}

fn main() {}
