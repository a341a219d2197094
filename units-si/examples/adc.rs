//! Raw counts of a 12-bit ADC to a temperature, with integers alone.

use units_si::units::{cdegC, degF, mV, uV};
use units_si::{ConversionError, InUnit, Rounding};

/// A reference of 2.048 V over 4,096 counts.
const PER_COUNT: InUnit<uV, i32> = InUnit::new(500);

/// The sensor gives 500 mV at 0 °C, and 100 µV more for each hundredth of a degree.
fn temperature(counts: u16) -> InUnit<cdegC, i32> {
    let above_zero = PER_COUNT * i32::from(counts) - InUnit::<mV, i32>::new(500).rescale::<uV>();
    InUnit::new(above_zero.value() / 100)
}

fn main() -> Result<(), ConversionError> {
    let reading = temperature(1430);
    let fahrenheit = reading.try_rescale::<degF, i16>(Rounding::Nearest)?;
    assert_eq!((reading.value(), fahrenheit.value()), (2150, 71));
    println!("{reading} is about {fahrenheit}");
    Ok(())
}
