// says: `Length` cannot be measured in a unit of `Time` | unit of `Mass`
use units_si::prelude::*;

fn main() {
    let _ = m!(1.0).value_in(q!(s));
    let _ = Length::new(1.0, q!(kg));
}
