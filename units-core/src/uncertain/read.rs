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
use crate::table::characters::is_letter;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::unit_row::Zero;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::from_str::{Parse, Readable};
use crate::text::read::own_unit::number_as;
use crate::text::read::target::Target;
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
        let unit = match &parts.form {
            Form::TwoUnits(unit) => unit,
            _ if !parts.fraction.is_empty() => &parts.fraction,
            _ => &parts.unit,
        };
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
        let mut parts = split(self.text)?;
        self.take_fraction(&mut parts)?;
        let unit = self.unit(parts.unit.clone())?;
        let value = match &parts.form {
            Form::TwoUnits(own) => self.target.read(&self.text[..own.end], self.vocabulary)?,
            _ => {
                let count = parts.value.count()?;
                self.target.check(&unit, parts.unit.clone())?;
                stored(count, &unit, &parts.value)?
            }
        };
        if !parts.fraction.is_empty() {
            let fraction = self.fraction(parts.fraction.clone());
            let Some(fraction) = fraction.filter(|_| !parts.unit.is_empty()) else {
                return Cursor { text: self.text, position: parts.fraction.start }.expected("`)`");
            };
            return self.relative(value, &fraction, parts.fraction.clone(), &parts);
        }
        if self.is_relative(&parts, &unit)? {
            return self.relative(value, &unit, parts.unit.clone(), &parts);
        }
        // An uncertainty is a difference, also where its unit is a scale.
        let interval = Measure { zero: Zero::Nothing, ..unit };
        let uncertainty = stored(parts.uncertainty.count()?, &interval, &parts.uncertainty)?;
        Target::of(self.target.measurand).check(&interval, parts.unit.clone())?;
        measurement(value, uncertainty, &parts)
    }

    /// The measurement whose uncertainty counts the `fraction` at `span` of the value.
    fn relative(
        &self,
        value: f64,
        fraction: &Measure,
        span: Range<usize>,
        parts: &Parts<'_>,
    ) -> Result<Uncertain, ParseError> {
        if self.target.origin.is_some() {
            let cause = "a reading has no relative uncertainty: write it as a difference";
            return fail(span, Problem::Sum(cause));
        }
        let share = stored(parts.uncertainty.count()?, fraction, &parts.uncertainty)?;
        // A value of zero would hide a negative share.
        measurement(value, if share < 0.0 { share } else { share * value.abs() }, parts)
    }

    /// The unit at `span`, if it is a fraction such as `%` or `ppm`.
    fn fraction(&self, span: Range<usize>) -> Option<Measure> {
        let number = Dimension::from_twelfths(self.vocabulary.tables.system, &[]);
        read_measure(self.text, span, self.vocabulary, &number).ok().filter(is_fraction)
    }

    /// Parts the unit of `100 ± 2% kPa` into the uncertainty's fraction and the value's unit. In
    /// `5 ± 1 % h-1` and `5 ± 1 %/h`, the fraction is part of the one unit.
    fn take_fraction(&self, parts: &mut Parts<'_>) -> Result<(), ParseError> {
        let mut cursor = Cursor { text: self.text, position: parts.unit.start };
        cursor.eat_while(is_letter);
        let word = parts.unit.start..cursor.position;
        let has_more = cursor.spaces() && cursor.sees(|c| is_letter(c) || c == '(');
        if parts.form != Form::OneUnit || !has_more || self.fraction(word.clone()).is_none() {
            return Ok(());
        }
        let rest = cursor.position..parts.unit.end;
        if cursor.eat_word(&["per"]) {
            return Ok(());
        }
        cursor.eat_while(is_letter);
        let is_rate = cursor.sees_negative_power();
        let touches_number = word.start == parts.uncertainty.span().end;
        let is_ratio = self.target.measurand.dimension.is_dimensionless();
        if is_rate && touches_number {
            let cause = "it is unclear whether the fraction is of the value, or part of the unit: \
                write `(value ± uncertainty %) unit` or `(value ± uncertainty) % unit`";
            return fail(word, Problem::Sum(cause));
        }
        if !is_rate && !is_ratio {
            (parts.fraction, parts.unit) = (word, rest);
        }
        Ok(())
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
            return Ok(is_fraction(unit));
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

fn is_fraction(unit: &Measure) -> bool {
    unit.measurand.dimension.is_dimensionless() && unit.factor.to_f64() < 1.0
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
