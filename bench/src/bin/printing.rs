//! Times printing.

use std::cell::Cell;
use std::fmt::{self, Write};
use std::hint::black_box;
use units_bench::random::Random;
use units_bench::{Kernel, race, race_for, with_shared_quantities};
use units_si::prelude::*;
use units_si::{InUnit, REGISTRY, UnitOf, units};
use uom::fmt::DisplayStyle::Abbreviation;
use uom::si::{self, f32 as narrow, f64 as wide};

/// How many numbers a row has.
const COUNT: usize = 1000;

/// Such as 68.3.
fn short_numbers() -> Vec<f64> {
    let mut random = Random(1);
    (0..COUNT).map(|_| (10 + random.below(9990)) as f64 / 10.0).collect()
}

/// As a formula leaves them, with all the digits of a float.
fn long_numbers() -> Vec<f64> {
    let mut random = Random(2);
    (0..COUNT).map(|_| 1.0 + random.bits() as f64 / u64::MAX as f64 * 999.0).collect()
}

fn printing<T: Copy + 'static>(
    values: impl Iterator<Item = T>,
    print: impl Fn(&mut String, T) -> fmt::Result + 'static,
) -> Kernel {
    let values: Vec<T> = values.collect();
    let mut text = String::new();
    Box::new(move || {
        for &value in &values {
            text.clear();
            print(black_box(&mut text), black_box(value)).expect("a string takes any text");
        }
    })
}

fn compare(what: &str, whose: &str, kernels: [Kernel; 2]) {
    let [ours, other] = race(kernels, 1).map(|time| time / COUNT as f64);
    println!("{what:<52} {:>6.2} × {whose:<14} ({ours:.1} and {other:.1} ns)", ours / other);
}

/// Each row is a format, our literal with what to call on it, and uom's type and unit.
macro_rules! rows {
    ($($format:literal $literal:ident $(.$show:ident($unit:ident))?, $theirs:ident $their_unit:path;)*) => {$(
        for (digits, numbers) in [("short", short_numbers()), ("17 digits", long_numbers())] {
            rows!(@one f64 wide digits numbers $format $literal $(.$show($unit))?, $theirs $their_unit);
            rows!(@one f32 narrow digits numbers $format $literal $(.$show($unit))?, $theirs $their_unit);
        }
    )*};
    (@one $float:ident $module:ident $digits:ident $numbers:ident
        $format:literal $literal:ident $(.$show:ident($unit:ident))?, $theirs:ident $their_unit:path) => {
        let numbers = || $numbers.iter().map(|&number| number as $float);
        let ours = printing(numbers().map(|number: $float| $literal!(number)), |text, value| {
            write!(text, $format, value$(.$show(units::$unit))?)
        });
        let theirs = printing(numbers().map($module::$theirs::new::<$their_unit>), |text, value| {
            write!(text, $format, value.into_format_args($their_unit, Abbreviation))
        });
        let call = concat!($(" of `", stringify!($show), "(", stringify!($unit), ")`")?);
        let what = format!("`{}`{call}, {}, {}", $format, $digits, stringify!($float));
        compare(&what, "uom", [ours, theirs]);
    };
}

fn common_units() {
    rows! {
        "{}" m, Length si::length::meter;
        "{}" m.display(m), Length si::length::meter;
        "{}" yd.display(yd), Length si::length::yard;
        "{:.2}" lb.display(lb), Mass si::mass::pound;
        "{:.1}" degC.display(degC), ThermodynamicTemperature si::thermodynamic_temperature::degree_celsius;
    }
}

/// uom prints only in a unit that is a type. This one stands for each of its units in turn.
#[derive(Clone, Copy)]
struct StandIn;

#[derive(Clone, Copy)]
struct Role {
    symbol: &'static str,
    size: f64,
    /// In steps of the unit.
    zero: f64,
}

thread_local! {
    static ROLE: Cell<Role> = const { Cell::new(Role { symbol: "", size: 1.0, zero: 0.0 }) };
}

impl si::Unit for StandIn {
    fn abbreviation() -> &'static str {
        ROLE.get().symbol
    }

    fn singular() -> &'static str {
        Self::abbreviation()
    }

    fn plural() -> &'static str {
        Self::abbreviation()
    }
}

impl uom::Conversion<f64> for StandIn {
    type T = f64;

    fn coefficient() -> f64 {
        ROLE.get().size
    }

    fn constant(_: uom::ConstantOp) -> f64 {
        ROLE.get().zero
    }
}

impl si::length::Unit for StandIn {}
impl si::length::Conversion<f64> for StandIn {}

/// The time that we take for each unit, over uom's. `stored` gives what uom reads a text as, and
/// `ours` a kernel for numbers of a unit, if we have that unit.
fn sweep(
    numbers: &[f64],
    symbols: impl Iterator<Item = &'static str>,
    stored: fn(&str) -> Option<f64>,
    ours: &dyn Fn(&str) -> Option<Kernel>,
) -> Vec<(f64, &'static str)> {
    let time = |symbol: &'static str| {
        let ours = ours(symbol)?;
        let zero = stored(&format!("0 {symbol}"))?;
        let size = stored(&format!("1 {symbol}"))? - zero;
        ROLE.set(Role { symbol, size, zero: zero / size });
        let lengths = numbers.iter().map(|&number| wide::Length::new::<StandIn>(number));
        let theirs = printing(lengths, |text, length| {
            write!(text, "{}", length.into_format_args(StandIn, Abbreviation))
        });
        let [ours, theirs] = race_for(10, [ours, theirs], 1);
        Some((ours / theirs, symbol))
    };
    symbols.filter_map(time).collect()
}

/// With `is_resolved` the unit is a `UnitOf`, which prints by the same road as a typed one. An
/// `AnyUnit` is checked and worked out anew for each value.
fn every_unit(digits: &str, numbers: &[f64], is_resolved: bool) {
    macro_rules! sweeps {
        ($($module:ident $theirs:ident $ours:ident,)*) => {
            [$(sweep(
                numbers,
                si::$module::units().map(|unit| unit.abbreviation()),
                |text| text.parse::<wide::$theirs>().ok().map(|quantity| quantity.value),
                &|symbol| {
                    let unit: UnitOf<$ours> = symbol.parse().ok()?;
                    let values = numbers.iter().map(|&number| <$ours>::new(number, unit));
                    if is_resolved {
                        return Some(printing(values, move |text, it| write!(text, "{}", it.display(unit))));
                    }
                    let any = REGISTRY.unit(symbol).ok()?;
                    UnitOf::<$ours>::try_from(any).ok()?;
                    Some(printing(values, move |text, it| write!(text, "{}", it.try_display(any).unwrap())))
                },
            )),*]
        };
    }
    let mut swept: Vec<_> = with_shared_quantities!(sweeps).into_iter().flatten().collect();
    swept.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (median, _) = swept[swept.len() / 2];
    let (worst, symbol) = swept[swept.len() - 1];
    let call = if is_resolved { "display" } else { "try_display" };
    let what = format!("`{call}` in each of {} units, {digits}", swept.len());
    println!("{what:<52} {median:>6.2} × uom at the median (worst {worst:.2}, for `{symbol}`)");
}

fn typed_compound() {
    let ours = short_numbers().into_iter().map(|number| Speed::new(number, q!(km / h)));
    let ours = printing(ours, |text, it| write!(text, "{}", it.display(q!(km / h))));
    let unit = si::velocity::kilometer_per_hour;
    let theirs =
        short_numbers().into_iter().map(wide::Velocity::new::<si::velocity::kilometer_per_hour>);
    let theirs = printing(theirs, move |text, it| {
        write!(text, "{}", it.into_format_args(unit, Abbreviation))
    });
    compare("`{}` of `display(km / h)`, short, f64", "uom", [ours, theirs]);
}

fn other_ways() {
    let lengths = || short_numbers().into_iter().map(|number| km!(number));
    let given = || printing(lengths(), |text, it| write!(text, "{}", it.display(units::km)));
    let auto = printing(lengths(), |text, it| write!(text, "{}", it.display_auto()));
    compare("`display_auto`", "our `display`", [auto, given()]);
    let among = (units::mm, units::m, units::km);
    let among = printing(lengths(), move |text, it| write!(text, "{}", it.display_among(among)));
    compare("`display_among`", "our `display`", [among, given()]);
    let parts = (units::km, units::m);
    let mixed = printing(lengths(), move |text, it| write!(text, "{}", it.display_mixed(parts)));
    compare("`display_mixed`", "our `display`", [mixed, given()]);
    let counts = (0..COUNT as i32).map(|step| InUnit::<units::mV, i32>::new(7 * step));
    let exact = printing(counts, |text, it| write!(text, "{}", it.display(units::V)));
    compare("`display(V)` of an `InUnit<mV, i32>`", "our `display`", [exact, given()]);
}

fn main() {
    common_units();
    typed_compound();
    other_ways();
    for is_resolved in [true, false] {
        every_unit("short", &short_numbers(), is_resolved);
        every_unit("17 digits", &long_numbers(), is_resolved);
    }
}
