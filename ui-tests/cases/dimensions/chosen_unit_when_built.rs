// says: could leave a fraction | `display` of an integer | a gauge reading does not go with a plain unit
use units_si::{UnitOf, gauge::GaugePressurePoint, prelude::*};

fn main() {
    let unit = UnitOf::<Length>::new(q!(km));
    let _ = Length::new(5_i32, unit);
    let _ = m!(5_i64).display(unit);
    let _ = UnitOf::<GaugePressurePoint>::new(q!(psi));
}
