//! A whole quantity: a number and its unit, or a sum of such parts.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::Cause;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::primitive::Primitive;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::system::OriginInfo;
use crate::table::unit_row::Zero;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::numeral::{Form, Numeral};
use crate::text::read::word::Context;
use crate::text::read::{MAX_LENGTH, expression, numeral};
use core::ops::Range;

/// What a text must be, and the unit that its number is wanted in.
pub struct Target {
    pub(crate) measurand: Measurand,
    /// The origin, if it must be a point.
    pub(crate) origin: Option<&'static OriginInfo>,
    /// Whether a reading from any origin will do as well as an amount.
    pub(crate) takes_readings: bool,
    /// `None` for the stored unit.
    pub(crate) unit: Option<(Factor, Offset)>,
}

/// A number and its unit.
pub(super) struct Part<'a> {
    pub(super) number: Numeral<'a>,
    pub(super) unit: &'a AnyUnit,
}

impl Target {
    /// Checks the unit that was read at `span`.
    pub(super) fn check(&self, unit: &AnyUnit, span: Range<usize>) -> Result<(), ParseError> {
        let origin = match unit.zero {
            Zero::Reading(origin, _) if self.takes_readings => Some(origin),
            _ => self.origin,
        };
        match (unit.check(&self.measurand, origin), unit.row) {
            (Ok(()), _) => Ok(()),
            (Err(_), _) if span.is_empty() => fail(span, Problem::MissingUnit(self.measurand)),
            (Err(error), Some(row)) if error.0 == Cause::Reading => {
                fail(span, Problem::Reading(row))
            }
            (Err(error), _) => fail(span, Problem::Mismatch(error)),
        }
    }

    /// The number of this target's unit that a text gives.
    pub(super) fn read<V: Primitive>(
        &self,
        text: &str,
        tables: &'static Tables,
    ) -> Result<V, ParseError> {
        let mut total = Total::<V>::new(self.unit);
        parts(text, tables, Some(self), &mut |part| total.add(part))?;
        total.finish().or_else(|error| fail(trimmed(text), Problem::Value(error)))
    }
}

fn trimmed(text: &str) -> Range<usize> {
    text.len() - text.trim_start().len()..text.trim_end().len()
}

/// Reads the unit that is next, if there is one.
pub(super) fn unit_after_number(
    cursor: &mut Cursor<'_>,
    context: &Context,
) -> Result<(AnyUnit, Range<usize>), ParseError> {
    cursor.spaces();
    let start = cursor.position;
    let unit =
        if expression::is_next(*cursor) { context.expression(cursor, 0)? } else { context.one() };
    let span = start..cursor.position;
    cursor.spaces();
    Ok((unit, span))
}

/// Passes each part of a sum to `add`, with the sum's sign, and gives the sum's measurand.
fn parts(
    text: &str,
    tables: &'static Tables,
    target: Option<&Target>,
    add: &mut dyn FnMut(Part<'_>) -> Result<(), ConversionError>,
) -> Result<Measurand, ParseError> {
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    let mut context = Context { tables, expected: target.map(|target| target.measurand.dimension) };
    let mut before: Option<(bool, Measurand, Factor)> = None;
    loop {
        let start = cursor.position;
        let mut number = Numeral::read(&mut cursor, true)?;
        let (unit, span) = unit_after_number(&mut cursor, &context)?;
        let is_last = cursor.is_done();
        if !is_last {
            let joined = cursor.attempt(|cursor| {
                cursor.eat(",");
                cursor.spaces();
                // Feet and inches are often joined by a hyphen: 5'-11".
                let _ = cursor.eat_word(&["and"])
                    || cursor.since(start).ends_with(['\'', '′', '’']) && cursor.eat("-");
                cursor.spaces();
                (numeral::starts(*cursor) && !span.is_empty()).then_some(())
            });
            if joined.is_none() {
                return cursor.expected(if span.is_empty() { "a unit" } else { "the end" });
            }
        }
        let mut measurand = unit.measurand;
        let open = Target { measurand, origin: None, takes_readings: false, unit: None };
        target.unwrap_or(&open).check(&unit, span.clone())?;
        if matches!(unit.zero, Zero::Reading(..)) && !(is_last && before.is_none()) {
            return fail(span, Problem::Sum("readings on a scale cannot be summed"));
        }
        if let Some((negative, earlier, factor)) = before {
            Target { measurand: earlier, ..open }.check(&unit, span.clone())?;
            if unit.factor().over(factor).to_f64() >= 1.0 {
                return fail(
                    span,
                    Problem::Sum("each unit of a sum must be smaller than the one before"),
                );
            }
            (number.negative, measurand) =
                (negative, earlier.plus(&measurand).unwrap_or(measurand));
        }
        add(Part { number, unit: &unit })
            .or_else(|error| fail(start..span.end, Problem::Value(error)))?;
        if is_last {
            return Ok(measurand);
        }
        before = Some((number.negative, measurand, unit.factor()));
        context.expected = Some(measurand.dimension);
    }
}

/// The sum of the parts so far.
pub(super) struct Total<V> {
    unit: Option<(Factor, Offset)>,
    /// A float in the stored unit is converted as a literal is, so that the two agree to the bit.
    float: Option<V>,
    exact: Option<Exact>,
}

impl<V: Primitive> Total<V> {
    pub(super) fn new(unit: Option<(Factor, Offset)>) -> Self {
        Self { unit, float: None, exact: None }
    }

    pub(super) fn add(&mut self, Part { number, unit }: Part<'_>) -> Result<(), ConversionError> {
        let from = (unit.factor(), unit.offset());
        let to = self.unit.unwrap_or((Factor::ONE, Offset::NONE));
        let special = matches!(number.form, Form::Special(_));
        let as_float = !V::WHOLE
            && (self.unit.is_none() || special || from == to || number.is_zero() && from.1 == to.1);
        let narrow = || number.to_float::<f32>().map(f64::from);
        let float = as_float
            .then(|| if size_of::<V>() == 4 { narrow() } else { number.to_float() })
            .flatten();
        let smallest =
            if size_of::<V>() == 4 { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE };
        // A number that its float does not hold in full may still give a result that fits.
        let usable = |value: &f64| {
            special
                || number.is_zero()
                || value.is_finite() && (value.abs() >= smallest || *value != 0.0 && from == to)
        };
        if let Some(value) = float.filter(usable) {
            let value: V = constant::from_f64(value);
            let value = if self.unit.is_some() { value } else { unit.store(value) };
            let lost = !constant::is_finite(value)
                || value == V::ZERO && !number.is_zero() && from.1 == to.1;
            if lost && !special {
                return Err(ConversionError::Overflow);
            }
            self.float = Some(self.float.map_or(value, |sum| sum + value));
            return if special || self.float.is_some_and(constant::is_finite) {
                Ok(())
            } else {
                Err(ConversionError::Overflow)
            };
        }
        let value = number.to_exact()?.rescaled(from, to)?;
        self.exact = Some(match self.exact.take() {
            Some(sum) => sum.plus(&value)?,
            None => value,
        });
        Ok(())
    }

    pub(super) fn finish(self) -> Result<V, ConversionError> {
        let Some(mut exact) = self.exact else { return Ok(self.float.unwrap_or(V::ZERO)) };
        if let Some(float) = self.float {
            exact = exact.plus(&float.__to_exact()?)?;
        }
        let is_zero = exact.sign().is_eq();
        let value =
            V::__from_exact(exact, if V::WHOLE { Rounding::Exact } else { Rounding::Nearest })?;
        if value == V::ZERO && !is_zero { Err(ConversionError::Overflow) } else { Ok(value) }
    }
}

/// A quantity of any measurand, in the stored unit.
pub(crate) fn read_any(
    text: &str,
    tables: &'static Tables,
) -> Result<(f64, Measurand), ParseError> {
    let mut total = Total::<f64>::new(None);
    let measurand = parts(text, tables, None, &mut |part| total.add(part))?;
    total
        .finish()
        .map(|value| (value, measurand))
        .or_else(|error| fail(trimmed(text), Problem::Value(error)))
}

/// A unit, and nothing else.
pub(crate) fn read_unit(text: &str, tables: &'static Tables) -> Result<AnyUnit, ParseError> {
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    let unit = Context { tables, expected: None }.expression(&mut cursor, 0)?;
    cursor.spaces();
    if cursor.is_done() { Ok(unit) } else { cursor.expected("the end") }
}

/// The number of `unit` in a quantity or a reading.
pub(crate) fn convert(
    text: &str,
    unit: &AnyUnit,
    tables: &'static Tables,
) -> Result<f64, ParseError> {
    let origin = if let Zero::Reading(origin, _) = unit.zero { Some(origin) } else { None };
    let takes_readings = matches!(unit.zero, Zero::Nothing);
    Target {
        measurand: unit.measurand,
        origin,
        takes_readings,
        unit: Some((unit.factor(), unit.offset())),
    }
    .read(text, tables)
}
