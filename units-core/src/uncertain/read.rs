//! Reading a value with its uncertainty. Each text is a new, independent measurement.

use crate::dynamic::error::Cause;
use crate::dynamic::measure::{Measure, Source};
use crate::engine::algebra::Home;
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::table::characters::is_space;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::system::OriginInfo;
use crate::table::unit_row::Zero;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::from_str::{Parse, Readable};
use crate::text::read::sum::read_any;
use crate::text::read::unit::read_measure;
use crate::text::read::vocabulary::Vocabulary;
use crate::uncertain::number::Uncertain;
use crate::uncertain::split::{Form, Numeral, Parts, split};
use alloc::format;
use alloc::string::String;
use core::ops::Range;
use core::str::FromStr;

#[diagnostic::do_not_recommend]
impl<K: Kind> Readable<K> for Uncertain {
    fn __read<V: Value<K, Component = Self>>(
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<Quantity<K, V>, ParseError> {
        let reader = Reader { text, vocabulary, measurand: Measurand::of::<K>(), origin: None };
        let number =
            reader.read(|value| Quantity::<K>::read(value, vocabulary).map(Quantity::stored))?;
        Ok(Quantity::raw(V::__build(|| number.clone())))
    }
}

impl<O: Origin> Parse for Point<O, Uncertain> {
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        let measurand = Measurand::of::<O::Kind>();
        let reader = Reader { text, vocabulary, measurand, origin: Some(O::INFO) };
        reader.read(|value| Point::<O>::read(value, vocabulary).map(Point::stored)).map(Self::raw)
    }
}

/// Reads with the units of the table `for` the quantity's system.
impl<O: Origin> FromStr for Point<O, Uncertain> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, Vocabulary::of(Home::<O::Kind>::TABLES))
    }
}

/// Reads a text that has no unit, with its numbers as `f64` reads them.
impl FromStr for Uncertain {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let parts = split(text)?;
        let unit = if let Form::TwoUnits(unit) = &parts.form { unit } else { &parts.unit };
        if let found @ Some(_) = text[unit.clone()].chars().next() {
            return fail(
                unit.clone(),
                Problem::Syntax { expected: "a number with no unit", found },
            );
        }
        let float = |digits: &str, numeral: &Numeral| {
            let Ok(number) = format!("{digits}{}", &text[numeral.exponent.clone()]).parse() else {
                return fail(numeral.span(), Problem::Number("expected a number such as `1.5e-3`"));
            };
            let has_size = digits.contains(|c| matches!(c, '1'..='9'));
            in_range(number, has_size, numeral.span())
        };
        let value = float(&text[parts.value.digits.clone()], &parts.value)?;
        let uncertainty = float(&uncertainty_digits(text, &parts)?, &parts.uncertainty)?;
        measurement(value, uncertainty, &parts)
    }
}

/// A text, and what it must be.
struct Reader<'a> {
    text: &'a str,
    vocabulary: Vocabulary<'a>,
    measurand: Measurand,
    /// The origin, if it must be a point.
    origin: Option<&'static OriginInfo>,
}

impl Reader<'_> {
    /// Gives the number in the stored unit. `read_plain` does so for a text with no uncertainty.
    fn read(
        &self,
        read_plain: impl Fn(&str) -> Result<f64, ParseError>,
    ) -> Result<Uncertain, ParseError> {
        let parts = split(self.text)?;
        let unit = self.unit(parts.unit.clone())?;
        let value = match &parts.form {
            Form::TwoUnits(own_unit) => read_plain(&self.text[..own_unit.end])?,
            _ => self.value(&parts, &unit)?,
        };
        let count = self.number(&uncertainty_digits(self.text, &parts)?, &parts.uncertainty)?;
        // An uncertainty is a difference, also where its unit is a scale.
        let interval = Measure { zero: Zero::Nothing, ..unit };
        let uncertainty = stored(count, &interval, &parts.uncertainty)?;
        if self.is_relative(&parts, &unit)? {
            // A value of zero would hide a negative fraction.
            let absolute = if uncertainty < 0.0 { uncertainty } else { uncertainty * value.abs() };
            return measurement(value, absolute, &parts);
        }
        self.check(&interval, None, parts.unit.clone())?;
        measurement(value, uncertainty, &parts)
    }

    /// The value of a text whose one unit is at its end.
    fn value(&self, parts: &Parts, unit: &Measure) -> Result<f64, ParseError> {
        let count = self.number(&self.text[parts.value.digits.clone()], &parts.value)?;
        self.check(unit, self.origin, parts.unit.clone())?;
        stored(count, unit, &parts.value)
    }

    /// Whether the uncertainty is a fraction of the value, as in `5 g ± 0.4 %`.
    fn is_relative(&self, parts: &Parts, unit: &Measure) -> Result<bool, ParseError> {
        let own_unit = match &parts.form {
            Form::Bracketed | Form::Concise => return Ok(false),
            Form::OneUnit => "",
            Form::TwoUnits(own_unit) => &self.text[own_unit.clone()],
        };
        let refuse = |cause| fail(parts.unit.clone(), Problem::Sum(cause));
        if !self.measurand.dimension.is_dimensionless() {
            let is_fraction =
                unit.measurand.dimension.is_dimensionless() && unit.factor.to_f64() < 1.0;
            if is_fraction && self.origin.is_some() {
                return refuse("a reading has no relative uncertainty: write it as a difference");
            }
            return Ok(is_fraction);
        }
        if unit.factor == Factor::ten_to_the(-2) && own_unit != &self.text[parts.unit.clone()] {
            return refuse(
                "it is unclear whether the percentage is the unit, or a fraction of the value: \
                write `(value ± uncertainty) %`, or an absolute uncertainty",
            );
        }
        if parts.unit.is_empty() && !own_unit.is_empty() {
            return refuse("the value has a unit, so the uncertainty needs one too");
        }
        Ok(false)
    }

    /// The number that `digits` make with the exponent of `numeral`.
    fn number(&self, digits: &str, numeral: &Numeral) -> Result<f64, ParseError> {
        let exponent = &self.text[numeral.exponent.clone()];
        let span = numeral.span();
        let alone = in_place(&format!("{digits}{exponent}"), span.start);
        let is_as_written = alone.get(span.start..) == Some(&self.text[span.clone()]);
        match read_any(&alone, self.vocabulary) {
            Ok((number, measurand)) if measurand.dimension.is_dimensionless() => Ok(number),
            Err(error) if is_as_written => Err(error),
            _ => fail(span, Problem::Number("expected a decimal in the range of `f64`")),
        }
    }

    /// Where there is no unit, it is the number 1.
    fn unit(&self, span: Range<usize>) -> Result<Measure, ParseError> {
        if span.is_empty() {
            let number = Dimension::from_twelfths(self.vocabulary.tables.system, &[]);
            return Ok(Measure::of_compound(Factor::ONE, Measurand::loose(number)));
        }
        let alone = in_place(&self.text[span.clone()], span.start);
        read_measure(&alone, self.vocabulary, Some(&self.measurand.dimension))
    }

    fn check(
        &self,
        unit: &Measure,
        origin: Option<&'static OriginInfo>,
        span: Range<usize>,
    ) -> Result<(), ParseError> {
        let Err(error) = unit.check(&self.measurand, origin) else { return Ok(()) };
        let problem = match unit.source {
            _ if span.is_empty() => Problem::MissingUnit(self.measurand),
            Source::Unit(unit) if error.0 == Cause::Reading => Problem::Reading(unit.row),
            _ => Problem::Mismatch(error),
        };
        fail(span, problem)
    }
}

/// A piece of the text after as many spaces as keep it at `start`, so that errors have their places.
fn in_place(piece: &str, start: usize) -> String {
    " ".repeat(start) + piece
}

/// The digits of the uncertainty. In the concise form, they move to the value's last places.
fn uncertainty_digits(text: &str, parts: &Parts) -> Result<String, ParseError> {
    let digits = &text[parts.uncertainty.digits.clone()];
    // A bracket with a decimal mark, as in `12.3(1.2)`, has its own places.
    if parts.form != Form::Concise || digits.contains(['.', ',']) {
        return Ok(digits.into());
    }
    let value = &text[parts.value.digits.clone()];
    let (whole, places) = value.split_once(['.', ',']).unwrap_or((value, ""));
    let is_decimal = |c: char| c.is_ascii_digit() || c == '_' || is_space(c);
    let unsigned = whole.trim_start_matches(|c: char| !c.is_alphanumeric());
    if !unsigned.chars().chain(places.chars()).all(is_decimal)
        || !digits.bytes().all(|digit| digit.is_ascii_digit())
    {
        let cause = "the concise form is a decimal and then digits with no sign, as in `5.00(2)`";
        return fail(
            parts.value.digits.start..parts.uncertainty.digits.end,
            Problem::Number(cause),
        );
    }
    let place_count = places.bytes().filter(u8::is_ascii_digit).count();
    let mut shifted = "0".repeat((place_count + 1).saturating_sub(digits.len())) + digits;
    if place_count > 0 {
        shifted.insert(shifted.len() - place_count, '.');
    }
    Ok(shifted)
}

/// `count` of `unit`, in the stored unit.
fn stored(count: f64, unit: &Measure, numeral: &Numeral) -> Result<f64, ParseError> {
    let number = unit.store(count);
    // A reading that is not zero may lie on the origin.
    let is_origin = number == 0.0 && unit.zero.offset().size.is_some();
    in_range(number, count.is_finite() && count != 0.0 && !is_origin, numeral.span())
}

/// Refuses a zero or an infinity that was made of a number with a size.
fn in_range(number: f64, had_size: bool, span: Range<usize>) -> Result<f64, ParseError> {
    if had_size && (number == 0.0 || number.is_infinite()) {
        return fail(span, Problem::Value(ConversionError::Overflow));
    }
    Ok(number)
}

fn measurement(value: f64, uncertainty: f64, parts: &Parts) -> Result<Uncertain, ParseError> {
    Uncertain::try_new(value, uncertainty)
        .or_else(|error| fail(parts.uncertainty.span(), Problem::Number(error.message())))
}
