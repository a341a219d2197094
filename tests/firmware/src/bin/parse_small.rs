//! The cost of parsing a length with a small system and its table.

#![no_std]
#![no_main]

use core::hint::black_box;
use units::literals::*;

units_si::quantity! {
    pub system Board;
    base Length = "m";
    base Time = "s";
    Speed = Length / Time;
}

units_si::unit! {
    pub mod units for Board;
    Length { metre "m" = 1, prefixes [kilo, milli]; }
    Time { second "s" = 1, prefixes [milli]; }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(|| {
        for text in ["12.5 km", "12 kilometres 500 m", "25 km*s/(2 s)"] {
            assert!(black_box(text).parse::<Length<f32>>().is_ok_and(|length| length == km!(12.5)));
        }
    })
}
