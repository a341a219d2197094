//! Where the value, the uncertainty and the unit stand in a text. What the unit means is left to the
//! reader of plain quantities.

use crate::table::characters::{is_letter, is_space};
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::dots::Dots;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::numeral::scan::exponent;
use crate::text::read::numeral::{self, Numeral};
use core::ops::Range;

const SEPARATORS: [&str; 4] = ["±", "+/-", "+/−", "+-"];

/// A number, and its bytes.
#[derive(Clone)]
pub(super) struct Number<'a> {
    pub(super) numeral: Numeral<'a>,
    /// With the sign.
    pub(super) digits: Range<usize>,
    /// The power of ten that stands right after the digits. It may be empty.
    exponent: Range<usize>,
}

pub(super) struct Parts<'a> {
    pub(super) value: Number<'a>,
    pub(super) uncertainty: Number<'a>,
    /// What follows the uncertainty, which may be nothing.
    pub(super) unit: Range<usize>,
    pub(super) form: Form,
    /// What stands between the uncertainty and the bracket, as in `(100 ± 2 %) kPa`.
    pub(super) fraction: Range<usize>,
}

#[derive(PartialEq)]
pub(super) enum Form {
    /// `(5.00 ± 0.02) g`
    Bracketed,
    /// `5.00(2) g`
    Concise,
    /// `5.00 ± 0.02 g`
    OneUnit,
    /// `5 g ± 20 mg`, with the bytes of the value's unit.
    TwoUnits(Range<usize>),
}

pub(super) fn split(text: &str) -> Result<Parts<'_>, ParseError> {
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    let is_bracketed = cursor.eat("(");
    let mut value = Number::read(&mut cursor)?;
    let form = if is_bracketed {
        separator(&mut cursor)?;
        Form::Bracketed
    } else {
        form_after_value(&mut cursor)?
    };
    let mut uncertainty = Number::read(&mut cursor)?;
    let mut dots = Dots::default();
    dots.note(text, value.span())?;
    dots.note(text, uncertainty.span())?;
    refuse_unclear_power(&value, &uncertainty, &form, text)?;
    cursor.spaces();
    let mut fraction = cursor.position..cursor.position;
    if matches!(form, Form::Bracketed | Form::Concise) {
        if is_bracketed {
            fraction.end += cursor.eat_while(is_letter).len();
            cursor.spaces();
        }
        if !cursor.eat(")") {
            cursor.position = fraction.start;
            return cursor.expected("`)`");
        }
        let ten = cursor.attempt(exponent);
        if let Some(ten) = ten.or((form == Form::Concise).then_some(0)) {
            value.refuse_exponent()?;
            uncertainty.refuse_exponent()?;
            if form == Form::Concise {
                uncertainty.count_last_places_of(&value)?;
            }
            value.shift(ten)?;
            uncertainty.shift(if fraction.is_empty() { ten } else { 0 })?;
        }
    }
    cursor.spaces();
    Ok(Parts { value, uncertainty, unit: trimmed_to(cursor, text.len()), form, fraction })
}

/// Fails if a power of ten after the uncertainty may be meant for the value too: `6.6 ± 0.1 × 10³`,
/// `1.23 ± 0.04E5`. Nobody gives the uncertainty alone an exponent and then digits below 1.
fn refuse_unclear_power(
    value: &Number<'_>,
    uncertainty: &Number<'_>,
    form: &Form,
    text: &str,
) -> Result<(), ParseError> {
    let power = &text[uncertainty.exponent.clone()];
    let is_below_one = matches!(uncertainty.numeral.form,
        numeral::Form::Decimal { whole, places, .. }
            if !places.is_empty() && whole.bytes().all(|digit| digit == b'0'));
    let is_unclear = match form {
        Form::OneUnit => is_below_one || !power.starts_with(['e', 'E']),
        Form::Bracketed => is_below_one,
        Form::Concise | Form::TwoUnits(_) => false,
    };
    if is_unclear && value.exponent.is_empty() && !power.is_empty() {
        let cause = "it is unclear whether the power of ten applies to the value too: \
            put brackets around `value ± uncertainty`, and the power after them";
        return fail(uncertainty.exponent.clone(), Problem::Sum(cause));
    }
    Ok(())
}

impl<'a> Number<'a> {
    fn read(cursor: &mut Cursor<'a>) -> Result<Self, ParseError> {
        cursor.spaces();
        let start = cursor.position;
        let (numeral, digits_end) = Numeral::read_any_form(cursor, true)?;
        Ok(Self { numeral, digits: start..digits_end, exponent: digits_end..cursor.position })
    }

    pub(super) fn span(&self) -> Range<usize> {
        self.digits.start..self.exponent.end
    }

    fn refuse_exponent(&self) -> Result<(), ParseError> {
        if self.exponent.is_empty() {
            return Ok(());
        }
        let cause = "write one power of ten, after the closing bracket";
        fail(self.exponent.clone(), Problem::Number(cause))
    }

    /// Multiplies by a power of ten.
    fn shift(&mut self, by: i32) -> Result<(), ParseError> {
        match &mut self.numeral.form {
            numeral::Form::Decimal { ten, .. } => *ten += by,
            _ if by == 0 => {}
            _ => return fail(self.span(), Problem::Number("expected a decimal")),
        }
        Ok(())
    }

    /// Moves the digits in the bracket of `5.00(2)` to the value's last places. A bracket with a
    /// decimal mark, as in `12.3(1.2)`, has its own places.
    fn count_last_places_of(&mut self, value: &Self) -> Result<(), ParseError> {
        use numeral::Form::Decimal;

        match (value.numeral.form, self.numeral.form) {
            (_, Decimal { whole, places, .. }) if !places.is_empty() || whole.is_empty() => Ok(()),
            (Decimal { places, ten: 0, .. }, Decimal { whole, ten: 0, .. })
                if whole.len() == self.digits.len() =>
            {
                self.shift(-(places.bytes().filter(u8::is_ascii_digit).count() as i32))
            }
            _ => {
                let cause =
                    "the concise form is a decimal and then digits with no sign, as in `5.00(2)`";
                fail(value.digits.start..self.digits.end, Problem::Number(cause))
            }
        }
    }
}

/// From the cursor to the last thing before `end`.
fn trimmed_to(cursor: Cursor<'_>, end: usize) -> Range<usize> {
    let length = cursor.text[cursor.position..end].trim_end_matches(is_space).len();
    cursor.position..cursor.position + length
}

fn separator(cursor: &mut Cursor<'_>) -> Result<(), ParseError> {
    cursor.spaces();
    if SEPARATORS.iter().any(|separator| cursor.eat(separator)) {
        Ok(())
    } else {
        cursor.expected("`±` and an uncertainty, which is 0 for an exact value")
    }
}

/// Moves from the value's number to the uncertainty's.
fn form_after_value(cursor: &mut Cursor<'_>) -> Result<Form, ParseError> {
    cursor.spaces();
    let distance = SEPARATORS.iter().filter_map(|separator| cursor.rest().find(separator)).min();
    if distance.is_none() && cursor.eat("(") {
        return Ok(Form::Concise);
    }
    let unit = trimmed_to(*cursor, distance.map_or(cursor.text.len(), |far| cursor.position + far));
    cursor.position = unit.end;
    separator(cursor)?;
    Ok(if unit.is_empty() { Form::OneUnit } else { Form::TwoUnits(unit) })
}
