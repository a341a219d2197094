//! Times a `UnitOf` beside a bare factor, and a `Column` beside `str::parse`, over a million values.

use std::hint::black_box;
use std::time::Instant;
use units_si::UnitOf;
use units_si::bounds::FloatScalar;
use units_si::columns::{Column, NumberFormat};
use units_si::gauge::{GaugePressurePoint, units::psig};
use units_si::prelude::*;
use units_si::units::degF;

const COUNT: usize = 1_000_000;

/// From -50 to 150, with all of a float's digits.
fn numbers() -> impl Iterator<Item = f64> {
    let fraction =
        |index: u64| (index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 11) as f64 / 2_f64.powi(53);
    (0..COUNT as u64).map(move |index| fraction(index) * 200.0 - 50.0)
}

/// Prints the ratio of the least times that two passes take, in turn.
fn compare(what: &str, rounds: u32, mut passes: [&mut dyn FnMut(); 2]) {
    let mut least = [f64::MAX; 2];
    for _ in 0..rounds {
        for (pass, least) in passes.iter_mut().zip(&mut least) {
            let start = Instant::now();
            pass();
            *least = least.min(start.elapsed().as_secs_f64() * 1e9 / COUNT as f64);
        }
    }
    let [ours, bare] = least;
    println!("{what:<52} {:>6.2} × ({ours:.2} and {bare:.2} ns)", ours / bare);
}

#[inline(never)]
fn convert<A: Copy, B>(from: &[A], to: &mut [B], convert: impl Fn(A) -> B) {
    for (to, &from) in to.iter_mut().zip(from) {
        *to = convert(from);
    }
}

/// `$bare` and `$back` are the loops that one would write with no library, and `$by` their operands.
macro_rules! conversions {
    ($type:ident<$float:ty>, $unit:literal, $numbers:expr, $by:expr, $bare:expr, $back:expr) => {
        let unit: UnitOf<$type> = black_box($unit).parse().unwrap();
        let by = black_box($by);
        let numbers: Vec<$float> = $numbers.map(|number| number as $float).collect();
        let mut values = vec![$type::<$float>::default(); COUNT];
        let (mut stored, mut ours, mut bare) = (numbers.clone(), numbers.clone(), numbers.clone());
        let name = concat!($unit, ", ", stringify!($float), ", ", stringify!($numbers));
        compare(
            &format!("new: {name}"),
            40,
            [
                &mut || convert(&numbers, black_box(&mut values), |x| $type::new(x, unit)),
                &mut || convert(&numbers, black_box(&mut stored), |x| $bare(x, by)),
            ],
        );
        compare(
            &format!("value_in: {name}"),
            40,
            [&mut || convert(&values, black_box(&mut ours), |x| x.value_in(unit)), &mut || {
                convert(&stored, black_box(&mut bare), |x| $back(x, by))
            }],
        );
    };
}

fn cells<Q: FloatScalar>(what: &str, column: &Column<Q>, write: fn(f64) -> String, mark: &str) {
    let bare: Vec<String> = numbers().map(write).collect();
    let ours: Vec<String> = bare.iter().map(|cell| cell.replace('.', mark)).collect();
    compare(
        &format!("cell: {what}"),
        12,
        [
            &mut || ours.iter().for_each(|cell| _ = black_box(column.read([cell]).unwrap())),
            &mut || bare.iter().for_each(|cell| _ = black_box(cell.parse::<f64>().unwrap())),
        ],
    );
}

fn main() {
    let times = |x, by| x * by;
    conversions!(Length<f64>, "ft", numbers(), 0.3048_f64, times, times);
    conversions!(Length<f64>, "mm", numbers(), 0.001_f64, times, times);
    let times = |x, by| x * by;
    conversions!(Speed<f32>, "km/h", numbers(), 1.0_f32 / 3.6, times, times);
    let line = |x: f64, (slope, zero): (f64, f64)| x * slope + zero;
    let wholes = || numbers().map(f64::round);
    conversions!(TemperaturePoint<f64>, "°F", numbers(), (5.0 / 9.0, 255.372), line, line);
    conversions!(TemperaturePoint<f64>, "°F", wholes(), (5.0 / 9.0, 255.372), line, line);
    conversions!(GaugePressurePoint<f64>, "barg", numbers(), (1e5, 0.0), line, line);

    println!("and over the unit's own type:");
    let new = |x, ()| TemperaturePoint::new(x, degF).stored();
    let value_in = |x, ()| TemperaturePoint::from_stored(x).value_in(degF);
    conversions!(TemperaturePoint<f64>, "°F", numbers(), (), new, value_in);
    let new = |x, ()| GaugePressurePoint::new(x, psig).stored();
    let value_in = |x, ()| GaugePressurePoint::from_stored(x).value_in(psig);
    conversions!(GaugePressurePoint<f64>, "psig", numbers(), (), new, value_in);

    let wind = Column::<Speed>::find(["wind (km/h)"], "wind").unwrap();
    let air = Column::<TemperaturePoint>::find(["air (°F)"], "air").unwrap();
    let with_commas = wind.clone().with_number_format(NumberFormat::DecimalComma);
    cells("12", &wind, |x| format!("{x:.0}"), ".");
    cells("12.34", &wind, |x| format!("{x:.2}"), ".");
    cells("17 digits", &wind, |x| format!("{x}"), ".");
    cells("1.234e1", &wind, |x| format!("{x:.3e}"), ".");
    cells("12.3, in °F", &air, |x| format!("{x:.1}"), ".");
    cells("12,34", &wind, |x| format!("{x:.2}"), ",");
    cells("12,345, with the mark given", &with_commas, |x| format!("{x:.3}"), ",");
    cells("17 digits and a comma", &with_commas, |x| format!("{x}"), ",");
}
