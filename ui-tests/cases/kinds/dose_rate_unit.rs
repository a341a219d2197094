// says: DoseEquivalentRate | AbsorbedDoseRate
use units_si::prelude::*;

fn main() {
    let _ = q!(2.0 Sv/h).value_in(q!(Gy/h));
}
