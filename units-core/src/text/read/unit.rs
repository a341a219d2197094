//! Reads one unit, and lets the expected dimension settle the words that have several meanings.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::{Cause, DimensionError};
use crate::dynamic::measure::{Measure, Source};
use crate::dynamic::part::{Atom, Part, Parts, product};
use crate::dynamic::steps::Steps;
use crate::exact::factor::Factor;
use crate::table::characters::is_space;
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

/// Which combinations of meanings have the expected dimension.
pub(super) enum Fit {
    None,
    /// The first of those that have one size.
    One(usize),
    Several(Doubt),
}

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
    /// Whether this is the second look, in which a slash reaches to the end and a word may be parted.
    pub(super) is_lenient: bool,
    /// Whether a slash or a "per" was passed.
    pub(super) is_below: bool,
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
            is_lenient: false,
            is_below: false,
            needs_sum: false,
            has_newer_word: false,
            unknown: None,
            error: None,
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn stop<T>(&mut self, span: Range<usize>, problem: Problem) -> Result<T, Stop> {
        Err(self.hold(ParseError::new(span, problem)))
    }

    /// Stops at something else than `what`.
    pub(super) fn stop_expecting<T>(&mut self, what: &'static str) -> Result<T, Stop> {
        Err(self.hold_unexpected(what))
    }

    #[cold]
    #[inline(never)]
    fn hold_unexpected(&mut self, what: &'static str) -> Stop {
        self.hold(self.cursor.unexpected(what))
    }

    #[cold]
    #[inline(never)]
    fn hold(&mut self, error: ParseError) -> Stop {
        self.error = Some(error);
        Stop
    }

    pub(super) fn keep<T>(&mut self, result: Result<T, ParseError>) -> Result<T, Stop> {
        result.map_err(|error| self.hold(error))
    }

    /// Reads as far as the text is a unit. If its dimension is wrong, the caller says so.
    pub(super) fn read(&mut self) -> Result<Measure, ParseError> {
        let start = self.cursor;
        let ordinary = match self.read_once() {
            Ok(usual) if !self.choices.is_undecided && self.is_expected(&usual) => {
                return Ok(usual);
            }
            Ok(_) => self.settle(start),
            error => error,
        };
        match ordinary {
            Ok(settled) if self.is_expected(&settled) => Ok(settled),
            _ => self.look_again(start, ordinary),
        }
    }

    pub(super) fn is_expected(&self, measure: &Measure) -> bool {
        self.expected.is_none_or(|wanted| measure.measurand.dimension == *wanted)
    }

    /// Reads with the one combination of meanings that has the expected dimension, or else with the
    /// usual one.
    #[cold]
    #[inline(never)]
    fn settle(&mut self, start: Cursor<'t>) -> Result<Measure, ParseError> {
        let first_doubt = self.choices.doubt.clone().filter(|_| self.choices.is_undecided);
        let needed = self.dimension_for_first_word();
        match (self.search(start), first_doubt, needed) {
            (Fit::None, Some(Doubt { span, split: None }), Some(needed))
                if span.start == start.position =>
            {
                let word = excerpt(&start.text[span.clone()]);
                fail(span, Problem::NoneFits(word, self.vocabulary.tables, needed))
            }
            (Fit::Several(doubt), ..) | (Fit::None, Some(doubt), _) => Err(self.ambiguity(doubt)),
            (Fit::One(combination), ..) => self.read_combination(start, combination),
            (Fit::None, None, _) => self.read_combination(start, 0),
        }
    }

    /// What the first word would have to measure, for the whole to be what is expected.
    fn dimension_for_first_word(&self) -> Option<Dimension> {
        let [Part { power: 12, .. }, rest @ ..] = self.parts.as_slice() else { return None };
        let (_, known) = product(rest, self.vocabulary.tables.system).ok()?;
        self.expected?.with(&known, -1)
    }

    /// Tries every combination of meanings, unless there are too many.
    pub(super) fn search(&mut self, start: Cursor<'t>) -> Fit {
        let mut fitting: Option<(usize, Factor)> = None;
        self.is_thorough = true;
        self.choices = Choices::default();
        for combination in 0..if self.expected.is_some() { MAX_READINGS } else { 0 } {
            if let Some(factor) = self.fitting_factor(start) {
                let differs = fitting.is_some_and(|(_, first)| first != factor);
                if let Some(doubt) = self.choices.doubt.clone().filter(|_| differs) {
                    return Fit::Several(doubt);
                }
                fitting.get_or_insert((combination, factor));
            }
            if self.choices.are_too_many() {
                break;
            }
            if !self.choices.advance() {
                return fitting.map_or(Fit::None, |(first, _)| Fit::One(first));
            }
        }
        Fit::None
    }

    pub(super) fn read_combination(
        &mut self,
        start: Cursor<'t>,
        combination: usize,
    ) -> Result<Measure, ParseError> {
        self.choices = Choices::default();
        for _ in 0..combination {
            self.fitting_factor(start);
            self.choices.advance();
        }
        self.read_again(start)
    }

    fn fitting_factor(&mut self, start: Cursor<'t>) -> Option<Factor> {
        let measure = self.read_again(start).ok()?;
        // What a second look leaves over is more likely part of the same mistake than a next part.
        let is_whole = !self.is_lenient || self.cursor.rest().chars().all(is_space);
        (is_whole && self.is_expected(&measure)).then_some(measure.factor)
    }

    fn read_again(&mut self, start: Cursor<'t>) -> Result<Measure, ParseError> {
        self.cursor = start;
        self.parts.clear();
        self.choices.rewind();
        self.needs_sum = false;
        self.is_below = false;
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
            let word = &self.cursor.text[span];
            let says_delta = word.starts_with(['Δ', '∆']) || word.starts_with("delta");
            if says_delta && measure.zero == Zero::Nothing {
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
                let measurand = Measurand { dimension, kind: group.kind, loose: group.is_loose };
                Ok(self.compound(factor, measurand))
            }
            Err(error) => fail(span, Problem::Mismatch(error)),
        }
    }

    /// A compound that has the dimension of a scale or a difference in it, such as `0.1 °C`, counts
    /// steps. As a plain unit it would give readings from the origin, and not from the scale's zero.
    fn compound(&self, factor: Factor, measurand: Measurand) -> Measure {
        let mut compound = Measure::of_compound(factor, measurand);
        for part in self.parts.as_slice() {
            let (zero, dimension, steps) = match part.atom {
                Atom::Unit(Found { row, .. }) => {
                    let steps = Steps { scale: row, tables: self.vocabulary.tables };
                    let is_scale = matches!(row.options.zero, Zero::Reading(..));
                    (row.options.zero, &row.measurand.dimension, is_scale.then_some(steps))
                }
                Atom::Defined(own) => (own.zero, &own.measurand.dimension, own.steps()),
                Atom::Printer(_) | Atom::Unknown => continue,
            };
            if !matches!(zero, Zero::Nothing) && *dimension == measurand.dimension {
                compound.zero = Zero::Interval;
                compound.source = steps.map_or(compound.source, Source::Steps);
            }
        }
        compound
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
        let overlay = self.vocabulary.overlay().filter(|_| may_hint && !self.is_lenient);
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

/// A unit and the words that it is made of, which may be a glossary's.
pub(crate) fn read_words<'a>(
    text: &str,
    vocabulary: Vocabulary<'a>,
    expected: &Dimension,
) -> Result<(Measure, Parts<'a>, Option<Multiplier>), ParseError> {
    let (measure, reader) = read_alone(text, vocabulary, Some(expected))?;
    Ok((measure, reader.parts, reader.multiplier))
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
