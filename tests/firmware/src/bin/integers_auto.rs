//! The cost of a fitting prefix for an integer, which brings the SI's table in, but no float routine.

#![no_std]
#![no_main]

use core::hint::black_box;
use units_si::{InUnit, units::uA};

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        let current = InUnit::<uA, i32>::new(black_box(20_500));
        units_firmware::show(format_args!("{}", current.display_auto()), "20.5 mA");
    })
}
