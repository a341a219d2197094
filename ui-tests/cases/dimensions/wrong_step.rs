// says: neither a unit nor a step | of the same type | cannot be measured in a unit of `Mass` | with no number, is a unit
use units_si::prelude::*;

fn main() {
    let _ = mm!(12.37).round_to(s!(0.05));
    let _ = mm!(12.37).floor_to(q!(kg));
    let _ = mm!(12.37).value_in(mm!(1.0));
}
