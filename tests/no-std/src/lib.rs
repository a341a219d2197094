//! Builds only if nothing links `std`, whose panic handler would clash, or `alloc`, which would
//! need an allocator.

#![no_std]

use units_si::prelude::*;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}

/// Uses a literal, a root, a sine and the parser.
pub fn fall_time(height: &str, slope: Angle) -> Option<Time> {
    let height: Length = height.parse().ok()?;
    Some((2.0 * height / (q!(9.81 m/s^2) * slope.sin())).sqrt())
}

units_si::quantity! {
    pub system Board: units_si::Si;
    base Counts = "count";
    Gain = Counts / Voltage;
}

units_si::unit! {
    pub mod units for Board;
    include units_si::tables::metric;
    Counts { count "count" = 1, prefixes [kilo]; }
}

/// Parses with a table of its own.
pub fn gain(text: &str) -> Option<Gain> {
    text.parse().ok()
}
