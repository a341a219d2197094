//! Times reading, and finds the stack that the deepest texts need.

use std::fmt::Debug;
use std::hint::black_box;
use std::str::FromStr;
use std::thread;
use units_bench::random::Random;
use units_bench::{Kernel, race, race_for, with_shared_quantities};
use units_si::prelude::*;
use units_si::{InUnit, units, vector};
use uom::si::{f32 as narrow, f64 as wide};

/// How many numbers a row has.
const COUNT: usize = 1000;

/// Such as `68.3`.
fn short_numbers() -> Vec<String> {
    let mut random = Random(1);
    (0..COUNT).map(|_| format!("{}.{}", 1 + random.below(999), random.below(10))).collect()
}

/// Such as `68.300000000000011`.
fn long_numbers() -> Vec<String> {
    let mut random = Random(2);
    let mut number = || {
        let digits = (10_usize.pow(16) + random.below(9 * 10_usize.pow(16))).to_string();
        let (whole, places) = digits.split_at(1 + random.below(3));
        format!("{whole}.{places}")
    };
    (0..COUNT).map(|_| number()).collect()
}

fn parsing_each<T: FromStr<Err: Debug>>(texts: Vec<String>) -> Kernel {
    for text in &texts {
        text.parse::<T>().expect("only a text that is read is timed");
    }
    Box::new(move || texts.iter().for_each(|text| _ = black_box(black_box(text).parse::<T>())))
}

fn parsing<T: FromStr<Err: Debug>>(numbers: &[String], after: &str) -> Kernel {
    parsing_each::<T>(numbers.iter().map(|number| format!("{number}{after}")).collect())
}

fn compare(what: &str, whose: &str, kernels: [Kernel; 2]) {
    let [ours, other] = race(kernels, 1).map(|time| time / COUNT as f64);
    println!("{what:<44} {:>6.2} × {whose:<12} ({ours:.1} and {other:.1} ns)", ours / other);
}

/// One unit, with short and long numbers in both floats. uom needs a space before every unit.
macro_rules! rows {
    ($($ours:ident $theirs:ident $unit:literal,)*) => {$(
        let spaced = format!(" {}", $unit.trim());
        for (digits, numbers) in [("short", short_numbers()), ("17 digits", long_numbers())] {
            let what = |float| format!("reading `{}`, {digits}, {float}", $unit.trim());
            let ours = parsing::<$ours<f64>>(&numbers, $unit);
            compare(&what("f64"), "uom", [ours, parsing::<wide::$theirs>(&numbers, &spaced)]);
            let ours = parsing::<$ours<f32>>(&numbers, $unit);
            compare(&what("f32"), "uom", [ours, parsing::<narrow::$theirs>(&numbers, &spaced)]);
        }
    )*};
}

fn common_units() {
    rows! {
        Length Length " km",
        Speed Velocity " km/h",
        TemperaturePoint ThermodynamicTemperature " °F",
        Angle Angle "°",
        Density MassDensity " kg/m³",
        Mass Mass " kg",
        TemperaturePoint ThermodynamicTemperature " K",
    }
}

/// The times for one unit over uom's.
struct Swept {
    unit: &'static str,
    ratio: f64,
    /// For the first text of the unit that a thread reads.
    first_ratio: f64,
}

/// Reads other units, until `Length` and the rest have none that is recent.
fn forget_recent_units() {
    for metres in 2..40 {
        assert!(format!("1 ({metres}e0 m)").parse::<Length>().is_ok());
    }
}

fn sweep<Ours: FromStr<Err: Debug>, Theirs: FromStr<Err: Debug>>(
    units: impl Iterator<Item = &'static str>,
) -> Vec<Swept> {
    let numbers = short_numbers();
    let is_read = |unit: &&str| format!("1.5 {unit}").parse::<Ours>().is_ok();
    let time = |unit: &'static str| {
        let after = format!(" {unit}");
        let kernels = [parsing::<Ours>(&numbers, &after), parsing::<Theirs>(&numbers, &after)];
        let [ours, theirs] = race_for(30, kernels, 1).map(|time| time / COUNT as f64);
        let first = |number: &String| {
            forget_recent_units();
            let text = format!("{number}{after}");
            race_for(1, [Box::new(move || _ = black_box(text.parse::<Ours>()))], 1)[0]
        };
        let first = numbers[..8].iter().map(first).fold(f64::MAX, f64::min);
        Swept { unit, ratio: ours / theirs, first_ratio: first / theirs }
    };
    units.filter(is_read).map(time).collect()
}

macro_rules! sweeps {
    ($($module:ident $theirs:ident $ours:ident,)*) => {
        [$(sweep::<$ours, wide::$theirs>(uom::si::$module::units().map(|it| it.abbreviation()))),*]
    };
}

fn every_unit() {
    let mut swept: Vec<Swept> = with_shared_quantities!(sweeps).into_iter().flatten().collect();
    let mut report = |what: &str, ratio: fn(&Swept) -> f64| {
        swept.sort_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        let (median, worst) = (&swept[swept.len() / 2], &swept[swept.len() - 1]);
        let what = format!("{what}, {} units", swept.len());
        let worst = format!("worst {:.2}, for `{}`", ratio(worst), worst.unit);
        println!("{what:<44} {:>6.2} × uom at the median ({worst})", ratio(median));
    };
    report("reading", |unit| unit.ratio);
    report("reading a unit for the first time", |unit| unit.first_ratio);
}

fn integers() {
    let mut random = Random(3);
    let wholes: Vec<String> = (0..COUNT).map(|_| random.below(5000).to_string()).collect();
    for (numbers, unit) in [(wholes, " mV"), (short_numbers(), " V")] {
        let ours = parsing::<InUnit<units::mV, i32>>(&numbers, unit);
        let what = format!("reading `{}` as an `InUnit<mV, i32>`", unit.trim());
        compare(&what, "our `km`", [ours, parsing::<Length>(&short_numbers(), " km")]);
    }
}

fn vectors() {
    for (digits, numbers) in [("short", short_numbers()), ("17 digits", long_numbers())] {
        let vector = format!("[{}] km", numbers.join(", "));
        let ours = parsing_each::<vector::Position<[f64; COUNT]>>(vec![vector]);
        let what = format!("reading a vector's component, {digits}");
        compare(&what, "a bare float", [ours, parsing::<f64>(&numbers, "")]);
    }
    fn grouped<const N: usize>() -> Kernel {
        let vector = format!("[{}] m", ["1'000"; N].join(", "));
        parsing_each::<vector::Position<[f64; N]>>(vec![vector])
    }
    compare(
        "reading a vector of 10,000 components",
        "1,000",
        [grouped::<10_000>(), grouped::<1000>()],
    );
}

/// A text that needs more stack ends the benchmark.
fn read_on_a_small_stack() {
    let nested = |inner: &str| format!("1 {}{inner}{}", "(".repeat(16), ")".repeat(16));
    let inner = ["m", "kilomter", "gal (U.S.)", "ft-lb", "Gy/Sv", "kNm2", "J/kgK", "foot_per_hour"];
    let others = [format!("1 {}m", "√".repeat(16)), "5 ft 11 in".into()];
    for text in inner.map(nested).into_iter().chain(others) {
        let read = move || {
            black_box(text.parse::<Energy<i64>>().map_err(|error| error.to_string())).ok();
            black_box(units_si::REGISTRY.convert(&text, "m")).ok();
        };
        thread::Builder::new().stack_size(32 << 10).spawn(read).unwrap().join().unwrap();
    }
    println!("the deepest texts are read by a thread of 32 KiB");
}

fn main() {
    common_units();
    every_unit();
    integers();
    vectors();
    read_on_a_small_stack();
}
