//! The name and the unit in a column's heading.

use crate::table::characters::{is_minus, is_slash, is_space};

/// What a heading has after the name that is looked for.
#[derive(Clone, Copy)]
pub(super) enum Tail<'a> {
    Nothing,
    /// `(km/h)` or `[km/h]`
    Bracketed(&'a str),
    /// `/ km/h` or `, km/h`. Like the next, it may be the rest of another name: `time, local`.
    Separated(&'a str),
    /// `in km/h`
    In(&'a str),
}

/// Without the spaces at its ends, and the byte-order mark that the first cell of a file may have.
pub(super) fn trimmed(cell: &str) -> &str {
    cell.trim_matches(is_space)
}

/// Whether a cell is empty, or one of the usual marks for a value that is missing.
pub(super) fn is_blank(cell: &str) -> bool {
    let is_dash = cell.strip_prefix(is_minus) == Some("");
    cell.is_empty() || is_dash || ["NA", "N/A"].iter().any(|mark| cell.eq_ignore_ascii_case(mark))
}

/// What follows `name` at the start of `text`, in any case.
pub(super) fn after<'a>(name: &str, text: &'a str) -> Option<&'a str> {
    let mut rest = text.chars();
    let is_next = |wanted: char| {
        rest.next().is_some_and(|found| {
            found.to_lowercase().eq(wanted.to_lowercase())
                || found.to_uppercase().eq(wanted.to_uppercase())
        })
    };
    name.chars().all(is_next).then_some(rest.as_str())
}

impl<'a> Tail<'a> {
    /// Gives `None` if `rest` goes on in another way, and so is part of a longer name.
    pub(super) fn of(rest: &'a str) -> Option<Self> {
        let text = trimmed(rest);
        if text.is_empty() {
            return Some(Self::Nothing);
        }
        if let Some(unit) = unbracketed(text) {
            return Some(Self::Bracketed(unit));
        }
        if let Some(unit) = text.strip_prefix(is_separator) {
            return Some(Self::Separated(trimmed(unit)));
        }
        let unit = after_in(text).filter(|_| rest.starts_with(is_space))?;
        // `flow in (L/s)` stands beside `flow out (L/s)`.
        let is_in_name = unbracketed(unit).is_some() || unit.starts_with(is_separator);
        (!is_in_name).then_some(Self::In(unit))
    }

    pub(super) fn may_be_name(self) -> bool {
        matches!(self, Self::Separated(_) | Self::In(_))
    }
}

/// The unit in a cell of a row of units, or in the tail of a heading: `km/h`, `[km/h]`, or `-` for none.
pub(super) fn stated_unit(text: &str) -> Option<&str> {
    let unit = unbracketed(text).unwrap_or(text);
    // Of the marks for a missing value, `nA` is a unit here.
    (unit == "nA" || !is_blank(unit)).then_some(unit)
}

/// What follows the word `in`.
pub(super) fn after_in(text: &str) -> Option<&str> {
    after("in", text).filter(|rest| rest.starts_with(is_space)).map(trimmed)
}

fn is_separator(c: char) -> bool {
    c == ',' || is_slash(c)
}

/// What is inside, if one pair of brackets holds all of `text`.
fn unbracketed(text: &str) -> Option<&str> {
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    let inside = inside('(', ')').or_else(|| inside('[', ']')).or_else(|| inside('（', '）'))?;
    let deeper = |depth: usize, c| match c {
        '(' | '[' | '（' => Some(depth + 1),
        ')' | ']' | '）' => depth.checked_sub(1),
        _ => Some(depth),
    };
    inside.chars().try_fold(0, deeper).map(|_| trimmed(inside))
}
