use units_si::prelude::*;

fn main() {
    assert_eq!(m!(1.0) + m!(2.0), m!(3.0));
}
