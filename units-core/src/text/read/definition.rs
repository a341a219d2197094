//! What a glossary gives a name to: an amount, such as `750 kg`, or a unit alone.

use crate::dynamic::measure::{Measure, Source};
use crate::exact::factor::Factor;
use crate::table::characters::{is_numeral, is_slash, is_space};
use crate::text::read::cursor::Cursor;
use crate::text::read::error::ParseError;
use crate::text::read::numeral::Numeral;
use crate::text::read::sum::unit_after_number;
use crate::text::read::target::Target;
use crate::text::read::unit::Place;
use crate::text::read::vocabulary::Vocabulary;
use crate::text::read::{MAX_LENGTH, expression};

/// What a well-formed definition comes to.
pub(crate) enum Outcome {
    Size(Measure),
    /// Its number is not positive, or has too many digits.
    NoSize,
    /// It names the overlay's word at this place, which must be worked out first.
    Awaits(usize),
}

pub(crate) fn read_definition(
    text: &str,
    vocabulary: Vocabulary<'_>,
) -> Result<Outcome, ParseError> {
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    // `1/s` is a unit, but `1/3 m` is a third of a metre.
    let after_slash = cursor.rest().split_once(is_slash).map_or("", |(_, divisor)| divisor);
    let is_fraction =
        cursor.sees_digit() && after_slash.trim_start_matches(is_space).starts_with(is_numeral);
    let has_number = is_fraction || !expression::is_next(cursor);
    let number = has_number.then(|| Numeral::read(&mut cursor, true)).transpose()?;
    let (unit, span) = match unit_after_number(&mut cursor, vocabulary, None, Place::AfterNumber) {
        Ok(read) => read,
        Err(error) => return error.awaited().map(Outcome::Awaits).ok_or(error),
    };
    if !cursor.is_done() {
        return cursor.expected("the end");
    }
    Target::of(unit.measurand).check(&unit, span)?;
    let count =
        number.map_or(Some(Factor::ONE), |number| number.to_factor().filter(|_| !number.negative));
    let source = unit.steps().map_or(Source::Compound, Source::Steps);
    Ok(count.map_or(Outcome::NoSize, |count| {
        Outcome::Size(Measure { factor: count.times(unit.factor), source, ..unit })
    }))
}
