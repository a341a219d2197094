//! What the programs share: a way to end, a check of what they print, and the measure of their stack.

#![no_std]

use core::fmt::{self, Write};
use cortex_m_semihosting::{debug, hprintln};

/// What `cortex-m-rt` fills the stack with at reset.
const PAINT: u32 = 0xCCCC_CCCC;

/// It prints nothing, since the messages would count as the library's flash.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

/// Takes only the text that is expected.
struct Expected(&'static str);

impl Write for Expected {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

/// Prints a line, and ends the program unless it is the one expected.
pub fn show(line: fmt::Arguments<'_>, expected: &'static str) {
    hprintln!("{}", line);
    let mut rest = Expected(expected);
    assert!(rest.write_fmt(line).is_ok() && rest.0.is_empty(), "expected {expected}");
}

/// Runs `program`, prints the most stack that it took, and ends.
pub fn run(program: fn()) -> ! {
    let top = cortex_m::register::msp::read() as usize;
    core::hint::black_box(program)();
    let mut deepest = cortex_m_rt::heap_start();
    // SAFETY: the words from the end of the statics up to the stack pointer are RAM that was filled
    // at reset, and no reference to them is alive.
    while deepest.addr() < top && unsafe { deepest.read_volatile() } == PAINT {
        deepest = deepest.wrapping_add(1);
    }
    assert!(
        deepest != cortex_m_rt::heap_start() && deepest.addr() < top,
        "the stack is not measured"
    );
    hprintln!("{} bytes of stack", top - deepest.addr());
    exit(debug::EXIT_SUCCESS)
}
