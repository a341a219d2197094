//! From the text of a quantity to a number of a unit that is text too.

use crate::dynamic::error::{Cause, DimensionError};
use crate::dynamic::measure::Measure;
use crate::level::law::Law;
use crate::table::dimension::Dimension;
use crate::table::unit_row::Zero;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, ParseErrorKind, Problem};
use crate::text::read::level::read_level;
use crate::text::read::numeral::Numeral;
use crate::text::read::sum::{trimmed, unit_after_number};
use crate::text::read::target::Target;
use crate::text::read::unit::{Place, read_unit_or_level};
use crate::text::read::vocabulary::Vocabulary;

/// The number of the unit `target` in a quantity or a reading. The target settles the text's words
/// that have several meanings, and where that fails, the text settles the target's.
pub(crate) fn convert(
    text: &str,
    target: &str,
    vocabulary: Vocabulary<'_>,
) -> Result<f64, ParseError> {
    let convert_expecting = |dimension: Option<&Dimension>| {
        let unit =
            read_unit_or_level(target, vocabulary, dimension).map_err(ParseError::in_target)?;
        if let Zero::Level(&per_decade) = unit.zero {
            let law = Law { reference: unit.factor, per_decade };
            return read_level(text, vocabulary, unit.measurand, law);
        }
        if let Some(steps) = unit.steps() {
            // Only a text that says that it is a difference is sure not to be meant as a reading.
            let is_unclear = first_unit(text, vocabulary, Some(&unit.measurand.dimension))
                .filter(|first| first.measurand.dimension == unit.measurand.dimension)
                .is_some_and(|first| {
                    first.zero != Zero::Interval || first.steps().is_some_and(|it| it != steps)
                });
            if is_unclear {
                let problem = Problem::Mismatch(DimensionError(Cause::Steps(steps)));
                return Err(ParseError::new(trimmed(target), problem).in_target());
            }
        }
        let origin = if let Zero::Reading(origin, _) = unit.zero { Some(origin) } else { None };
        let takes_readings = matches!(unit.zero, Zero::Nothing);
        let wanted = Some((unit.factor, unit.zero.offset()));
        Target { origin, takes_readings, unit: wanted, ..Target::of(unit.measurand) }
            .read(text, vocabulary)
    };
    convert_expecting(None).or_else(|error: ParseError| {
        let may_settle = error.is_in_target() || error.kind() == ParseErrorKind::WrongDimension;
        match may_settle
            .then(|| first_unit(text, vocabulary, None))
            .flatten()
            .map(|it| it.measurand.dimension)
        {
            Some(dimension) if error.is_in_target() => convert_expecting(Some(&dimension)),
            Some(dimension) => convert_expecting(Some(&dimension)).map_err(|_| error),
            None => Err(error),
        }
    })
}

/// The unit of the first part of a sum.
fn first_unit(
    text: &str,
    vocabulary: Vocabulary<'_>,
    expected: Option<&Dimension>,
) -> Option<Measure> {
    let mut cursor = Cursor::start(text, MAX_LENGTH).ok()?;
    Numeral::read(&mut cursor, true).ok()?;
    let (unit, _) =
        unit_after_number(&mut cursor, vocabulary, expected, Place::AfterNumber).ok()?;
    Some(unit)
}
