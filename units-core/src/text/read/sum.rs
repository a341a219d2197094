//! A whole quantity: a number and its unit, or a sum of such parts.

use crate::dynamic::error::Cause;
use crate::dynamic::measure::{Measure, Source};
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::level::law::Law;
use crate::number::digits::FromDigits;
use crate::table::characters::is_space;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::system::OriginInfo;
use crate::table::unit_row::Zero;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, ParseErrorKind, Problem, fail};
use crate::text::read::level::{STANDS_ALONE, amount_of, read_level};
use crate::text::read::numeral::{Form, Numeral};
use crate::text::read::own_unit::{OwnUnit, number_as};
#[cfg(feature = "std")]
use crate::text::read::recent;
use crate::text::read::total::Total;
use crate::text::read::unit::{Place, Reader, read_unit_or_level};
use crate::text::read::vocabulary::Vocabulary;
use crate::text::read::{MAX_LENGTH, expression, numeral};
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
        let Err(error) = unit.check(&self.measurand, origin) else { return Ok(()) };
        let problem = match unit.source {
            _ if span.is_empty() => Problem::MissingUnit(self.measurand),
            Source::Unit(unit) if error.0 == Cause::Reading => Problem::Reading(unit.row),
            _ => Problem::Mismatch(error),
        };
        fail(span, problem)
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

pub(super) fn trimmed(text: &str) -> Range<usize> {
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
    loop {
        let start = cursor.position;
        let mut number = Numeral::read(&mut cursor, true)?;
        let expected = earlier
            .as_ref()
            .map(|earlier| &earlier.measurand)
            .or(target.map(|target| &target.measurand));
        let place = if earlier.is_some() { Place::LaterInSum } else { Place::AfterNumber };
        let (mut unit, span) = unit_after_number(
            &mut cursor,
            vocabulary,
            expected.map(|measurand| &measurand.dimension),
            place,
        )?;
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
            Some(target) => target.check(&unit, span.clone())?,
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
        add(number, &unit, is_last && earlier.is_none())
            .or_else(|error| fail(start..span.end, Problem::Value(error)))?;
        if is_last {
            return Ok(measurand);
        }
        earlier = Some(Earlier { negative: number.negative, measurand, factor: unit.factor });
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

impl Earlier {
    fn check_next(&self, unit: &Measure, span: Range<usize>) -> Result<(), ParseError> {
        Target::of(self.measurand).check(unit, span.clone())?;
        if unit.factor.over(self.factor).to_f64() >= 1.0 {
            return fail(
                span,
                Problem::Sum("each unit of a sum must be smaller than the one before"),
            );
        }
        Ok(())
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
        let origin = if let Zero::Reading(origin, _) = unit.zero { Some(origin) } else { None };
        let takes_readings = matches!(unit.zero, Zero::Nothing);
        let wanted = Some((unit.factor, unit.zero.offset()));
        Target { origin, takes_readings, unit: wanted, ..Target::of(unit.measurand) }
            .read(text, vocabulary)
    };
    convert_expecting(None).or_else(|error: ParseError| {
        let may_settle = error.is_in_target() || error.kind() == ParseErrorKind::WrongDimension;
        match may_settle.then(|| first_dimension(text, vocabulary)).flatten() {
            Some(dimension) if error.is_in_target() => convert_expecting(Some(&dimension)),
            Some(dimension) => convert_expecting(Some(&dimension)).map_err(|_| error),
            None => Err(error),
        }
    })
}

/// The dimension of the first part of a sum, with nothing expected.
fn first_dimension(text: &str, vocabulary: Vocabulary<'_>) -> Option<Dimension> {
    let mut cursor = Cursor::start(text, MAX_LENGTH).ok()?;
    Numeral::read(&mut cursor, true).ok()?;
    let (unit, _) = unit_after_number(&mut cursor, vocabulary, None, Place::AfterNumber).ok()?;
    Some(unit.measurand.dimension)
}

/// The size of a text that is an amount, such as `750 kg`, or a unit alone.
#[cfg(feature = "alloc")]
pub(crate) fn read_definition(
    text: &str,
    vocabulary: Vocabulary<'_>,
) -> Result<Option<Measure>, ParseError> {
    use crate::table::characters::{is_numeral, is_slash};

    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    // `1/s` is a unit, but `1/3 m` is a third of a metre.
    let after_slash = cursor.rest().split_once(is_slash).map_or("", |(_, divisor)| divisor);
    let is_fraction =
        cursor.sees_digit() && after_slash.trim_start_matches(is_space).starts_with(is_numeral);
    let has_number = is_fraction || !expression::is_next(cursor);
    let number = has_number.then(|| Numeral::read(&mut cursor, true)).transpose()?;
    let (unit, span) = unit_after_number(&mut cursor, vocabulary, None, Place::AfterNumber)?;
    if !cursor.is_done() {
        return cursor.expected("the end");
    }
    Target::of(unit.measurand).check(&unit, span)?;
    let count =
        number.map_or(Some(Factor::ONE), |number| number.to_factor().filter(|_| !number.negative));
    Ok(count.map(|count| Measure {
        factor: count.times(unit.factor),
        source: Source::Compound,
        ..unit
    }))
}
