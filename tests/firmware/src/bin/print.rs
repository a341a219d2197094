//! The cost of printing a length.

#![no_std]
#![no_main]

use core::hint::black_box;
use units_si::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        cortex_m_semihosting::hprintln!("{}", m!(black_box(12.5_f32)));
    })
}
