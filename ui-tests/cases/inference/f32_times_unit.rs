// says: cannot multiply `f32`
use units_si::units::km;

fn main() {
    let _ = 5.0_f32 * km;
}
