//! Text as people type it, with the whole catalogue.

mod cost;
mod data_sheets;
mod false_products;
mod glossary;
mod hints;
mod own_tables;
mod repeats;
mod trades;
mod zeros;

use crate::support::{for_all, samples};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::cell::Cell;
use std::collections::BTreeSet;
use units_si::ParseErrorKind as Kind;
use units_si::prelude::*;
use units_si::{REGISTRY, vector};
use units_tests::laws::check_text;

#[test]
fn spellings_mean_what_a_person_reads() {
    let cases: &[(&[&str], &str, f64)] = &[
        (&["3kg", " 3  kg ", "3\tkg", "3\u{A0}kg", "3\u{2009}kg", "\u{FEFF}3 kg"], "kg", 3.0),
        (&["5 µm", "5 μm", "5 um", "5 microns", "5 Micrometers"], "nm", 5000.0),
        (&["1 \u{2126}", "1 \u{3A9}", "1 ohm", "1e-6 megohm"], "V/A", 1.0),
        (&["1 \u{212B}", "1 \u{C5}", "1 A\u{30A}"], "pm", 100.0),
        (&["20 °C", "20℃", "20° C", "20 ºC", "20 degC", "68 degrees Fahrenheit"], "K", 293.15),
        (&["5e3 m", "5×10³ m", "5 000 m", "+5. km", "5 x 10^3 m"], "m", 5000.0),
        (&["1/2 in", "½ in", ".5 in", "0,5 in"], "in", 0.5),
        (&["−1 1/2 in", "-1½ in", "-1-1/2\""], "in", -1.5),
        (&["1,234.5 m", "1.234,5 m", "1 234,5 m"], "m", 1234.5),
        (&["1,234,567 m"], "m", 1_234_567.0),
        (&["5e3eV", "5000eV", "5 keV"], "eV", 5000.0),
        (&["5 Em", "5Em"], "m", 5e18),
        (&["1 kg·m·s⁻²", "1 kg m s-2", "1 kg.m/s**2", "1 (kg) (m) (s)**-2", "1 kg m/s2"], "N", 1.0),
        (&["4 nV/√Hz", "4 nV/sqrt(Hz)"], "nV*Hz^(-1/2)", 4.0),
        (&["5 ft 11 in", "5'11\"", "5ft11in", "5′ 11″"], "in", 71.0),
        (&["-1 h 30 min", "-1h30min"], "min", -90.0),
        (&["12°30′", "12° 30'"], "deg", 12.5),
        (&["1 Bq"], "1/s", 1.0),
        (&["1 J/kg/K", "1 joule per kilogram kelvin"], "J/(kg·K)", 1.0),
        (&["1 W/(m K)", "1 W/(m·°C)", "1 W/m/degC"], "kg*m/(s^3*K)", 1.0),
        (&["1 meters per second squared"], "m/s²", 1.0),
        (&["1 g-16 V²/H", "1 V^2/(g^16*H)"], "V^2*g^-16/H", 1.0),
        (&["1 (V/V)^16", "1 V^16/V^16"], "%", 100.0),
        (&["2 kNm", "2000 Nm"], "kN*m", 2.0),
        (&["1 in H2O", "1 inH2O"], "mm H2O", 25.4),
        (&["1 fl oz²", "1 (fluid ounce) squared"], "floz*floz", 1.0),
        (
            &["1 miles per hour second", "1 mile per hour-second", "1 mile per hour per second"],
            "mph/s",
            1.0,
        ),
        (&["1 joule per bit per second", "1 joule per bit second"], "J/(bit*s)", 1.0),
        (&["1 part per million metre"], "µm", 1.0),
        (&["1 mile per US gallon hour", "1 mile per US gallon (hour)"], "mpg/h", 1.0),
        (&["1 MW"], "mW", 1e9),
        (&["2 milliamp", "2 milliamps", "2 Milli-Amperes"], "µA", 2000.0),
        (&["2 Calories", "2 Cal", "2000 calories"], "kcal", 2.0),
        (&["8 L/100 km", "8 L/100km"], "mL/km", 80.0),
    ];
    for &(texts, target, value) in cases {
        texts
            .iter()
            .for_each(|text| assert_eq!(REGISTRY.convert(text, target), Ok(value), "{text}"));
    }
}

#[track_caller]
fn reads(target: &str, cases: &[(&str, f64)]) {
    for &(text, value) in cases {
        assert_eq!(REGISTRY.convert(text, target), Ok(value), "{text}");
    }
}

#[test]
fn digits_may_be_grouped() {
    reads(
        "m",
        &[
            ("1_000 m", 1e3),
            ("1'000'000 m", 1e6),
            ("1.234.567 m", 1_234_567.0),
            ("0.123 456 7 m", 0.123_456_7),
            ("0,500 m", 0.5),
            ("1234,500 m", 1234.5),
        ],
    );
}

#[test]
fn a_power_of_ten_has_many_forms() {
    reads(
        "m",
        &[
            ("10³ m", 1e3),
            ("10^-2 m", 0.01),
            ("10**(-2) m", 0.01),
            ("2·10⁻³ m", 0.002),
            ("2E+3 m", 2e3),
            ("0e999999 m", 0.0),
        ],
    );
}

#[test]
fn every_vulgar_fraction_has_its_value() {
    // Of 2,520, which every denominator divides.
    let parts = [
        1260, 840, 1680, 630, 1890, 504, 1008, 1512, 2016, 420, 2100, 360, 315, 945, 1575, 2205,
        280, 252,
    ];
    for (fraction, part) in "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒".chars().zip(parts)
    {
        reads("m", &[(&format!("2 {fraction} m"), f64::from(5040 + part) / 2520.0)]);
    }
    reads("m", &[("2 3/4 m", 2.75), ("7/4 m", 1.75), ("0/4 m", 0.0)]);
}

#[test]
fn infinity_nan_and_the_sign_of_zero_are_read() {
    let read = ["inf km", "-Infinity m", "∞ m", "NaN ft", "-0 km"]
        .map(|it| it.parse::<Length>().unwrap().stored());
    assert_eq!(format!("{read:?}"), "[inf, -inf, inf, NaN, -0.0]");
}

#[test]
fn a_number_past_the_float_may_give_a_quantity_within_it() {
    assert_eq!(["1e320 qm".parse(), "1e-320 Qm".parse()], [Ok(m!(1e290)), Ok(m!(1e-290))]);
    assert_eq!("1e-44 Qm".parse(), Ok(m!(1e-14_f32)));
}

#[test]
fn powers_may_be_words() {
    reads(
        "m^2",
        &[("1 square km", 1e6), ("1 sq. km", 1e6), ("1 km squared", 1e6), ("1 km times dam", 1e4)],
    );
    reads("m^3", &[("1 cubic km", 1e9), ("1 cu km", 1e9), ("1 km cubed", 1e9)]);
    reads("m^4", &[("1 km to the fourth power", 1e12)]);
    reads("1/s", &[("1 reciprocal ms", 1e3), ("1 per ms", 1e3), ("1/ms", 1e3), ("2 1/ms", 2e3)]);
}

#[test]
fn a_power_after_a_name_of_two_units_is_the_last_ones() {
    reads("W*h^2", &[("1 watt hour squared", 1.0), ("1 watt hour^2", 1.0)]);
}

#[test]
fn the_parts_of_a_sum_may_be_joined() {
    reads(
        "in",
        &[
            ("5 ft, 11 in", 71.0),
            ("5 feet and 11 inches", 71.0),
            ("5'-11\"", 71.0),
            ("5 ft. 11 in.", 71.0),
            ("5ft1.5in", 61.5),
            ("1 yd 1 ft ½ in", 48.5),
        ],
    );
    assert_eq!("1 km 1/2 m".parse(), Ok(m!(1000.5)));
    assert_eq!("1 km 20 m".parse(), Ok(m!(1020.0)));
}

#[test]
fn characters_that_look_alike_are_the_same() {
    reads("K", &[("1 \u{212A}", 1.0), ("32 ℉", 273.15), ("0 ˚C", 273.15), ("1 \u{2206}°C", 1.0)]);
    reads("in", &[("1’ 2”", 14.0), ("2''", 2.0)]);
}

#[test]
fn a_tensor_is_read_row_by_row() {
    assert_eq!("[ [1,2] , [3, -4] ] kPa".parse(), Ok(Pa!([[1e3, 2e3], [3e3, -4e3]])));
}

#[test]
fn a_float_in_a_unit_is_read_from_any_other() {
    use units_si::{InUnit, units};
    let value = |text: &str| text.parse::<InUnit<units::ft>>().map(InUnit::value);
    assert_eq!(
        [value("30 in"), value("0.1 ft"), value("inf m")],
        [Ok(2.5), Ok(0.1), Ok(f64::INFINITY)]
    );
    assert_eq!("0 °C".parse::<InUnit<units::degF>>().map(InUnit::value), Ok(32.0));
}

#[test]
fn mistakes_have_a_cause_and_a_place() {
    for (text, kind, span, words) in [
        ("", Kind::Empty, 0..0, "empty"),
        ("5", Kind::MissingUnit, 1..1, "Length"),
        ("m", Kind::MissingNumber, 0..0, "number"),
        ("1,500 m", Kind::Ambiguous, 0..5, "`1.500` or `1500`"),
        ("1 W/m K", Kind::Ambiguous, 2..7, "`W/(m K)` or `(W/m) K`"),
        ("1 J/kg·K", Kind::Ambiguous, 2..9, "`J/(kg·K)` or `(J/kg)·K`"),
        ("2 tons", Kind::Ambiguous, 2..6, "`metric tons` or `short tons` or `long tons`"),
        ("５ m", Kind::MissingNumber, 0..0, "found `５`"),
        ("5 kkm", Kind::UnknownUnit, 2..5, "`kkm`"),
        ("5 KM", Kind::UnknownUnit, 2..4, "`km`"),
        ("5 cm+cm", Kind::Syntax, 4..5, "`+`"),
        ("5 m/", Kind::Syntax, 4..4, "a unit"),
        ("5 (m", Kind::Syntax, 4..4, "`)`"),
        ("1e999 m", Kind::OutOfRange, 0..7, "range"),
        ("12 km/h", Kind::WrongDimension, 3..7, "expected Length, found Speed"),
        ("1 m^16*m", Kind::PastLimit, 2..8, "16"),
        ("1 m^17", Kind::PastLimit, 3..6, "16"),
    ] {
        let error = text.parse::<Length>().unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn a_reading_for_a_difference_names_the_cure() {
    assert!("20 °C".parse::<Temperature>().unwrap_err().to_string().contains("`Δ°C`"));
}

#[test]
fn kinds_and_angles_do_not_convert() {
    for (text, target, kind) in [
        ("1 Bq", "Hz", Kind::WrongKind),
        ("2 Gy/h", "Sv/h", Kind::WrongKind),
        ("60 rpm", "Hz", Kind::WrongDimension),
    ] {
        assert_eq!(REGISTRY.convert(text, target).unwrap_err().kind(), kind);
    }
}

#[test]
fn a_whole_symbol_wins_over_a_prefix_and_a_symbol() {
    for (symbol, name) in [
        ("min", "minute"),
        ("cd", "candela"),
        ("Pa", "pascal"),
        ("ft", "foot"),
        ("Mbar", "megabar"),
        ("mmHg", "millimetre of mercury"),
        ("dam", "decametre"),
    ] {
        assert_eq!(REGISTRY.convert(&format!("1 {symbol}"), name), Ok(1.0), "{symbol}");
    }
}

#[test]
fn text_past_a_limit_is_refused() {
    let (digits, deep) = ("1".repeat(600), format!("1 {}m{}", "(".repeat(17), ")".repeat(17)));
    for (text, limit) in [
        (format!("1{}m", " ".repeat(1023)), "1024 bytes"),
        (format!("0.{digits} m"), "512 bytes"),
        (deep, "limit of 16"),
        (format!("1 m{}", "/(s/s)".repeat(8)), "16 units"),
    ] {
        let error = text.parse::<Length>().unwrap_err();
        assert_eq!(error.kind(), Kind::PastLimit, "{error}");
        assert!(error.to_string().contains(limit), "{error}");
    }
}

#[test]
fn a_component_past_the_limit_is_refused() {
    let digits = "1".repeat(600);
    let long = format!("[0.{digits}{digits}, 1] m").parse::<vector::Position<[f64; 2]>>();
    assert_eq!(long.unwrap_err().kind(), Kind::PastLimit);
}

#[test]
fn the_longest_float_is_within_the_limit() {
    assert_eq!(format!("{:.100}", m!(f64::MAX)).parse(), Ok(m!(f64::MAX)));
}

/// Each unit of the catalogue, under each of its prefixes.
fn symbols() -> impl Iterator<Item = String> {
    REGISTRY.units().flat_map(|unit| {
        let heads = unit.prefixes().map(|prefix| prefix.symbol()).chain([""]);
        heads.map(move |head| format!("{head}{}", unit.symbol()))
    })
}

/// Compares the two readers on one text, and tells as how many quantities it was read.
fn compare_readers(text: &str) -> usize {
    let mut read = 0;
    macro_rules! agree {
        ($($quantity:ident)*) => {$(
            // A space before the number, and one after a word, each rule out a short cut.
            let [short, full] = [text.to_owned(), format!(" {text} ")];
            let wide = short.parse::<$quantity>().ok();
            assert_eq!(wide, full.parse().ok(), "{text}");
            if wide.is_some() {
                assert_eq!(short.parse::<$quantity<f32>>().ok(), full.parse().ok(), "{text}");
                read += 1;
            }
        )*};
    }
    agree!(Length Mass Time Angle Energy Pressure Frequency Activity Speed Torque Dimensionless);
    read
}

fn decimals() -> impl Strategy<Value = String> {
    (select(&["", "-"]), any::<u64>(), 14..64, 0..1000)
        .prop_map(|(sign, bits, shift, places)| format!("{sign}{}.{places}", bits >> shift))
}

#[test]
fn the_short_cut_agrees_with_the_full_reader_on_every_symbol() {
    let read = Cell::new(0);
    for_all_symbols(decimals(), |symbol, number| {
        read.set(read.get() + compare_readers(&format!("{number} {symbol}")));
    });
    assert!(read.get() > 300, "{read:?}");
}

#[test]
fn the_short_cut_agrees_with_the_full_reader_on_every_other_spelling() {
    let mut read = 0;
    for unit in REGISTRY.units() {
        let own = [unit.name(), unit.plural(), unit.rust_name()];
        for word in own.iter().chain(unit.other_names()).chain(unit.other_symbols()) {
            read += compare_readers(&format!("2.5 {}", word.to_lowercase()));
            read += compare_readers(&format!("2.5 {word}"));
        }
    }
    assert!(read > 500, "{read}");
}

#[test]
fn the_short_cut_agrees_with_the_full_reader_on_compounds() {
    let words = select(&[
        "m",
        "km",
        "ft",
        "s",
        "h",
        "ms",
        "kg",
        "lb",
        "N",
        "J",
        "Hz",
        "Bq",
        "deg",
        "degC",
        "K",
        "miles",
        "hour",
        "Kilometres",
        "bit",
        "second",
        "yd",
        "kt",
        "cu",
        "per",
    ]);
    let signs = select(&["*", "*", "/", "/", "/", "/(", "^2*", "^2/", "^3/(", ")/", " ", " per "]);
    let ends = select(&["", "", "", "^2", ")"]);
    let read = Cell::new(0);
    let parts = (decimals(), vec((words.clone(), signs), 1..=2), words, ends);
    for_all(6000, parts, |(number, head, last, end)| {
        let head: String = head.into_iter().flat_map(|(word, sign)| [word, sign]).collect();
        let count = compare_readers(&format!("{number} {head}{last}{end}"));
        read.set(read.get() + if head.contains(['*', '/']) { count } else { 0 });
    });
    assert!(read.get() > 100, "{read:?}");
}

/// Checks `law` on every symbol, each with a value of its own.
fn for_all_symbols<S: Strategy>(values: S, law: impl Fn(&str, S::Value)) {
    let symbols: Vec<String> = symbols().collect();
    let values = samples(symbols.len(), values);
    symbols.iter().zip(values).for_each(|(symbol, value)| law(symbol, value));
}

#[test]
fn every_unit_reads_back_within_two_ulp() {
    let numbers =
        (0..1_u64 << 53, 23..63).prop_map(|(bits, shift)| bits as f64 / (1_u64 << shift) as f64);
    for_all_symbols(numbers, |symbol, number| {
        let unit = REGISTRY.unit(symbol).unwrap();
        // A scale with an offset makes no amount.
        let Ok(quantity) = units_si::AnyQuantity::new(number, unit) else { return };
        let shown = || quantity.try_display(unit).unwrap();
        for text in [format!("{}", shown()), format!("{:#}", shown()), shown().long().to_string()] {
            let back = REGISTRY.parse(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!(
                (back.dimension(), back.name()),
                (unit.dimension(), quantity.name()),
                "{text}"
            );
            assert!(back.stored().to_bits().abs_diff(quantity.stored().to_bits()) <= 2, "{text}");
        }
    });
}

#[test]
fn a_power_or_a_divisor_keeps_its_reach_in_print() {
    for symbol in REGISTRY.units().map(|unit| unit.rust_name()) {
        for text in [
            // A power after two joined symbols is unclear.
            if symbol == "Nm" || symbol == "kph" {
                format!("({symbol})^2")
            } else {
                format!("{symbol}^2")
            },
            format!("m/({symbol}*h)"),
            format!("{symbol}/h/s"),
            format!("1/2 {symbol}"),
        ] {
            assert!(REGISTRY.unit(&text).is_ok());
            check_text(&text);
        }
    }
}

#[test]
fn all_words_after_per_divide() {
    let capacity = q!(2.0 J/(kg*K)).display(q!(J / (kg * K))).long();
    assert_eq!(capacity.to_string(), "2 joules per kilogram kelvin");
}

#[test]
fn two_units_in_words_read_back() {
    let (units, mut wrong) = (Vec::from_iter(REGISTRY.units()), Vec::new());
    let words: BTreeSet<String> = units
        .iter()
        .flat_map(|unit| unit.other_names().iter().copied().chain([unit.name()]))
        .map(|name| name.to_lowercase().replace('-', " "))
        .filter(|name| name.contains(' '))
        .collect();
    for (a, b) in units.iter().flat_map(|a| units.iter().map(move |b| (a, b))) {
        // Only a pair whose first name also starts a longer one can be taken for that.
        let start = format!("{} {}", a.name(), &b.name()[..1]).to_lowercase();
        if words.range(start.clone()..).next().is_some_and(|word| word.starts_with(&start)) {
            let unit = REGISTRY.unit(&format!("{}*{}", a.rust_name(), b.rust_name())).unwrap();
            let quantity = units_si::AnyQuantity::new(2.0, unit).unwrap();
            let text = quantity.try_display(unit).unwrap().long().to_string();
            wrong.extend((REGISTRY.parse(&text) != Ok(quantity)).then_some(text));
        }
    }
    // These start with the name of another unit, as the manual warns. No later row may add to them.
    assert_eq!(
        wrong,
        ["2 foot lamberts", "2 acre feet of mercury", "2 acre feet of water", "2 pound moles"]
    );
}

#[test]
fn the_automatic_prefix() {
    assert_eq!([kg!(1.0), kg!(0.002)].map(|it| it.display_auto().to_string()), ["1 kg", "2 g"]);
    assert_eq!([m!(0.0), m!(f64::NAN)].map(|it| it.display_auto().to_string()), ["0 m", "NaN m"]);
    assert_eq!(q!(-200.0 uA/m).display_auto().to_string(), "-200 µA/m");
}

/// Every float but NaN, evenly by its bits.
fn wide_floats() -> impl Strategy<Value = f64> {
    any::<u64>().prop_map(f64::from_bits).prop_filter("NaN", |it| !it.is_nan())
}

fn narrow_floats() -> impl Strategy<Value = f32> {
    any::<u32>().prop_map(f32::from_bits).prop_filter("NaN", |it| !it.is_nan())
}

#[test]
fn a_printed_scalar_reads_back_bit_for_bit() {
    for_all(2000, wide_floats(), |wide| {
        let dose = q!({wide} Sv/s);
        assert_eq!(format!("{dose:#}").parse(), Ok(dose));
    });
}

#[test]
fn a_printed_vector_reads_back_bit_for_bit() {
    for_all(2000, narrow_floats(), |narrow| {
        let force = N!([narrow, 0.0]);
        assert_eq!(force.to_string().parse::<vector::Force<[f32; 2]>>(), Ok(force));
    });
}

#[test]
fn words_in_another_unit_read_back_within_two_ulp() {
    for_all(2000, narrow_floats(), |narrow| {
        let speed: Speed = q!({f64::from(narrow)} m/s);
        let back: Speed = speed.display(q!(mi / h)).long().to_string().parse().unwrap();
        assert!(back.stored().to_bits().abs_diff(speed.stored().to_bits()) <= 2, "{speed}");
    });
}

#[test]
fn text_and_a_literal_agree_to_the_bit() {
    // Below the normal range, the parser keeps digits that a literal has lost.
    for_all(2000, narrow_floats().prop_filter("not normal", |it| it.is_normal()), |narrow| {
        assert_eq!(format!("{narrow} ft").parse(), Ok(ft!(narrow)));
    });
}

#[test]
fn the_symbol_of_a_quantity_spells_its_stored_unit() {
    for quantity in REGISTRY.quantities().filter(|it| it.symbol().is_some()) {
        let unit = REGISTRY.unit(quantity.symbol().unwrap()).unwrap();
        assert_eq!(
            (unit.dimension(), unit.factor().to_f64()),
            (quantity.dimension(), 1.0),
            "{quantity:?}"
        );
    }
}

#[test]
fn any_text_is_read_or_refused() {
    let pieces: Vec<&str> = "1|0|99999999999|.|,| |e|-|/|^|(|)|[|]|m|Qm|qg|pc|°|°C|'|\"|²|⁻|√|per|square|½|×10|16|µ|\u{30A}|inf|*|deg|h".split('|').collect();
    let read = Cell::new(0);
    let parts = (select(&["1", "1 ", "[1,", ""]), vec(select(pieces), 0..9));
    for_all(20_000, parts, |(start, rest)| {
        read.set(read.get() + usize::from(check_text(&(start.to_owned() + &rest.concat()))));
    });
    assert!(read.get() > 1000);
}
