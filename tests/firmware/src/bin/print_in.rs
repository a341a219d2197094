//! The cost of printing a length in another unit.

#![no_std]
#![no_main]

use core::hint::black_box;
use units_si::{prelude::*, units::inch};

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        units_firmware::show(format_args!("{}", ft!(black_box(1.0_f32)).display(inch)), "12 in");
    })
}
