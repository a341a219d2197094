//! A wheel and a thermometer in fixed point. `.ci/firmware` checks that it links no float routine.

#![no_std]
#![no_main]

use core::hint::black_box;
use fixed::types::{I8F8, I16F16};
use units_firmware::show;
use units_si::InUnit;
use units_si::prelude::*;
use units_si::units::{degC, degF, h, km};

fn measure() {
    let radius = inch!(black_box(const { I16F16::lit("13") }));
    let turning = rpm!(black_box(const { I16F16::lit("300") }));
    let speed: Speed<I16F16> = (turning * radius).without_angle();
    show(format_args!("{:.1}", speed.display(km / h)), "37.3 km/h");

    let body = InUnit::<degC, _>::new(black_box(const { I8F8::lit("37.5") }));
    show(format_args!("{}", body.rescale::<degF>()), "99.5 °F");
    let room = degF!(black_box(const { I16F16::lit("68") }));
    show(format_args!("{room}"), "293.15 K");
}

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(measure)
}
