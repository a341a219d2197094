//! What a text must be, and the way from the text to a number.

use crate::dynamic::error::{Cause, DimensionError};
use crate::dynamic::measure::{Measure, Source};
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::number::digits::FromDigits;
use crate::number::primitive::Primitive;
use crate::table::found::Found;
use crate::table::measurand::Measurand;
use crate::table::system::OriginInfo;
use crate::table::unit_row::Zero;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::numeral::Form;
use crate::text::read::own_unit::{OwnUnit, number_as};
#[cfg(feature = "std")]
use crate::text::read::recent;
use crate::text::read::total::{Store, Total};
use crate::text::read::vocabulary::Vocabulary;
use crate::text::write::buffer::Buffer;
use core::ops::Range;

use crate::text::read::sum::{read_parts, trimmed};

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
    #[inline(always)]
    pub(crate) fn read<V: FromDigits>(
        &self,
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<V, ParseError> {
        self.read_and_tell(text, vocabulary, self.store(), &mut |_| {})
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
            return self.read_and_tell(text, vocabulary, self.store(), remember);
        }
        self.read(text, vocabulary)
    }

    /// A type's target is a const, so a program that reads no point holds no code for scales.
    #[inline(always)]
    fn store<V: Primitive>(&self) -> Store<V> {
        if self.origin.is_some() || self.takes_readings {
            Measure::store
        } else {
            Measure::store_amount
        }
    }

    /// If the text is one short decimal and a unit, `tell` gets that unit, or `None` for the
    /// target's own.
    #[inline(never)]
    fn read_and_tell<V: FromDigits>(
        &self,
        text: &str,
        vocabulary: Vocabulary<'_>,
        store: Store<V::Digits>,
        tell: &mut dyn FnMut(Option<&Measure>),
    ) -> Result<V, ParseError> {
        let own = self.own.filter(|_| vocabulary.overlay.is_none() || self.unit.is_none());
        if let Some((number, span)) = own.and_then(|number_before| number_before(text)) {
            tell(None);
            return number_as(number, span);
        }
        let mut total = Total::new(self.unit.as_ref(), store);
        read_parts(text, vocabulary, Some(self), &mut |number, unit, is_alone| {
            if is_alone && matches!(number.form, Form::Short(_)) {
                tell(Some(unit));
            }
            total.add(number, unit)
        })?;
        total.finish_as().or_else(|error| fail(trimmed(text), Problem::Value(error)))
    }
}
