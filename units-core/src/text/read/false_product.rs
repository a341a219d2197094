//! Units that stand side by side, and yet were not meant as factors.
//!
//! A space, a hyphen, a dot and a bracket all multiply, but people also use them to abbreviate, to
//! gloss and to qualify. `*` and `·` have no such use, so they are never refused.

use crate::dynamic::part::{Atom, Part, product};
use crate::exact::factor::Factor;
use crate::table::characters::{is_slash, is_space};
use crate::table::dimension::Dimension;
use crate::table::label::Label;
use crate::table::system::Mark;
use crate::text::read::error::{Problem, excerpt};
use crate::text::read::expression;
use crate::text::read::unit::{Reader, Stop};
use crate::text::write::buffer::Buffer;
use core::ops::Range;

/// Where an operand is, among the parts and in the text.
#[derive(Clone)]
pub(super) struct Operand {
    pub(super) first: usize,
    pub(super) span: Range<usize>,
}

/// One of two neighbours.
struct Side<'s> {
    text: &'s str,
    parts: &'s [Part<'s>],
    size: Factor,
    dimension: Dimension,
}

/// Two operands with no sign between them.
struct Pair<'s> {
    left: Side<'s>,
    right: Side<'s>,
    gap: &'s str,
    /// The text after both.
    rest: &'s str,
}

impl Reader<'_, '_> {
    /// Stops if the operand that was just read is no factor of the one before it. The expression's
    /// parts start at `first`.
    #[inline(never)]
    pub(super) fn refuse_false_product(
        &mut self,
        first: usize,
        left: &Operand,
        right: &Operand,
    ) -> Result<(), Stop> {
        let Some(doubt) = self.doubt_about(first, left, right) else { return Ok(()) };
        let span = left.span.start..right.span.end;
        self.stop(span.clone(), Problem::FalseProduct(excerpt(&self.cursor.text[span]), doubt))
    }

    /// What else the two may be.
    fn doubt_about(&self, first: usize, left: &Operand, right: &Operand) -> Option<&'static str> {
        let text = self.cursor.text;
        let pair = Pair {
            left: self.side(left.first..right.first, &left.span)?,
            right: self.side(right.first..self.parts.len(), &right.span)?,
            gap: &text[left.span.end..right.span.start],
            rest: &text[right.span.end..],
        };
        // An expected dimension rules out a false product, unless both readings have it.
        let is_open = self.expected.is_none();
        if pair.gap == "." || pair.gap.starts_with('.') && pair.rest.starts_with('.') {
            let is_abbreviation = is_open && pair.is_abbreviation(self.has_newer_word);
            if is_abbreviation || pair.gap == "." {
                return is_abbreviation.then_some("an abbreviation");
            }
        }
        // `long` prints a counted unit in brackets: `metre (100 metres)`.
        let is_counted = matches!(pair.right.parts, [Part { count: 2.., .. }]);
        if is_counted && pair.left.is_singular() && pair.right.is_named() {
            return None;
        }
        let dimension_before = |end| Some(self.side(first..end, &left.span)?.dimension);
        let repeats = |dimension| dimension == Some(pair.right.dimension);
        if pair.right.is_bracket() && !pair.left.is_bracket() {
            let is_gloss =
                repeats(Some(pair.left.dimension)) || repeats(dimension_before(right.first));
            let is_ratio = pair.right.dimension.is_dimensionless();
            if is_gloss && if is_ratio { !pair.right.size.is_one() } else { is_open } {
                return Some("one amount in two units");
            }
        }
        if is_open && pair.left.is_degree() && self.names_a_scale_or_a_bearing(&pair) {
            return Some("a temperature or a compass bearing");
        }
        if pair.left.is_in_words() && pair.right.is_in_words() {
            return None;
        }
        if pair.left.is_gain() && (pair.right.is_bracket() || pair.right.multiplies()) {
            return Some("a level and its reference");
        }
        if !self.is_below && pair.is_share_of_something() {
            return Some("a percentage and what it is of");
        }
        let asks_to_convert = pair.left.text == "in" && repeats(dimension_before(left.first));
        (is_open && asks_to_convert && left.first > first).then_some("a request to convert")
    }

    /// `None` if it has no unit, or one that is unknown.
    fn side(&self, parts: Range<usize>, span: &Range<usize>) -> Option<Side<'_>> {
        let parts = &self.parts.as_slice()[parts];
        let is_known = !parts.is_empty() && self.unknown.is_none();
        let (size, dimension) =
            product(parts, self.vocabulary.tables.system).ok().filter(|_| is_known)?;
        Some(Side { text: &self.cursor.text[span.clone()], parts, size, dimension })
    }

    /// Whether what follows a degree makes it another thing: `45° N`, `degs C`, `degree-day`.
    fn names_a_scale_or_a_bearing(&self, Pair { left, right, gap, .. }: &Pair<'_>) -> bool {
        let Some(symbol) = right.label().map(Label::symbol) else { return false };
        if right.is_in_words() && left.is_singular() {
            return *gap == "-";
        }
        let scale = Buffer::<16>::of(&["°", symbol]);
        let has_scale = scale.is_some_and(|scale| self.usual_atom(scale.as_str()).is_some());
        has_scale || symbol.starts_with('°') || matches!(right.text.as_bytes(), [b'A'..=b'Z'])
    }
}

impl Pair<'_> {
    /// Whether single letters with dots look like `a.u.` or `r.p.m`, and not like `N.m.s`.
    fn is_abbreviation(&self, has_newer_word: bool) -> bool {
        let ([first], [second]) = (self.left.text.as_bytes(), self.right.text.as_bytes()) else {
            return false;
        };
        let are_small = first.is_ascii_lowercase() && second.is_ascii_lowercase();
        match self.rest.as_bytes() {
            [b'.', b'a'..=b'z'] | [b'.', b'a'..=b'z', b'.' | b' ', ..] => are_small,
            [b'.', ..] => !expression::starts_text(&self.rest[1..]),
            [b' ', ..] if first.is_ascii_uppercase() && second.is_ascii_uppercase() => {
                is_word(self.rest)
            }
            _ => are_small && has_newer_word,
        }
    }

    /// `mol %` and `% kPa`, but not `% m/m`, which has the same size either way.
    fn is_share_of_something(&self) -> bool {
        let is_of = |share: &Side<'_>, whole: &Side<'_>| {
            let is_share = matches!(share.size.power_of_ten(), Some(-2 | -3));
            is_share
                && share.parts.len() == 1
                && share.dimension.is_dimensionless()
                && !whole.dimension.is_dimensionless()
                && whole.multiplies()
        };
        let divisor = self.rest.strip_prefix(is_slash).map(|rest| rest.trim_matches(is_space));
        is_of(&self.left, &self.right) && divisor != Some(self.right.text)
            || is_of(&self.right, &self.left)
    }
}

impl Side<'_> {
    /// Whether it is a bracket with no power. One that has a power is surely a factor.
    fn is_bracket(&self) -> bool {
        self.text.starts_with('(') && self.text.ends_with(')')
    }

    /// Whether its power is above zero. `dB m-1` and `% h-1` have one reading only.
    fn multiplies(&self) -> bool {
        self.parts.first().is_some_and(|part| part.power > 0)
    }

    fn label(&self) -> Option<&'static Label> {
        let [Part { atom: Atom::Unit(unit), .. }] = self.parts else { return None };
        Some(&unit.row.label)
    }

    /// Whether it is a long name as one stands before another.
    fn is_singular(&self) -> bool {
        self.label().is_some_and(|label| self.text.ends_with(label.name()))
    }

    /// Whether it is written as `long` prints it. A word that is no table's has only one form.
    fn is_named(&self) -> bool {
        let is_plural = |label: &Label| self.text.ends_with(label.plural());
        self.label().is_none_or(is_plural) || self.is_singular() || is_word(self.text)
    }

    fn is_in_words(&self) -> bool {
        !self.is_bracket() && self.is_named()
    }

    fn is_gain(&self) -> bool {
        matches!(self.dimension.mark(), Mark::Gain)
    }

    /// Whether it is a small part of a turn.
    fn is_degree(&self) -> bool {
        let Mark::Angle(radians) = self.dimension.mark() else { return false };
        let size = self.size.times(radians);
        size.pi == 1 && size.denominator > 1
    }
}

/// Whether it has four small letters in a row, as few symbols do.
fn is_word(text: &str) -> bool {
    text.as_bytes().windows(4).any(|letters| letters.iter().all(u8::is_ascii_lowercase))
}
