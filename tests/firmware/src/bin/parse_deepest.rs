//! The cost of parsing the text with the most brackets that the limits allow.

#![no_std]
#![no_main]

use core::hint::black_box;
use units_si::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        let text = "1 ((((((((((((((((metre))))))))))))))))";
        assert!(black_box(text).parse::<Length<f32>>().is_ok_and(|length| length == m!(1.0)));
    })
}
