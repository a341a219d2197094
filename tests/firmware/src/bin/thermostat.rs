//! A thermostat: it reads its setting from text, computes in integers and in `f32`, and prints.

#![no_std]
#![no_main]

use core::hint::black_box;
use units_firmware::show;
use units_si::prelude::*;
use units_si::units::{cdegC, degC, mA, mV, min, s};
use units_si::{InUnit, ParseErrorKind};

fn control() {
    let setting: InUnit<cdegC, i16> = black_box("140 °F").parse().unwrap();
    assert_eq!(setting, InUnit::<cdegC, i16>::new(6000));
    let too_hot = black_box("400 °C").parse::<InUnit<cdegC, i16>>().unwrap_err();
    assert_eq!(too_hot.kind(), ParseErrorKind::OutOfRange);

    // The sensors give whole counts.
    let water = InUnit::<cdegC, i16>::new(black_box(2000));
    let supply = InUnit::<mV, u16>::new(black_box(24_000));
    let current = InUnit::<mA, u16>::new(black_box(5000));

    let target: TemperaturePoint<f32> = setting.to_point();
    let rise = target - water.to_point();
    let heat = q!(4180.0 J/(kg K)) * g!(250.0_f32) * rise;
    let power = supply.to_quantity::<f32>() * current.to_quantity::<f32>();
    let time = heat / power;

    // 41,800 J at 120 W.
    show(format_args!("to {:.1}", target.display(degC)), "to 60.0 °C");
    show(format_args!("at {power:.0}"), "at 120 W");
    show(format_args!("in {:.0}", time.display_mixed((min, s))), "in 5 min 48 s");
}

#[cortex_m_rt::entry]
fn main() -> ! {
    units_firmware::run(control)
}
