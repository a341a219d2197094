//! A number in the very unit that its type prints, which needs no table to be read.

use crate::dynamic::measure::Measure;
use crate::exact::factor::Factor;
use crate::number::digits::FromDigits;
use crate::table::characters::is_space;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::system::SystemInfo;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::numeral::Numeral;
use crate::text::read::total::Total;
use crate::text::write::unit::{Style, Terms, write_suffix};
use core::fmt::{self, Write};
use core::ops::Range;

/// Finds the number of a text that is in a type's own unit, and the span of both.
pub(crate) type OwnUnit = fn(&str) -> Option<(Numeral<'_>, Range<usize>)>;

/// The number of a text whose unit is `unit` in any of its printed forms, and the span of both.
pub(super) fn number_before<'t>(
    text: &'t str,
    unit: &dyn Terms,
) -> Option<(Numeral<'t>, Range<usize>)> {
    let mut cursor = Cursor::start(text, MAX_LENGTH).ok()?;
    let start = cursor.position;
    let number = Numeral::read(&mut cursor, true).ok()?;
    cursor.spaces();
    let typed = cursor.rest().trim_end_matches(is_space);
    let styles = [
        Style::Plain,
        Style::Typographic,
        Style::Long { plural: true },
        Style::Long { plural: false },
    ];
    let is_printed = |style| {
        let mut comparison = Comparison { rest: typed, has_begun: false };
        write_suffix(&mut comparison, unit, style).is_ok() && comparison.rest.is_empty()
    };
    styles.into_iter().any(is_printed).then_some((number, start..cursor.position + typed.len()))
}

/// Fails if the text is a number alone. As a percentage, 50 could be 50 % or 5000 %.
pub(super) fn refuse_bare_number(text: &str) -> Result<(), ParseError> {
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    Numeral::read(&mut cursor, true)?;
    cursor.spaces();
    if cursor.is_done() {
        return fail(cursor.position..cursor.position, Problem::BareRatio);
    }
    Ok(())
}

/// That number as a `V`.
pub(crate) fn number_as<V: FromDigits>(
    number: Numeral<'_>,
    span: Range<usize>,
) -> Result<V, ParseError> {
    let plain = Measurand::loose(Dimension::from_twelfths(&SystemInfo::NONE, &[]));
    let unit = Measure::of_compound(Factor::ONE, plain);
    let value = Total::new(None, Measure::store_amount).with_only(number, &unit);
    value.or_else(|error| fail(span, Problem::Value(error)))
}

/// Fails at the first thing written that is not next in a text. A space at the start is passed over.
struct Comparison<'a> {
    rest: &'a str,
    has_begun: bool,
}

impl Write for Comparison<'_> {
    fn write_str(&mut self, written: &str) -> fmt::Result {
        let written = if self.has_begun { written } else { written.trim_start_matches(' ') };
        self.has_begun |= !written.is_empty();
        self.rest = self.rest.strip_prefix(written).ok_or(fmt::Error)?;
        Ok(())
    }
}
