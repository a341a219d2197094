//! Reads one cell of a column.

use crate::chosen::columns::Column;
use crate::chosen::columns::error::{Cause, ColumnError};
use crate::chosen::columns::format::NumberFormat;
use crate::chosen::columns::heading::{is_blank, trimmed};
use crate::chosen::measurable::{FloatScalar, vocabulary_of};
use crate::number::float::Float;
use crate::number::scaling::Scaling;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, ParseErrorKind, Problem, excerpt, fail};
use crate::text::read::numeral::Numeral;
use crate::text::read::short_decimal::{ShortDecimal, parse};
use crate::text::read::total::{store_held, stored_alone};

impl<Q: FloatScalar> Column<Q> {
    /// The value of one cell of this column. It is `None` if the cell is empty, or says `NA`, `N/A`
    /// or `-`. A number gives the bits that it gives in text with its unit, so `NaN` is a value.
    ///
    /// # Errors
    /// If the cell is neither a value of `Q` nor a number, or is a number and the column has no unit.
    #[inline]
    pub fn read_cell(&self, cell: &str) -> Result<Option<Q>, ColumnError> {
        match self.short_decimal(cell) {
            Some(stored) => Ok(Some(Q::__from_stored(stored))),
            None => self.read_any(trimmed(cell)),
        }
    }

    /// The stored number of the usual cell, such as `12.5` or `12,5`. All else is left to `read_any`.
    #[inline(always)]
    fn short_decimal(&self, cell: &str) -> Option<Q::Number> {
        let scaling = &self.unit.as_ref()?.scaling;
        let has_comma = self.format == Some(NumberFormat::DecimalComma);
        let (negative, size, rest) =
            ShortDecimal::take_with(cell, if has_comma { b',' } else { b'.' })?;
        match rest.strip_prefix(',') {
            None if rest.is_empty() => stored(scaling, negative, size, has_comma),
            // Three digits after a comma may be thousands.
            Some(places) if self.format.is_none() && !starts_with_three_digits(places) => {
                let (negative, size, "") = ShortDecimal::take_with(cell, b',')? else {
                    return None;
                };
                stored(scaling, negative, size, true)
            }
            _ => None,
        }
    }

    #[inline(never)]
    fn read_any(&self, cell: &str) -> Result<Option<Q>, ColumnError> {
        if is_blank(cell) {
            return Ok(None);
        }
        // A text that is too long is the reader's to refuse.
        let value = match self.format.filter(|_| cell.len() <= MAX_LENGTH) {
            Some(format) => match format.respelled(cell) {
                Some(text) => self.value(text.as_str()),
                None => return Err(self.error(Cause::OtherMark(excerpt(cell), format))),
            },
            None => self.value(cell),
        };
        value.map(Some).map_err(|error| match error.kind() {
            ParseErrorKind::MissingUnit if self.unit.is_none() => {
                self.error(Cause::BareNumber(excerpt(cell)))
            }
            _ => self.error(Cause::Cell(excerpt(cell), error)),
        })
    }

    fn value(&self, text: &str) -> Result<Q, ParseError> {
        if let Some(unit) = &self.unit {
            let mut cursor = Cursor::start(text, MAX_LENGTH)?;
            if let Some(number) = Numeral::read(&mut cursor, true).ok().filter(|_| cursor.is_done())
            {
                let stored = stored_alone(number, &unit.measure()).map(Q::__from_stored);
                return stored.or_else(|error| fail(0..text.len(), Problem::Value(error)));
            }
        }
        Q::read(text, vocabulary_of::<Q>())
    }
}

#[inline(always)]
fn stored<V: Float>(
    scaling: &Scaling,
    negative: bool,
    size: ShortDecimal<'_>,
    has_comma: bool,
) -> Option<V> {
    let float: V =
        size.to_float_or(|text| if has_comma { parse_comma(text) } else { parse(text) })?;
    store_held(scaling, if negative { -float } else { float }, || size.digits == 0)
}

fn starts_with_three_digits(text: &str) -> bool {
    let is_digit = |place| text.as_bytes().get(place).is_some_and(u8::is_ascii_digit);
    is_digit(0) && is_digit(1) && is_digit(2) && !is_digit(3)
}

/// Core's parser knows only the point.
#[inline]
fn parse_comma<V: Float>(text: &str) -> Option<V> {
    let mut bytes = [b'0'; 32];
    let start = bytes.len().checked_sub(text.len())?;
    bytes[start..].copy_from_slice(text.as_bytes());
    let bytes = bytes.map(|byte| if byte == b',' { b'.' } else { byte });
    parse(core::str::from_utf8(&bytes).ok()?.get(start..)?)
}
