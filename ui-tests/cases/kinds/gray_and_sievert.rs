// says: AbsorbedDose | DoseEquivalent
use units_si::prelude::*;

fn main() {
    let _ = Gy!(1.0) + Sv!(1.0);
}
