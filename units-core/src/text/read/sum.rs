//! A whole quantity: a number and its unit, or a sum of such parts.

use crate::dynamic::error::{Cause, DimensionError};
use crate::dynamic::measure::{Measure, Source};
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::number::digits::FromDigits;
use crate::table::characters::is_space;
use crate::table::dimension::Dimension;
use crate::table::found::Found;
use crate::table::measurand::Measurand;
use crate::table::system::{Mark, OriginInfo};
use crate::table::unit_row::Zero;
use crate::text::read::cursor::Cursor;
use crate::text::read::dots::Dots;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::level::{STANDS_ALONE, amount_of};
use crate::text::read::numeral::{Form, Numeral};
use crate::text::read::own_unit::{OwnUnit, number_as};
#[cfg(feature = "std")]
use crate::text::read::recent;
use crate::text::read::total::Total;
use crate::text::read::unit::{Place, Reader};
use crate::text::read::vocabulary::Vocabulary;
use crate::text::read::{MAX_LENGTH, expression, numeral, sixtieths};
use crate::text::write::buffer::Buffer;
use core::ops::Range;

/// What a text must be, and the unit that its number is wanted in.
pub(crate) struct Target {
    pub(crate) measurand: Measurand,
    /// The origin, if it must be a point.
    pub(crate) origin: Option<&'static OriginInfo>,
    /// Whether a reading from any origin will do as well as an amount, unless it is a gauge's.
    pub(crate) takes_readings: bool,
    /// `None` for the stored unit.
    pub(crate) unit: Option<(Factor, Offset)>,
    /// Knows that unit as its type prints it. The tables may not, or may give its symbol to another.
    pub(crate) own: Option<OwnUnit>,
}

/// Takes each part of a sum, with the sum's sign, and whether it is the only one.
type Adder<'a> = &'a mut dyn FnMut(Numeral<'_>, &Measure, bool) -> Result<(), ConversionError>;

impl Target {
    /// An amount of this measurand, in the stored unit.
    pub(crate) const fn of(measurand: Measurand) -> Self {
        Self { measurand, origin: None, takes_readings: false, unit: None, own: None }
    }

    /// The size and the zero of the unit that is wanted.
    #[cfg(feature = "std")]
    pub(super) fn wanted(&self) -> (Factor, Offset) {
        self.unit.unwrap_or((Factor::ONE, Offset::NONE))
    }

    /// Checks the unit that was read at `span`.
    pub(crate) fn check(&self, unit: &Measure, span: Range<usize>) -> Result<(), ParseError> {
        let origin = match unit.zero {
            Zero::Reading(origin, _) if self.takes_readings && origin.qualifier.is_none() => {
                Some(origin)
            }
            _ => self.origin,
        };
        let Err(error) = unit.check(&self.measurand, origin) else {
            // Where a reading would do, nothing says that steps of a scale were not meant as one.
            return match unit.steps().filter(|_| self.takes_readings) {
                Some(steps) => fail(span, Problem::Mismatch(DimensionError(Cause::Steps(steps)))),
                None => Ok(()),
            };
        };
        let problem = match unit.source {
            _ if span.is_empty() => Problem::MissingUnit(self.measurand),
            Source::Unit(unit) if error.0 == Cause::Reading && self.own.is_some() => {
                Problem::ReadingInUnit(unit.row)
            }
            Source::Unit(unit) if error.0 == Cause::Reading => Problem::Reading(unit.row),
            _ => Problem::Mismatch(error),
        };
        fail(span, problem)
    }

    /// The same, with a look at other cases of a word that has the wrong dimension: `mb` for `MB`.
    pub(crate) fn check_word(
        &self,
        unit: &Measure,
        text: &str,
        span: Range<usize>,
        vocabulary: Vocabulary<'_>,
    ) -> Result<(), ParseError> {
        let expected = self.measurand;
        if let Source::Unit(Found { row, .. }) = unit.source {
            let is_wrong = row.measurand.dimension != expected.dimension;
            if let Some(word) = is_wrong.then(|| Buffer::of(&[&text[span.clone()]])).flatten() {
                let tables = vocabulary.tables;
                return fail(
                    span,
                    Problem::WrongWord { word, expected, found: row.measurand, tables },
                );
            }
        }
        self.check(unit, span)
    }

    /// The unit of a text, or of the last part of a sum.
    pub(crate) fn last_measure(
        &self,
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<Measure, ParseError> {
        let mut last = Measure::of_compound(Factor::ONE, self.measurand);
        read_parts(text, vocabulary, Some(self), &mut |_, unit, _| {
            last = *unit;
            Ok(())
        })?;
        Ok(last)
    }

    /// The number of this target's unit that a text gives.
    pub(crate) fn read<V: FromDigits>(
        &self,
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<V, ParseError> {
        self.read_and_tell(text, vocabulary, &mut |_| {})
    }

    /// The same for the target of a type, whose units need resolving only once.
    #[inline(always)]
    pub(crate) fn read_often<V: FromDigits>(
        &'static self,
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<V, ParseError> {
        #[cfg(feature = "std")]
        if let (Vocabulary { tables, overlay: None }, true) =
            (vocabulary, const { V::PLACES.is_none() })
        {
            let digits = recent::recall(text, tables, self);
            if let Some(number) = digits.and_then(|digits| V::from_digits(digits, 0)) {
                return Ok(number);
            }
            let remember = &mut |unit: Option<&Measure>| {
                _ = recent::remember::<V::Digits>(text, tables, self, unit)
            };
            return self.read_and_tell(text, vocabulary, remember);
        }
        self.read(text, vocabulary)
    }

    /// If the text is one short decimal and a unit, `tell` gets that unit, or `None` for the
    /// target's own.
    #[inline(never)]
    fn read_and_tell<V: FromDigits>(
        &self,
        text: &str,
        vocabulary: Vocabulary<'_>,
        tell: &mut dyn FnMut(Option<&Measure>),
    ) -> Result<V, ParseError> {
        let own = self.own.filter(|_| vocabulary.overlay.is_none() || self.unit.is_none());
        if let Some((number, span)) = own.and_then(|number_before| number_before(text)) {
            tell(None);
            return number_as(number, span);
        }
        let mut total = Total::<V::Digits>::new(self.unit.as_ref());
        read_parts(text, vocabulary, Some(self), &mut |number, unit, is_alone| {
            if is_alone && matches!(number.form, Form::Short(_)) {
                tell(Some(unit));
            }
            total.add(number, unit)
        })?;
        total.finish_as().or_else(|error| fail(trimmed(text), Problem::Value(error)))
    }
}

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
fn read_parts(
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
    numeral::starts(*cursor).then_some(())
}

const LONE_MINUTE: &str =
    "this word is a minute only next to hours or seconds, since it may also be meant as a month";

/// How many seconds a unit has, if it is one of time.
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
    matches!(unit.source, Source::Unit(_))
        && seconds(unit.factor, &unit.measurand) == Some(sixtieths::MINUTE)
        && vocabulary.established(word).is_some_and(is_other)
}

impl Earlier {
    fn is_hours(&self) -> bool {
        seconds(self.factor, &self.measurand) == Some(sixtieths::HOUR)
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
    let mut total = Total::<f64>::new(None);
    let measurand =
        read_parts(text, vocabulary, None, &mut |number, unit, _| total.add(number, unit))?;
    let value = total.finish().or_else(|error| fail(trimmed(text), Problem::Value(error)))?;
    Ok((value, measurand))
}
