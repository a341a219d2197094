//! Parsing a `UnitOf` and an `AsWritten`.

use crate::chosen::as_written::AsWritten;
use crate::chosen::label::Label;
use crate::chosen::measurable::{FloatScalar, Measurable, target_of, vocabulary_of};
use crate::chosen::unit_of::UnitOf;
use crate::dynamic::measure::Measure;
use crate::dynamic::part::Parts;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, ParseErrorKind, Problem, fail};
use crate::text::read::from_str::Parse;
use crate::text::read::numeral::{self, Numeral};
use crate::text::read::sum::trimmed;
use crate::text::read::target::Target;
use crate::text::read::unit::read_words;
use crate::text::read::vocabulary::Vocabulary;
use core::str::FromStr;

impl<Q: Measurable> Parse for UnitOf<Q> {
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        let (measure, label) = read_unit(text, vocabulary, const { &target_of::<Q>() })?;
        Ok(Self::of_measure(&measure, label))
    }
}

impl<Q: FloatScalar> Parse for AsWritten<Q> {
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        // What is no `Q` fails as it would for one, also where only the stored number overflows.
        let _ = Q::read(text, vocabulary)?;
        let unit = last_unit(text, vocabulary)?;
        let in_unit = Target { unit: Some((unit.factor, unit.zero.offset())), ..target_of::<Q>() };
        Ok(Self::new(in_unit.read(text, vocabulary)?, unit))
    }
}

/// Reads with the units of the table `for` the quantity's system.
impl<Q: Measurable> FromStr for UnitOf<Q> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, vocabulary_of::<Q>())
    }
}

/// Reads with the units of the table `for` the quantity's system.
impl<Q: FloatScalar> FromStr for AsWritten<Q> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, vocabulary_of::<Q>())
    }
}

/// A unit that fits `target`, with a label that reads back in `vocabulary`.
fn read_unit(
    text: &str,
    vocabulary: Vocabulary<'_>,
    target: &Target,
) -> Result<(Measure, Label), ParseError> {
    let (measure, parts, multiplier) = read_words(text, vocabulary, &target.measurand.dimension)?;
    let span = trimmed(text);
    target.check_word(&measure, text, span.clone(), vocabulary)?;
    let label = Label::of_parts(&parts, multiplier, &measure, vocabulary)
        .or_else(|| Label::of_text(&text[span.clone()], multiplier.is_some()));
    match label {
        Some(label) => Ok((measure, label)),
        None => fail(span, Problem::Limit("a unit with a glossary's word is limited to 256 bytes")),
    }
}

/// The unit of a text that is a `Q`, or that of the last part of a sum.
fn last_unit<Q: Measurable>(
    text: &str,
    vocabulary: Vocabulary<'_>,
) -> Result<UnitOf<Q>, ParseError> {
    let target = const { &target_of::<Q>() };
    let last = target.last_measure(text, vocabulary)?;
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    while Numeral::read(&mut cursor, true).is_ok() {
        cursor.spaces();
        if cursor.is_done() && last.factor.is_one() && last.measurand.dimension.is_dimensionless() {
            return Ok(UnitOf::of_measure(&last, Label::Parsed(Parts::EMPTY, None)));
        }
        match UnitOf::read(cursor.rest(), vocabulary) {
            Ok(unit) if unit.factor == last.factor => return Ok(unit),
            Err(error) if cannot_be_kept(&error) => return Err(error.moved_by(cursor.position)),
            _ => while !numeral::scan::starts(cursor) && cursor.eat_one(|_| true) {},
        }
    }
    // The text has no unit that could stand alone, as in `1h 30m` or `3:45:00`.
    let listed = UnitOf::all().find(|unit| unit.factor == last.factor);
    listed.map_or_else(|| fail(trimmed(text), Problem::Sum("write the unit after the number")), Ok)
}

/// Whether the unit of a value that was read is a level, or too long for a label.
fn cannot_be_kept(error: &ParseError) -> bool {
    matches!(error.kind(), ParseErrorKind::WrongScale | ParseErrorKind::PastLimit)
}
