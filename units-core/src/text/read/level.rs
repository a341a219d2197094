//! Levels in text. One is a number and a single word, which stand for an amount of their quantity.

use crate::dynamic::measure::Measure;
use crate::engine::algebra::Home;
use crate::engine::kind::System;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::rounding::Rounding;
use crate::level::Level;
use crate::level::law::{Law, Line};
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::table::measurand::Measurand;
use crate::table::unit_row::Zero;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::from_str::Parse;
use crate::text::read::numeral::{Form, Numeral};
use crate::text::read::own_unit::{number_as, number_before};
use crate::text::read::sum::{trimmed, unit_after_number};
use crate::text::read::target::Target;
use crate::text::read::unit::Place;
use crate::text::read::vocabulary::Vocabulary;
use crate::unit::log_scale::LevelUnit;
use core::f64::consts::LN_10;
use core::ops::Range;
use core::str::FromStr;

pub(super) const STANDS_ALONE: &str =
    "a level stands alone after its number, and not in a sum, a compound or a power";
const NEGATIVE: &str = "a negative quantity has no level";
const NEEDS_MATH: &str = "converting a level in text needs the `std` or the `libm` feature";

/// The functions that a level needs, which only `std` and `libm` have.
struct Math {
    log10: fn(f64) -> f64,
    /// It takes far less flash than `powf`, and is as good for less than a decade.
    exp: fn(f64) -> f64,
}

#[cfg(any(feature = "std", feature = "libm"))]
const MATH: Option<Math> = Some(Math { log10: f64::__log10, exp: f64::__exp });
#[cfg(not(any(feature = "std", feature = "libm")))]
const MATH: Option<Math> = None;

/// More decades than lie between any float and any reference.
const MAX_DECADES: f64 = 1000.0;

impl<U: LevelUnit, V: Float> Parse for Level<U, V> {
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        // The tables may not know the type's own unit, or may give its symbol to another.
        let own = vocabulary.overlay.is_none().then(|| number_before(text, U::SPELLING)).flatten();
        if let Some((number, span)) = own {
            return number_as(number, span).map(Self::raw);
        }
        let wide = read_level(text, vocabulary, Measurand::of::<U::Kind>(), Law::of::<U>())?;
        let level = V::of(wide);
        if level.__is_finite() != wide.is_finite() {
            return fail(trimmed(text), Problem::Value(ConversionError::Overflow));
        }
        Ok(Self::raw(level))
    }
}

/// Reads a level or an amount of the same quantity, with the units of the table `for` its system.
impl<U: LevelUnit, V: Float> FromStr for Level<U, V> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, Vocabulary::of(Home::<U::Kind>::TABLES))
    }
}

/// The level under `law` of a text that is another level, or an amount.
pub(super) fn read_level(
    text: &str,
    vocabulary: Vocabulary<'_>,
    measurand: Measurand,
    law: Law,
) -> Result<f64, ParseError> {
    let unit = Some((law.reference, Offset::NONE));
    let target = Target { unit, takes_readings: true, ..Target::of(measurand) };
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    let number = Numeral::read(&mut cursor, true)?;
    let expected = Some(&measurand.dimension);
    let (unit, span) = unit_after_number(&mut cursor, vocabulary, expected, Place::AfterNumber)?;
    if span.is_empty() && cursor.is_done() {
        let is_ratio = measurand.dimension.is_dimensionless();
        let problem = if is_ratio { Problem::BareRatio } else { Problem::MissingUnit(measurand) };
        return fail(span, problem);
    }
    let Some(Math { log10, .. }) = MATH else { return fail(span, Problem::Level(NEEDS_MATH)) };
    match unit.zero {
        Zero::Level(&per_decade) if cursor.is_done() => {
            target.check(&Measure { zero: Zero::Nothing, ..unit }, span)?;
            let line = Line::between(Law { reference: unit.factor, per_decade }, law);
            Ok(line.apply(wide(number, trimmed(text))?))
        }
        _ => match target.read::<f64>(text, vocabulary)? {
            ratio if ratio < 0.0 => fail(trimmed(text), Problem::Level(NEGATIVE)),
            // Adding zero keeps a falling scale from giving `-0.0` at its reference.
            ratio => Ok(law.per_decade * log10(ratio) + 0.0),
        },
    }
}

/// The amount that a level stands for, as a number of a linear unit. The whole decades go into that
/// unit, so that -10 dBm is exactly 100 µW.
#[cold]
#[inline(never)]
pub(super) fn amount_of(
    level: Numeral<'_>,
    unit: &mut Measure,
    per_decade: f64,
    span: Range<usize>,
) -> Result<Numeral<'static>, ParseError> {
    let Some(Math { exp, .. }) = MATH else { return fail(span, Problem::Level(NEEDS_MATH)) };
    let decades = wide(level, span.clone())? / per_decade;
    if decades.is_finite() && decades.abs() > MAX_DECADES {
        return fail(span, Problem::Value(ConversionError::Overflow));
    }
    let whole = if decades.is_finite() { decades as i32 } else { 0 };
    unit.factor = unit.factor.times(Factor::ten_to_the(whole));
    unit.zero = Zero::Nothing;
    Ok(Numeral::of_size(exp((decades - f64::from(whole)) * LN_10)))
}

/// The nearest `f64`, by the exact arithmetic that every program that parses has already.
fn wide(number: Numeral<'_>, span: Range<usize>) -> Result<f64, ParseError> {
    if let Form::Special(size) = number.form {
        return Ok(if number.negative { -size } else { size });
    }
    let nearest = number.to_exact().and_then(|exact| f64::__from_exact(exact, Rounding::Nearest));
    nearest.or_else(|error| fail(span, Problem::Value(error)))
}
