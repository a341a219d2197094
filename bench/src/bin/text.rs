//! Times reading and printing, and finds the stack that the deepest texts need.

use std::fmt::{Debug, Write};
use std::hint::black_box;
use std::str::FromStr;
use std::thread;
use units_bench::{Kernel, race};
use units_si::prelude::*;
use units_si::{units, vector};

fn parsing<T: FromStr<Err: Debug>>(text: &str) -> Kernel {
    text.parse::<T>().expect("only a text that is read is timed");
    let text = text.to_owned();
    Box::new(move || _ = black_box(black_box(&text).parse::<T>()))
}

fn printing(print: impl Fn(&mut String, Length) -> std::fmt::Result + 'static) -> Kernel {
    let mut text = String::new();
    Box::new(move || {
        text.clear();
        _ = black_box(print(&mut text, black_box(km!(12.5))));
    })
}

fn grouped<const N: usize>() -> Kernel {
    parsing::<vector::Position<[f64; N]>>(&format!("[{}] m", ["1'000"; N].join(", ")))
}

fn compare(what: &str, whose: &str, kernels: [Kernel; 2], calls: u32) {
    let [ours, other] = race(kernels, calls);
    println!("{what:<44} {:>6.2} × {whose:<12} ({ours:.1} and {other:.1} ns)", ours / other);
}

/// A text that needs more stack ends the benchmark.
fn read_on_a_small_stack() {
    let nested = |inner: &str| format!("1 {}{inner}{}", "(".repeat(16), ")".repeat(16));
    let texts = ["m", "kilomter", "gal (U.S.)", "ft-lb", "Gy/Sv", "kNm2"].map(nested);
    for text in texts.into_iter().chain([format!("1 {}m", "√".repeat(16)), "5 ft 11 in".into()]) {
        let read = move || {
            black_box(text.parse::<Energy<i64>>().map_err(|error| error.to_string())).ok();
            black_box(units_si::REGISTRY.convert(&text, "m")).ok();
        };
        thread::Builder::new().stack_size(32 << 10).spawn(read).unwrap().join().unwrap();
    }
    println!("the deepest texts are read by a thread of 32 KiB");
}

fn main() {
    let (length, speed) = ("12.5 km", "12.5 km/h");
    let kernels = [parsing::<Length>(length), parsing::<uom::si::f64::Length>(length)];
    compare("parsing `12.5 km`", "uom", kernels, 10_000);
    let kernels = [parsing::<Speed>(speed), parsing::<uom::si::f64::Velocity>(speed)];
    compare("parsing `12.5 km/h`", "uom", kernels, 1000);
    let kernels = [parsing::<Speed>("12.5 kilometres per hour"), parsing::<Speed>(speed)];
    compare("parsing `12.5 kilometres per hour`", "`12.5 km/h`", kernels, 1000);
    compare(
        "parsing a vector of 10,000 components",
        "1,000",
        [grouped::<10_000>(), grouped::<1000>()],
        1,
    );
    let auto = printing(|text, length| write!(text, "{}", length.display_auto()));
    let given = printing(|text, length| write!(text, "{}", length.display(units::km)));
    compare("`display_auto`", "`display`", [auto, given], 100);
    read_on_a_small_stack();
}
