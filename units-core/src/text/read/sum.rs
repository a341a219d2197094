//! A whole quantity: a number and its unit, or a sum of such parts.

use crate::dynamic::measure::{Measure, Source};
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::table::characters::is_space;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::system::Mark;
use crate::table::unit_row::Zero;
use crate::text::read::cursor::Cursor;
use crate::text::read::dots::Dots;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::level::{STANDS_ALONE, amount_of};
use crate::text::read::numeral::Numeral;
use crate::text::read::target::Target;
use crate::text::read::total::Total;
use crate::text::read::unit::{Place, Reader};
use crate::text::read::vocabulary::Vocabulary;
use crate::text::read::{MAX_LENGTH, expression, numeral, sixtieths};
use core::ops::Range;

/// Takes each part of a sum, with the sum's sign, and whether it is the only one.
type Adder<'a> = &'a mut dyn FnMut(Numeral<'_>, &Measure, bool) -> Result<(), ConversionError>;

pub(crate) fn trimmed(text: &str) -> Range<usize> {
    let start = text.len() - text.trim_start_matches(is_space).len();
    start..text.trim_end_matches(is_space).len().max(start)
}

/// Reads the unit that is next. Where there is none, it is the number 1, and its span is empty.
pub(super) fn unit_after_number(
    cursor: &mut Cursor<'_>,
    vocabulary: Vocabulary<'_>,
    expected: Option<&Dimension>,
    place: Place,
) -> Result<(Measure, Range<usize>), ParseError> {
    cursor.spaces();
    let start = cursor.position;
    if !expression::is_next(*cursor) {
        let number = Measurand::loose(Dimension::from_twelfths(vocabulary.tables.system, &[]));
        return Ok((Measure::of_compound(Factor::ONE, number), start..start));
    }
    let mut reader = Reader::new(vocabulary, *cursor, expected, place);
    let unit = reader.read()?;
    cursor.position = reader.cursor.position;
    let span = start..cursor.position;
    cursor.spaces();
    Ok((unit, span))
}

/// What the parts so far tell about the next.
struct Earlier {
    negative: bool,
    measurand: Measurand,
    factor: Factor,
    /// The span of an `m` that is a minute only if seconds come next.
    lone_minute: Option<Range<usize>>,
}

/// Passes each part of a sum to `add`, and gives the sum's measurand.
pub(super) fn read_parts(
    text: &str,
    vocabulary: Vocabulary<'_>,
    target: Option<&Target>,
    add: Adder<'_>,
) -> Result<Measurand, ParseError> {
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    let mut earlier: Option<Earlier> = None;
    let mut dots = Dots::default();
    loop {
        let start = cursor.position;
        let mut number = Numeral::read(&mut cursor, true)?;
        let digits = start..cursor.position;
        let expected = earlier
            .as_ref()
            .map(|earlier| &earlier.measurand)
            .or(target.map(|target| &target.measurand))
            .map(|measurand| &measurand.dimension);
        let (mut unit, span);
        if earlier.is_none() && sixtieths::is_next(cursor) {
            cursor.position = start;
            (number, unit, span) = sixtieths::read(&mut cursor, vocabulary, expected)?;
        } else {
            let place = if earlier.is_some() { Place::LaterInSum } else { Place::AfterNumber };
            (unit, span) = unit_after_number(&mut cursor, vocabulary, expected, place)?;
        }
        let is_last = cursor.is_done();
        if !is_last
            && (span.is_empty() || cursor.attempt(|cursor| next_part(cursor, start)).is_none())
        {
            return cursor.expected(if span.is_empty() { "a unit" } else { "the end" });
        }
        if let Zero::Level(&per_decade) = unit.zero {
            if earlier.is_some() || !is_last {
                return fail(span, Problem::Sum(STANDS_ALONE));
            }
            number = amount_of(number, &mut unit, per_decade, start..span.end)?;
        }
        match target {
            Some(target) => target.check_word(&unit, text, span.clone(), vocabulary)?,
            None => Target::of(unit.measurand).check(&unit, span.clone())?,
        }
        if matches!(unit.zero, Zero::Reading(..)) && (earlier.is_some() || !is_last) {
            return fail(span, Problem::Sum("readings on a scale cannot be summed"));
        }
        let mut measurand = unit.measurand;
        if let Some(earlier) = &earlier {
            earlier.check_next(&unit, span.clone())?;
            number.negative = earlier.negative;
            measurand = earlier.measurand.plus(&measurand).unwrap_or(measurand);
        }
        let is_alone = is_last && earlier.is_none();
        let mut lone_minute = None;
        if !is_alone {
            dots.note(text, digits)?;
            let follows_hours = earlier.as_ref().is_some_and(|earlier| earlier.is_hours());
            let is_lone =
                !follows_hours && is_borrowed_minute(&unit, &text[span.clone()], vocabulary);
            lone_minute = is_lone.then(|| span.clone());
        }
        if let Some(span) = lone_minute.clone().filter(|_| is_last) {
            return fail(span, Problem::Sum(LONE_MINUTE));
        }
        add(number, &unit, is_alone)
            .or_else(|error| fail(start..span.end, Problem::Value(error)))?;
        if is_last {
            return Ok(measurand);
        }
        earlier = Some(Earlier {
            negative: number.negative,
            measurand,
            factor: unit.factor,
            lone_minute,
        });
    }
}

/// Moves to the number of the next part. The one before began at `start`.
fn next_part(cursor: &mut Cursor<'_>, start: usize) -> Option<()> {
    cursor.eat(",");
    cursor.spaces();
    // Feet and inches are often joined by a hyphen: 5'-11".
    if !cursor.eat_word(&["and"]) && cursor.since(start).ends_with(['\'', '′', '’']) {
        cursor.eat("-");
    }
    cursor.spaces();
    numeral::scan::starts(*cursor).then_some(())
}

const LONE_MINUTE: &str =
    "this word is a minute only next to hours or seconds, since it may also be meant as a month";

/// How many seconds a unit has, if it is one of time.
#[inline(never)]
fn seconds(factor: Factor, measurand: &Measurand) -> Option<Factor> {
    if let Mark::Time(stored) = measurand.dimension.mark() {
        Some(factor.times(stored))
    } else {
        None
    }
}

/// Whether `word` was taken as the minute, though it is another unit outside a sum.
fn is_borrowed_minute(unit: &Measure, word: &str, vocabulary: Vocabulary<'_>) -> bool {
    let is_other =
        |(usual, _): (Measure, u8)| usual.measurand.dimension != unit.measurand.dimension;
    let unit_seconds = seconds(unit.factor, &unit.measurand);
    matches!(unit.source, Source::Unit(_))
        && unit_seconds.is_some_and(|seconds| seconds.equals(&sixtieths::MINUTE))
        && vocabulary.established(word).is_some_and(is_other)
}

impl Earlier {
    fn is_hours(&self) -> bool {
        seconds(self.factor, &self.measurand).is_some_and(|it| it.equals(&sixtieths::HOUR))
    }

    fn check_next(&self, unit: &Measure, span: Range<usize>) -> Result<(), ParseError> {
        Target::of(self.measurand).check(unit, span.clone())?;
        if unit.factor.over(self.factor).to_f64() >= 1.0 {
            return fail(
                span,
                Problem::Sum("each unit of a sum must be smaller than the one before"),
            );
        }
        let is_seconds =
            || seconds(unit.factor, &unit.measurand).is_some_and(|it| it.to_f64() <= 1.0);
        match self.lone_minute.clone().filter(|_| !is_seconds()) {
            Some(span) => fail(span, Problem::Sum(LONE_MINUTE)),
            None => Ok(()),
        }
    }
}

/// A quantity of any measurand, in the stored unit.
pub(crate) fn read_any(
    text: &str,
    vocabulary: Vocabulary<'_>,
) -> Result<(f64, Measurand), ParseError> {
    let mut total = Total::<f64>::new(None, Measure::store_amount);
    let measurand =
        read_parts(text, vocabulary, None, &mut |number, unit, _| total.add(number, unit))?;
    let value = total.finish().or_else(|error| fail(trimmed(text), Problem::Value(error)))?;
    Ok((value, measurand))
}
