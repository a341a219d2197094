//! A timer, a serial port and a current, in integers alone. `.ci/firmware` checks that it links no
//! float routine.

#![no_std]
#![no_main]

use core::hint::black_box;
use units_firmware::show;
use units_si::prelude::*;
use units_si::units::{V, cdegC, degF, mA, mV, min, ms, ohm, s, uA, us};
use units_si::{InUnit, Rounding};

const CLOCK: Frequency<u32> = MHz!(72);
const DIVISOR: Dimensionless<u32> = CLOCK.const_div(Hz!(115_200));

fn measure() {
    let pulse = InUnit::<us, u32>::new(black_box(1500));
    let ticks: Dimensionless<u32> = pulse.try_mul(CLOCK, Rounding::Exact).unwrap();
    show(format_args!("{ticks} ticks, divisor {DIVISOR}"), "108000 ticks, divisor 625");
    show(format_args!("{}", pulse.display_among((us, ms, s))), "1.5 ms");

    let supply = InUnit::<mV, i32>::new(black_box(3300));
    let load = InUnit::<ohm, i32>::new(black_box(4700));
    let current: InUnit<uA, i32> = supply.try_div(load, Rounding::Nearest).unwrap();
    show(format_args!("{}, {:.2}", supply.display(V), current.display(mA)), "3.3 V, 0.70 mA");

    let board = InUnit::<cdegC, i16>::new(black_box(2150));
    show(format_args!("{}", board.display(degF)), "70.7 °F");
    let uptime = InUnit::<ms, u32>::new(black_box(90_250));
    show(format_args!("{}", uptime.display_mixed((min, s))), "1 min 30.25 s");
}

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(measure)
}
