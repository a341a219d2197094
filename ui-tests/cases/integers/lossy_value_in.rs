// says: `try_value_in`
use units_si::{prelude::*, units::KiB};

fn main() {
    let _ = B!(1536_u64).value_in(KiB);
}
