//! The cost of printing a bare `f32`.

#![no_std]
#![no_main]

use core::hint::black_box;

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        cortex_m_semihosting::hprintln!("{} m", black_box(12.5_f32));
    })
}
