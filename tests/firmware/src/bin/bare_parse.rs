//! The cost of parsing a bare `f32`.

#![no_std]
#![no_main]

use core::hint::black_box;

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        assert!(black_box("12.5").parse::<f32>().is_ok_and(|number| number == 12.5));
    })
}
