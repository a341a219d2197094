//! Reads one unit, and lets the expected dimension settle the words that have several meanings.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::{Cause, DimensionError};
use crate::dynamic::measure::Measure;
use crate::dynamic::part::{Atom, Part, Parts, product};
use crate::exact::factor::Factor;
use crate::table::dimension::Dimension;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::term::Multiplier;
use crate::table::unit_row::Zero;
use crate::text::read::MAX_LENGTH;
use crate::text::read::choices::{Choices, Doubt};
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use crate::text::read::expression::Group;
use crate::text::read::level::STANDS_ALONE;
use crate::text::read::sum::trimmed;
use crate::text::read::vocabulary::Vocabulary;
use core::ops::Range;

/// The most combinations of meanings that are tried, which keeps the time linear.
const MAX_READINGS: usize = 32;

/// Where a unit stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Alone,
    AfterNumber,
    /// After a number that is not the first of its sum.
    LaterInSum,
}

/// Says that reading has failed. The reader holds the error, so that the frames of its recursion
/// need no room for one.
pub(super) struct Stop;

/// The state of reading one unit.
pub(super) struct Reader<'a, 't> {
    pub(super) vocabulary: Vocabulary<'a>,
    pub(super) expected: Option<&'t Dimension>,
    pub(super) place: Place,
    pub(super) cursor: Cursor<'t>,
    pub(super) parts: Parts<'a>,
    pub(super) multiplier: Option<Multiplier>,
    pub(super) choices: Choices,
    /// Whether every meaning of each word is looked for, and not only the usual one.
    pub(super) is_thorough: bool,
    /// Whether a word was taken in the meaning that it has only in sums.
    pub(super) needs_sum: bool,
    /// Whether a word was taken in a meaning that is not established.
    pub(super) has_newer_word: bool,
    /// The first word that is not known.
    pub(super) unknown: Option<Range<usize>>,
    error: Option<ParseError>,
}

impl<'a, 't> Reader<'a, 't> {
    pub(super) fn new(
        vocabulary: Vocabulary<'a>,
        cursor: Cursor<'t>,
        expected: Option<&'t Dimension>,
        place: Place,
    ) -> Self {
        Self {
            vocabulary,
            expected,
            place,
            cursor,
            parts: Parts::EMPTY,
            multiplier: None,
            choices: Choices::default(),
            is_thorough: false,
            needs_sum: false,
            has_newer_word: false,
            unknown: None,
            error: None,
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn stop<T>(&mut self, span: Range<usize>, problem: Problem) -> Result<T, Stop> {
        self.keep(Err(ParseError::new(span, problem)))
    }

    /// Stops at something else than `what`.
    #[cold]
    #[inline(never)]
    pub(super) fn stop_expecting<T>(&mut self, what: &'static str) -> Result<T, Stop> {
        self.keep(self.cursor.expected(what))
    }

    pub(super) fn keep<T>(&mut self, result: Result<T, ParseError>) -> Result<T, Stop> {
        result.map_err(|error| {
            self.error = Some(error);
            Stop
        })
    }

    /// Reads as far as the text is a unit. If its dimension is wrong, the caller says so.
    pub(super) fn read(&mut self) -> Result<Measure, ParseError> {
        let start = self.cursor;
        let usual = self.read_once()?;
        if !self.choices.is_undecided
            && self.expected.is_none_or(|wanted| usual.measurand.dimension == *wanted)
        {
            return Ok(usual);
        }
        self.settle(start)
    }

    /// Finds the one combination of meanings that has the expected dimension.
    #[cold]
    #[inline(never)]
    fn settle(&mut self, start: Cursor<'t>) -> Result<Measure, ParseError> {
        let first_doubt = self.choices.doubt.clone().filter(|_| self.choices.is_undecided);
        let mut fitting: Option<(usize, Factor)> = None;
        self.is_thorough = true;
        self.choices = Choices::default();
        for combination in 0..if self.expected.is_some() { MAX_READINGS } else { 0 } {
            if let Some(factor) = self.fitting_factor(start) {
                let doubt = self.choices.doubt.clone();
                if let Some(doubt) =
                    doubt.filter(|_| fitting.is_some_and(|first| first.1 != factor))
                {
                    return Err(self.ambiguity(doubt));
                }
                fitting.get_or_insert((combination, factor));
            }
            let is_exhaustive = !self.choices.are_too_many();
            let has_more = self.choices.advance();
            if !is_exhaustive || has_more && combination + 1 == MAX_READINGS {
                fitting = None;
            }
            if !is_exhaustive || !has_more {
                break;
            }
        }
        if let (None, Some(doubt)) = (fitting, first_doubt) {
            return Err(self.ambiguity(doubt));
        }
        self.choices = Choices::default();
        for _ in 0..fitting.map_or(0, |first| first.0) {
            self.fitting_factor(start);
            self.choices.advance();
        }
        self.read_again(start)
    }

    fn fitting_factor(&mut self, start: Cursor<'t>) -> Option<Factor> {
        let measure = self.read_again(start).ok()?;
        (Some(&measure.measurand.dimension) == self.expected).then_some(measure.factor)
    }

    fn read_again(&mut self, start: Cursor<'t>) -> Result<Measure, ParseError> {
        self.cursor = start;
        self.parts.clear();
        self.choices.rewind();
        self.needs_sum = false;
        self.unknown = None;
        self.read_once()
    }

    fn read_once(&mut self) -> Result<Measure, ParseError> {
        let start = self.cursor.position;
        let group = self.whole_unit();
        if let Some(span) = self.unknown.clone() {
            return Err(self.unknown_unit(span, group.is_ok()));
        }
        let span = start..self.cursor.position;
        match (group, self.error.take()) {
            (Ok(group), _) => self.measure(group, span),
            (Err(Stop), error) => Err(error.unwrap_or(ParseError::new(span, Problem::Empty))),
        }
    }

    fn measure(&self, group: Group, span: Range<usize>) -> Result<Measure, ParseError> {
        let word =
            self.parts.as_slice().first().filter(|_| group.is_word && self.multiplier.is_none());
        if let Some(mut measure) = word.and_then(|word| word.atom.measure()) {
            if self.cursor.text[span].starts_with(['Δ', '∆']) && measure.zero == Zero::Nothing {
                measure.zero = Zero::Interval;
            }
            return Ok(measure);
        }
        if self.needs_sum {
            return fail(
                span,
                Problem::Sum("this word has that meaning only as one part of a sum"),
            );
        }
        let checked =
            |(factor, dimension): (Factor, Dimension)| Ok((factor, dimension.within_limit()?));
        match product(self.parts.as_slice(), self.vocabulary.tables.system).and_then(checked) {
            Ok((factor, dimension)) => {
                if let Some(problem) = self.misplaced_scale(&dimension) {
                    return fail(span, problem);
                }
                let factor =
                    self.multiplier.map_or(factor, |multiplier| factor.times(multiplier.factor()));
                Ok(Measure::of_compound(
                    factor,
                    Measurand { dimension, kind: group.kind, loose: group.is_loose },
                ))
            }
            Err(error) => fail(span, Problem::Mismatch(error)),
        }
    }

    /// What is wrong with a compound of this dimension, if it has a level in it, or a gauge whose
    /// step would pass for a plain amount, as in `1000 psig`.
    fn misplaced_scale(&self, dimension: &Dimension) -> Option<Problem> {
        self.parts.as_slice().iter().find_map(|part| {
            let Atom::Unit(Found { row, .. }) = part.atom else { return None };
            if matches!(row.options.zero, Zero::Level(_)) {
                return Some(Problem::Sum(STANDS_ALONE));
            }
            let origin =
                row.options.zero.gauge().filter(|_| row.measurand.dimension == *dimension)?;
            Some(Problem::Mismatch(DimensionError(Cause::Gauge(origin.name))))
        })
    }

    #[cold]
    fn ambiguity(&self, doubt: Doubt) -> ParseError {
        let text = excerpt(&self.cursor.text[doubt.span.clone()]);
        let problem = match doubt.split {
            Some((length, last)) => Problem::PowerOfJoined { text, length, last },
            None => Problem::SeveralUnits(text, self.vocabulary.tables),
        };
        ParseError::new(doubt.span, problem)
    }

    #[cold]
    #[inline(never)]
    fn unknown_unit(&self, span: Range<usize>, is_well_formed: bool) -> ParseError {
        let word = &self.cursor.text[span.clone()];
        let tables = self.vocabulary.tables;
        let dimension = self
            .expected
            .and_then(|expected| self.missing_dimension(expected))
            .filter(|_| is_well_formed);
        // A hint must fit, so there is none where nothing tells what would.
        let may_hint = dimension.is_some() || self.expected.is_none();
        // A glossary's word that still awaits its definition is no slip.
        let overlay = self
            .vocabulary
            .overlay
            .filter(|overlay| may_hint && overlay.find(word, word.len()).is_none());
        let own_hint = overlay.and_then(|overlay| overlay.hint(word, dimension, tables));
        ParseError::new(
            span,
            match own_hint {
                Some(hint) => Problem::misspelt(word, hint),
                None => Problem::UnknownUnit { word: excerpt(word), tables, dimension, may_hint },
            },
        )
    }

    /// The dimension that the one unknown word would need.
    fn missing_dimension(&self, expected: &Dimension) -> Option<Dimension> {
        let mut unknown =
            self.parts.as_slice().iter().filter(|part| matches!(part.atom, Atom::Unknown));
        let (Some(Part { power, .. }), None) = (unknown.next(), unknown.next()) else {
            return None;
        };
        let (_, known) = product(self.parts.as_slice(), self.vocabulary.tables.system).ok()?;
        expected.with(&known, -1)?.scaled(12, (*power).into())
    }
}

impl Multiplier {
    fn factor(self) -> Factor {
        Factor::whole(self.digits.into()).times(Factor::ten_to_the(self.ten.into()))
    }
}

/// Reads a text that is a unit and nothing else.
fn read_alone<'a, 't>(
    text: &'t str,
    vocabulary: Vocabulary<'a>,
    expected: Option<&'t Dimension>,
) -> Result<(Measure, Reader<'a, 't>), ParseError> {
    read_rest(Cursor::start(text, MAX_LENGTH)?, vocabulary, expected)
}

/// Reads the rest of a text as a unit.
fn read_rest<'a, 't>(
    cursor: Cursor<'t>,
    vocabulary: Vocabulary<'a>,
    expected: Option<&'t Dimension>,
) -> Result<(Measure, Reader<'a, 't>), ParseError> {
    let mut reader = Reader::new(vocabulary, cursor, expected, Place::Alone);
    let measure = reader.read()?;
    reader.cursor.spaces();
    if reader.cursor.is_done() { Ok((measure, reader)) } else { reader.cursor.expected("the end") }
}

/// Refuses a level, whose factor is only its reference.
fn linear(measure: Measure, span: Range<usize>) -> Result<Measure, ParseError> {
    match measure.zero {
        Zero::Level(_) => fail(span, Problem::Mismatch(DimensionError(Cause::Level))),
        _ => Ok(measure),
    }
}

/// The unit at `span`, which is no level.
#[cfg(feature = "uncertainty")]
pub(crate) fn read_measure(
    text: &str,
    span: Range<usize>,
    vocabulary: Vocabulary<'_>,
    expected: &Dimension,
) -> Result<Measure, ParseError> {
    let cursor = Cursor { text: &text[..span.end], position: span.start };
    linear(read_rest(cursor, vocabulary, Some(expected))?.0, span)
}

pub(super) fn read_unit_or_level(
    text: &str,
    vocabulary: Vocabulary<'_>,
    expected: Option<&Dimension>,
) -> Result<Measure, ParseError> {
    read_alone(text, vocabulary, expected).map(|(measure, _)| measure)
}

/// Whether a text is a unit that is made of established spellings alone.
#[cfg(feature = "alloc")]
pub(crate) fn is_established_unit(text: &str, tables: &'static Tables) -> bool {
    read_alone(text, Vocabulary::of(tables), None).is_ok_and(|(_, reader)| !reader.has_newer_word)
}

/// A unit as it is typed.
pub(crate) fn read_unit_as(
    text: &str,
    tables: &'static Tables,
    expected: Option<&Dimension>,
) -> Result<AnyUnit, ParseError> {
    let (measure, reader) = read_alone(text, Vocabulary::of(tables), expected)?;
    let measure = linear(measure, trimmed(text))?;
    Ok(AnyUnit { measure, parts: reader.parts, multiplier: reader.multiplier })
}

/// A unit that prints in a form that reads back.
pub(crate) fn read_unit(text: &str, tables: &'static Tables) -> Result<AnyUnit, ParseError> {
    let mut unit = read_unit_as(text, tables, None)?;
    for part in unit.parts.as_mut_slice() {
        part.spell_out_if_needed(tables);
    }
    Ok(unit)
}
