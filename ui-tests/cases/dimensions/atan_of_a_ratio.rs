// says: this is an associated function
use units_si::prelude::*;

fn pitch(rise: Length, run: Length) -> Angle {
    (rise / run).atan()
}

fn main() {}
