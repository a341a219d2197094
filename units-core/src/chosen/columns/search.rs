//! Finds the one heading that has a name.

use crate::chosen::columns::error::Cause;
use crate::chosen::columns::heading::{Tail, after, after_in, stated_unit, trimmed};
use crate::chosen::measurable::Measurable;
use crate::chosen::unit_of::UnitOf;
use crate::table::term::Multiplier;
use crate::text::read::error::{Excerpt, ParseError, ParseErrorKind, excerpt};
use crate::text::write::unit::Terms;

pub(super) struct Place<Q> {
    pub(super) index: usize,
    pub(super) unit: Option<UnitOf<Q>>,
}

pub(super) fn search<Q: Measurable>(
    headings: impl IntoIterator<Item: AsRef<str>>,
    name: &str,
) -> Result<Place<Q>, Cause> {
    let mut found: Option<(usize, Excerpt, Result<_, _>)> = None;
    // These two only tell why nothing was found.
    let mut unreadable = None;
    let mut nearest = None;
    for (index, heading) in headings.into_iter().enumerate() {
        let heading = trimmed(heading.as_ref());
        let Some(tail) = after(name, heading).and_then(Tail::of) else {
            let has_name = || tails(heading).any(|tail| after(name, tail).is_some());
            nearest = nearest.or_else(|| has_name().then(|| excerpt(heading)));
            continue;
        };
        let stated = match tail {
            Tail::Nothing => Ok(unit_within(heading)),
            _ => unit_of_tail(tail),
        };
        match (stated, &found) {
            (Err(Cause::Unit(text, error)), _) if tail.may_be_name() && is_no_unit(&error) => {
                unreadable.get_or_insert(Cause::Unit(text, error));
            }
            (_, Some((first, earlier, _))) => {
                return Err(Cause::Duplicate([(*first, *earlier), (index, excerpt(heading))]));
            }
            (stated, None) => found = Some((index, excerpt(heading), stated)),
        }
    }
    let (index, _, stated) = found.ok_or(unreadable.unwrap_or(Cause::NotFound(nearest)))?;
    Ok(Place { index, unit: stated? })
}

fn unit_of_tail<Q: Measurable>(tail: Tail<'_>) -> Result<Option<UnitOf<Q>>, Cause> {
    match tail {
        Tail::Nothing => Ok(None),
        Tail::Bracketed(text) | Tail::Separated(text) => unit(text),
        Tail::In(text) => parsed(text).map(Some),
    }
}

/// The unit that a file gives a column. `(in km/h)` is read too, but `in Hg` is a unit as it stands.
pub(super) fn unit<Q: Measurable>(text: &str) -> Result<Option<UnitOf<Q>>, Cause> {
    let Some(text) = stated_unit(text) else { return Ok(None) };
    let after_word = || parsed(after_in(text)?).ok();
    parsed(text).or_else(|cause| after_word().ok_or(cause)).map(Some)
}

fn parsed<Q: Measurable>(text: &str) -> Result<UnitOf<Q>, Cause> {
    let unit: UnitOf<Q> = text.parse().map_err(|error| Cause::Unit(excerpt(text), error))?;
    // `(1000 t)` counts thousands, but `share (2024)` has a year, and `snow (2 m)` a place.
    let is_round =
        |it: Multiplier| it.digits.checked_ilog10().map(|ten| 10_u64.pow(ten)) == Some(it.digits);
    if unit.multiplier().is_none_or(is_round) {
        Ok(unit)
    } else {
        Err(Cause::Amount(excerpt(text)))
    }
}

/// The unit of a heading that was asked for whole. Any other ending is a part of the name.
fn unit_within<Q: Measurable>(heading: &str) -> Option<UnitOf<Q>> {
    tails(heading).skip(1).find_map(|tail| unit_of_tail(Tail::of(tail)?).ok()?)
}

/// The text from each of its characters on.
fn tails(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices().map(|(start, _)| &text[start..])
}

/// Whether the text is no unit of any quantity, as the end of `time in queue` is not.
fn is_no_unit(error: &ParseError) -> bool {
    matches!(error.kind(), ParseErrorKind::UnknownUnit | ParseErrorKind::Syntax)
}
