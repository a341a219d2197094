//! The symbols of a unit, put together ahead of time. To walk the terms of `km/h` for each value
//! takes longer than to print its number.

use crate::table::label::{Label, Usage};
use crate::table::term::{Spelling, Term, Word};
use crate::text::write::padding::Sink;
use crate::text::write::unit::{Style, Terms, write_suffix};
use crate::unit::Unit;
use core::fmt;

/// What follows a number in the plain style, such as ` km/h`.
#[derive(Clone, Copy)]
pub(crate) struct Suffix {
    bytes: [u8; Self::MOST_BYTES],
    length: u8,
    /// How many terms the side that is being written has so far.
    terms: u8,
}

impl Suffix {
    const MOST_BYTES: usize = 30;
    const EMPTY: Self = Self { bytes: [0; Self::MOST_BYTES], length: 0, terms: 0 };

    /// That of a typed unit, if it is short and all its terms are symbols with a whole power.
    /// `write_suffix` knows every other form, and a test holds the two together.
    pub(crate) const fn of_unit<U: Unit>() -> Option<&'static str> {
        if let Some(suffix) = const { &Self::of(U::SPELLING) } { suffix.as_str() } else { None }
    }

    pub(crate) const fn of(spelling: &Spelling) -> Option<Self> {
        let mut above = Self::EMPTY;
        let mut below = Self::EMPTY;
        if !above.push_side(spelling, 1) || !below.push_side(spelling, -1) {
            return None;
        }
        let (start, slash, end): (&[u8], &[u8], &[u8]) = match (above.terms, below.terms) {
            (0, 0) => (b"", b"", b""),
            (1, 0) if is_mark_of_arc(above.as_bytes()) => (b"", b"", b""),
            (_, 0) => (b" ", b"", b""),
            (0, 1) => (b" 1", b"/", b""),
            (0, _) => (b" 1", b"/(", b")"),
            (_, 1) => (b" ", b"/", b""),
            (_, _) => (b" ", b"/(", b")"),
        };
        let mut all = Self::EMPTY;
        let fits = all.push(start)
            && all.push(above.as_bytes())
            && all.push(slash)
            && all.push(below.as_bytes())
            && all.push(end);
        if fits { Some(all) } else { None }
    }

    /// That of any unit, if it is short.
    pub(crate) fn written(unit: &dyn Terms) -> Option<Self> {
        let mut suffix = Self::EMPTY;
        let mut sink =
            Sink(|text: &str| suffix.push(text.as_bytes()).then_some(()).ok_or(fmt::Error));
        write_suffix(&mut sink, unit, Style::Plain).ok().map(|()| suffix)
    }

    pub(crate) const fn as_str(&self) -> Option<&str> {
        if let Ok(text) = core::str::from_utf8(self.as_bytes()) { Some(text) } else { None }
    }

    const fn as_bytes(&self) -> &[u8] {
        self.bytes.split_at(self.length as usize).0
    }

    /// Adds the terms whose powers, times `by`, are above zero. Like the rest, it says if it could.
    const fn push_side(&mut self, spelling: &Spelling, by: i32) -> bool {
        match *spelling {
            Spelling::Word(term) => {
                term.power.signum() as i32 * by.signum() <= 0 || self.push_term(term, by)
            }
            Spelling::Times(left, right) => self.push_side(left, by) && self.push_side(right, by),
            Spelling::Raised(base, power, 1) => {
                self.push_side(base, by.saturating_mul(power as i32))
            }
            Spelling::Raised(..) => false,
        }
    }

    const fn push_term(&mut self, term: Term, by: i32) -> bool {
        let Term {
            word: Word::Unit { prefix, label, spelled: false }, power: 12, count: 1, ..
        } = term
        else {
            return false;
        };
        let symbol = label.first().bytes();
        // A mark of arc stands close to its number even with a prefix or a power.
        let is_whole_word = by == 1 && prefix.is_none();
        if by > 9 || may_need_brackets(label, by) || is_mark_of_arc(symbol) && !is_whole_word {
            return false;
        }
        self.terms += 1;
        (self.terms == 1 || self.push(b"*"))
            && self.push(if let Some(prefix) = prefix { prefix.symbol.as_bytes() } else { b"" })
            && self.push(symbol)
            && (by == 1 || self.push(&[b'^', b'0' + by as u8]))
    }

    const fn push(&mut self, mut text: &[u8]) -> bool {
        if self.length as usize + text.len() > Self::MOST_BYTES {
            return false;
        }
        while let [byte, rest @ ..] = text {
            self.bytes[self.length as usize] = *byte;
            self.length += 1;
            text = rest;
        }
        true
    }
}

/// Whether a symbol is `°`, `′` or `″`.
pub(super) const fn is_mark_of_arc(symbol: &[u8]) -> bool {
    matches!(symbol, b"\xC2\xB0" | b"\xE2\x80\xB2" | b"\xE2\x80\xB3")
}

/// Whether a symbol has several words, or has a power and may be two symbols that are joined.
const fn may_need_brackets(label: &Label, power: i32) -> bool {
    let mut symbol = label.first().bytes();
    while let [byte, rest @ ..] = symbol {
        if matches!(byte, b' ' | b'-') {
            return true;
        }
        symbol = rest;
    }
    let mut next = if power == 1 { None } else { Some(label.first()) };
    while let Some(entry) = next {
        if matches!(entry.usage(), Usage::Split) {
            return true;
        }
        next = entry.next();
    }
    false
}
