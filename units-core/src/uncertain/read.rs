//! Reading a value with its uncertainty. Each text is a new, independent measurement.

use crate::dynamic::measure::Measure;
use crate::engine::algebra::Home;
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::unit_row::Zero;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::from_str::{Parse, Readable};
use crate::text::read::own_unit::number_as;
use crate::text::read::sum::Target;
use crate::text::read::unit::read_measure;
use crate::text::read::vocabulary::Vocabulary;
use crate::uncertain::number::Uncertain;
use crate::uncertain::split::{Form, Number, Parts, split};
use core::ops::Range;
use core::str::FromStr;

#[diagnostic::do_not_recommend]
impl<K: Kind> Readable<K> for Uncertain {
    fn __read<V: Value<K, Component = Self>>(
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<Quantity<K, V>, ParseError> {
        let number =
            Reader { text, vocabulary, target: Target::of(Measurand::of::<K>()) }.read()?;
        Ok(Quantity::raw(V::__build(|| number.clone())))
    }
}

impl<O: Origin> Parse for Point<O, Uncertain> {
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        Reader { text, vocabulary, target: Target::of_point::<O>() }.read().map(Self::raw)
    }
}

/// Reads with the units of the table `for` the quantity's system.
impl<O: Origin> FromStr for Point<O, Uncertain> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, Vocabulary::of(Home::<O::Kind>::TABLES))
    }
}

/// Reads a text that has no unit.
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
        measurement(parts.value.count()?, parts.uncertainty.count()?, &parts)
    }
}

/// A text, and what it must be.
struct Reader<'a> {
    text: &'a str,
    vocabulary: Vocabulary<'a>,
    target: Target,
}

impl Reader<'_> {
    /// Gives the number in the stored unit.
    fn read(&self) -> Result<Uncertain, ParseError> {
        let parts = split(self.text)?;
        let unit = self.unit(parts.unit.clone())?;
        let value = match &parts.form {
            Form::TwoUnits(own) => self.target.read(&self.text[..own.end], self.vocabulary)?,
            _ => {
                let count = parts.value.count()?;
                self.target.check(&unit, parts.unit.clone())?;
                stored(count, &unit, &parts.value)?
            }
        };
        // An uncertainty is a difference, also where its unit is a scale.
        let interval = Measure { zero: Zero::Nothing, ..unit };
        let uncertainty = stored(parts.uncertainty.count()?, &interval, &parts.uncertainty)?;
        if self.is_relative(&parts, &unit)? {
            // A value of zero would hide a negative fraction.
            let absolute = if uncertainty < 0.0 { uncertainty } else { uncertainty * value.abs() };
            return measurement(value, absolute, &parts);
        }
        Target::of(self.target.measurand).check(&interval, parts.unit.clone())?;
        measurement(value, uncertainty, &parts)
    }

    /// Whether the uncertainty is a fraction of the value, as in `5 g ± 0.4 %`.
    fn is_relative(&self, parts: &Parts<'_>, unit: &Measure) -> Result<bool, ParseError> {
        let own_unit = match &parts.form {
            Form::Bracketed | Form::Concise => return Ok(false),
            Form::OneUnit => "",
            Form::TwoUnits(own_unit) => &self.text[own_unit.clone()],
        };
        let refuse = |cause| fail(parts.unit.clone(), Problem::Sum(cause));
        if !self.target.measurand.dimension.is_dimensionless() {
            let is_fraction =
                unit.measurand.dimension.is_dimensionless() && unit.factor.to_f64() < 1.0;
            if is_fraction && self.target.origin.is_some() {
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

    /// Where there is no unit, it is the number 1.
    fn unit(&self, span: Range<usize>) -> Result<Measure, ParseError> {
        if span.is_empty() {
            let number = Dimension::from_twelfths(self.vocabulary.tables.system, &[]);
            return Ok(Measure::of_compound(Factor::ONE, Measurand::loose(number)));
        }
        read_measure(self.text, span, self.vocabulary, &self.target.measurand.dimension)
    }
}

impl Number<'_> {
    fn count(&self) -> Result<f64, ParseError> {
        number_as(self.numeral, self.span())
    }
}

/// `count` of `unit`, in the stored unit. It is no zero or infinity that was made of a number with a
/// size.
fn stored(count: f64, unit: &Measure, written: &Number<'_>) -> Result<f64, ParseError> {
    let number = unit.store(count);
    // A reading that is not zero may lie on the origin.
    let has_vanished = number == 0.0 && unit.zero.offset().size.is_none();
    if count.is_finite() && count != 0.0 && (has_vanished || number.is_infinite()) {
        return fail(written.span(), Problem::Value(ConversionError::Overflow));
    }
    Ok(number)
}

fn measurement(value: f64, uncertainty: f64, parts: &Parts<'_>) -> Result<Uncertain, ParseError> {
    Uncertain::try_new(value, uncertainty)
        .or_else(|error| fail(parts.uncertainty.span(), Problem::Number(error.message())))
}
