// says: does not fit its integer type
use units_si::prelude::*;

const TOTAL: Length<u8> = m!(200).const_add(m!(100));

fn main() {}
