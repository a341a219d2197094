//! The cost of parsing a length with the whole SI.

#![no_std]
#![no_main]

use core::hint::black_box;
use units_si::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        for text in ["12.5 km", "12 kilometres 500 m", "25 kJ/(2 N)"] {
            assert!(black_box(text).parse::<Length<f32>>().is_ok_and(|length| length == km!(12.5)));
        }
    })
}
