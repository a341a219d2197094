//! What people write in their first week.
use std::time::Duration;
use units_si::prelude::*;
use units_si::units::{B, KiB, MiB, mV, ohm, uA, us};
use units_si::{InUnit, Product, Quotient, Rounding};

/// The type of a product or a quotient can be named from the quantities themselves.
struct Controller {
    gain: Quotient<Force, Speed>,
    integral: Product<Speed, Time>,
}

const CLOCK: Frequency<u32> = MHz!(72);
const DIVISOR: Dimensionless<u32> = CLOCK.const_div(Hz!(115_200));

#[test]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let controller = Controller { gain: N!(10.0) / q!(2.0 m/s), integral: m!(0.5) };
    assert_eq!(controller.gain * controller.integral / s!(1.0), N!(2.5));

    // A ratio rounds to a bare number, and a float with no unit is a ratio.
    let step: Time = ms!(30.0);
    assert_eq!((s!(1.0) / step).ceil() as usize, 34);
    let charge: Ratio = percent!(120.0);
    assert_eq!(charge.clamp(q!(0.0), q!(1.0)), percent!(100.0));

    // A step is as good as a unit to round to.
    assert!(mm!(12.37).round_to(mm!(0.05)).is_close(mm!(12.35)));

    // A `Duration` is a time.
    let speed: Speed<f32> = q!(3.0 m/s);
    assert_eq!(speed * Duration::from_millis(500), m!(1.5));
    let rate: InformationRate = MB!(1.0) / Duration::from_millis(250);
    assert_eq!(rate, q!(4.0 MB/s));

    // Integers print in any unit, with no float between.
    let size: Information<u64> = B!(3_145_728);
    assert_eq!(size.display(B).to_string(), "3145728 B");
    assert_eq!(size.display_among((B, KiB, MiB)).to_string(), "3 MiB");
    assert_eq!(B!(1536_u64).display(KiB).to_string(), "1.5 KiB");
    assert_eq!(B!(1536_u64).display_mixed((KiB, B)).to_string(), "1 KiB 512 B");
    assert_eq!(size.try_value_in(KiB, Rounding::Exact)?, 3072);

    // A product or a quotient of integers is worked out wide, and rounded once, into the type that is wanted.
    let (supply, load) = (InUnit::<mV, i32>::new(3300), InUnit::<ohm, i32>::new(4700));
    let current: InUnit<uA, i32> = supply.try_div(load, Rounding::Nearest)?;
    assert_eq!(current.value(), 702);
    let ticks: Dimensionless<u32> = InUnit::<us, u32>::new(1500).try_mul(CLOCK, Rounding::Exact)?;
    assert_eq!((ticks.stored(), DIVISOR.stored()), (108_000, 625));
    Ok(())
}
