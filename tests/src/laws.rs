//! What must hold for any text at all. The seeded tests and the fuzzer both check it.

use std::fmt::{Debug, Display};
use std::str::FromStr;
use units_si::prelude::*;
use units_si::{AnyQuantity, Glossary, InUnit, ParseError, REGISTRY, tensor, units, vector};

/// The products in words that start with another unit's name, as the manual warns.
const TAKEN: [&str; 4] = ["foot lambert", "acre f", "pound mole", "degree kelvin"];

/// Gives `text` to every reader, and tells whether it is a quantity.
///
/// # Panics
/// If a reader panics, an error's span is no part of the text, or what was read does not read back
/// as it is printed.
pub fn check_text(text: &str) -> bool {
    reads_back::<Length>(text);
    reads_back::<Length<i32>>(text);
    reads_back::<Mass<f32>>(text);
    reads_back::<Angle>(text);
    reads_back::<Speed>(text);
    reads_back::<Time>(text);
    reads_back::<ThermalConductivity>(text);
    reads_back::<Torque<f32>>(text);
    reads_back::<Dimensionless<u128>>(text);
    reads_back::<TemperaturePoint<f32>>(text);
    reads_back::<InUnit<units::degF, i16>>(text);
    reads_back::<InUnit<units::inch, f64>>(text);
    reads_back::<vector::Position<[f64; 2]>>(text);
    reads_back::<tensor::Stress<[[f32; 2]; 2]>>(text);
    if let Some(dimension) = located(text, REGISTRY.dimension(text)) {
        assert_eq!(REGISTRY.dimension(&dimension.to_string()), Ok(dimension), "{text:?}");
    }
    if let Some(unit) = located(text, REGISTRY.unit(text)) {
        let shown = AnyQuantity::new(2.0, unit).and_then(|it| it.try_display(unit));
        let words = shown.map(|it| it.long().to_string()).unwrap_or_default();
        let words =
            words.strip_prefix("2 ").filter(|it| !TAKEN.iter().any(|name| it.contains(name)));
        for printed in
            [format!("{unit}"), format!("{unit:#}")].into_iter().chain(words.map(String::from))
        {
            let again = REGISTRY.unit(&printed).unwrap_or_else(|it| panic!("{text:?}: {it}"));
            let (size, same_size) = (unit.factor().to_f64(), again.factor().to_f64());
            assert_eq!(again.dimension(), unit.dimension(), "{text:?} as {printed:?}");
            assert!(size.to_bits().abs_diff(same_size.to_bits()) <= 1, "{text:?} as {printed:?}");
        }
    }
    if let Some((quantity, target)) = text.split_once('>')
        && let Err(error) = REGISTRY.convert(quantity, target)
    {
        located::<()>(if error.is_in_target() { target } else { quantity }, Err(error));
    }
    reads_back::<AnyQuantity>(text)
}

/// Loads `text` as a file of definitions.
///
/// # Panics
/// If loading panics, an error names no line or leaves a name behind, or a name does not read as
/// one of itself.
pub fn check_definitions(text: &str) {
    let mut words = Glossary::new(&REGISTRY);
    if let Err(error) = words.load(text) {
        assert!(error.line().is_some() && error.to_string().contains("line"), "{text:?}: {error}");
        assert_eq!(format!("{words:?}"), "Glossary {}", "{text:?}");
        return;
    }
    let definitions =
        text.split(['\n', '\r']).filter_map(|line| line.split('#').next()?.split_once('='));
    for (name, _) in definitions {
        assert_eq!(words.convert(&format!("1 {name}"), name), Ok(1.0), "{text:?}");
    }
}

fn located<T>(text: &str, result: Result<T, ParseError>) -> Option<T> {
    let check = |error: &ParseError| assert!(text.get(error.span()).is_some(), "{text:?}: {error}");
    result.inspect_err(check).ok()
}

fn reads_back<T: FromStr<Err = ParseError> + Display + Debug>(text: &str) -> bool {
    let Some(value) = located(text, text.parse::<T>()) else { return false };
    let same = |other: &str| {
        let again = other.parse::<T>().unwrap_or_else(|it| panic!("{text:?} as {other:?}: {it}"));
        assert_eq!(numbers(&again), numbers(&value), "{text:?} as {other:?}");
    };
    same(&format!("{value}"));
    same(&format!("{value:#}"));
    // With a space in front, a text is read in full, whatever units the thread has kept.
    if text.len() < 100 {
        same(&format!(" {text}"));
    }
    true
}

/// Every component, without the unit: a run-time quantity may come back under another symbol.
fn numbers(value: &dyn Debug) -> String {
    let mut text = format!("{value:?}");
    let end = text.rfind(']').map(|last| last + 1).or_else(|| text.find(' '));
    text.truncate(end.unwrap_or(text.len()));
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_component_is_compared_and_the_unit_is_not() {
        assert_eq!(numbers(&m!(1.5)), "1.5");
        assert_eq!(numbers(&m!([1.0, 2.0])), "[1.0, 2.0]");
        assert_eq!(numbers(&Pa!([[1.0, 2.0], [3.0, 4.0]])), "[[1.0, 2.0], [3.0, 4.0]]");
    }
}
