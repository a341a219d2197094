//! Whether a text starts with a spelling, and the hash by which that spelling is found.

use crate::table::characters::{canonical, char_at, is_letter, is_numeral, is_space, lowercase};

/// The most bytes in a spelling.
pub(crate) const MAX_SPELLING: usize = 64;

/// How two spellings are compared.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Case {
    /// As symbols are.
    Kept,
    /// As long names are, in which a hyphen or an underscore is a space too.
    Ignored,
}

/// The characters of a text, with one form for all that looks alike.
#[derive(Clone, Copy)]
struct Letters<'a> {
    text: &'a [u8],
    position: usize,
    /// The second half of `℃` or `℉`.
    pending: Option<char>,
    previous: char,
}

impl<'a> Letters<'a> {
    const fn of(text: &'a [u8], position: usize) -> Self {
        Self { text, position, pending: None, previous: '\0' }
    }

    const fn next(&mut self, case: Case) -> Option<char> {
        let Some(letter) = self.next_in_its_case() else { return None };
        self.previous = letter;
        Some(match (case, letter) {
            (Case::Kept, _) => letter,
            (Case::Ignored, '_' | '-') => ' ',
            (Case::Ignored, _) => lowercase(letter),
        })
    }

    const fn next_in_its_case(&mut self) -> Option<char> {
        if self.pending.is_some() {
            return self.pending.take();
        }
        if self.previous == '°' {
            self.skip_spaces();
        }
        let Some(c) = char_at(self.text, self.position) else { return None };
        self.position += c.len_utf8();
        Some(match c {
            'A' if matches!(char_at(self.text, self.position), Some('\u{30A}')) => {
                self.position += '\u{30A}'.len_utf8();
                'Å'
            }
            '℃' | '℉' => {
                self.pending = Some(if c == '℃' { 'C' } else { 'F' });
                '°'
            }
            // An abbreviation's full stop counts as the space after it: `fl. oz`.
            _ if is_space(c) || c == '.' => {
                self.skip_spaces();
                ' '
            }
            _ => canonical(c),
        })
    }

    const fn skip_spaces(&mut self) {
        while let Some(c) = char_at(self.text, self.position) {
            if !is_space(c) {
                break;
            }
            self.position += c.len_utf8();
        }
    }

    /// Most often a letter or a degree is next, which is quicker to see than what follows a gap.
    const fn may_see_bracket(&self) -> bool {
        !matches!(self.text.split_at(self.position).1, [] | [b'a'..=b'z' | b'A'..=b'Z', ..] | [0xC2, 0xB0, ..])
    }

    /// The next character of a qualifier, in which only the gap inside a number counts.
    const fn next_of_qualifier(&mut self) -> Option<char> {
        let follows_digit = self.previous.is_ascii_digit();
        loop {
            let letter = self.next(Case::Ignored);
            let precedes_digit = matches!(char_at(self.text, self.position), Some('0'..='9'));
            if !matches!(letter, Some(' ')) || follows_digit && precedes_digit {
                return letter;
            }
        }
    }
}

/// How many bytes at the start of `text` spell `spelling`. More of a word may follow them.
#[inline]
pub(crate) const fn spelled_length(spelling: &[u8], text: &[u8], case: Case) -> Option<usize> {
    // Most spellings are ASCII letters, and most comparisons end at the first one.
    let ignored_bit = if matches!(case, Case::Ignored) { 0x20 } else { 0 };
    let mut same = 0;
    while same < spelling.len() && same < text.len() {
        if !is_plain_pair(spelling[same], text[same]) {
            break;
        }
        if spelling[same] | ignored_bit != text[same] | ignored_bit {
            return None;
        }
        same += 1;
    }
    if same == spelling.len() {
        Some(same)
    } else {
        spelled_length_from(same, spelling, text, case)
    }
}

/// Whether a byte of a spelling is a letter that the byte of the text must equal, but for its case.
/// Only `A` and `K` have look-alikes.
#[inline]
pub(crate) const fn is_plain_pair(wanted: u8, typed: u8) -> bool {
    wanted.is_ascii_alphabetic() && (typed.is_ascii() || !matches!(wanted | 0x20, b'a' | b'k'))
}

#[inline(never)]
const fn spelled_length_from(
    start: usize,
    spelling: &[u8],
    text: &[u8],
    case: Case,
) -> Option<usize> {
    let mut wanted = Letters::of(spelling, start);
    let mut typed = Letters::of(text, start);
    let mut is_qualifier = false;
    loop {
        if !is_qualifier && wanted.may_see_bracket() {
            let mut ahead = wanted;
            is_qualifier = matches!(ahead.next_of_qualifier(), Some('('));
        }
        let letter = if is_qualifier { wanted.next_of_qualifier() } else { wanted.next(case) };
        let Some(letter) = letter else {
            return if typed.pending.is_none() { Some(typed.position) } else { None };
        };
        let found = if is_qualifier { typed.next_of_qualifier() } else { typed.next(case) };
        if !matches!(found, Some(found) if found == letter) {
            return None;
        }
    }
}

/// Whether all of `text` spells `spelling`.
#[inline]
pub(crate) const fn spells(spelling: &[u8], text: &[u8], case: Case) -> bool {
    matches!(spelled_length(spelling, text, case), Some(length) if length == text.len())
}

/// A bit for the ASCII letter that a text starts with, in either case, and all bits for any other
/// start. Texts that spell the same share a bit.
#[inline]
pub(crate) const fn initial(text: &[u8]) -> u32 {
    match text {
        [letter, ..] if letter.is_ascii_alphabetic() => 1 << (*letter % 32),
        _ => u32::MAX,
    }
}

/// Whether a spelling can end here. A digit after it is a power, or the next part of a sum.
#[inline]
pub(crate) const fn ends_word(text: &[u8], position: usize) -> bool {
    match (text[position - 1], char_at(text, position)) {
        (b')', _) | (_, None) => true,
        (last, Some(next)) => !is_letter(next) || is_numeral(next) && !last.is_ascii_digit(),
    }
}

/// The hash of a text's stem: its ASCII letters up to any other character, or else its first
/// character. Case does not count. So all the spellings that a text may start with have its hash,
/// and one search finds them.
#[inline(never)]
pub(crate) const fn stem_hash(text: &[u8]) -> u32 {
    match plain_stem(text) {
        [] => canonical_stem_hash(text),
        stem => letters_hash(stem),
    }
}

/// The ASCII letters that a text starts with, or none if a look-alike of one follows them.
#[inline]
pub(crate) const fn plain_stem(text: &[u8]) -> &[u8] {
    let mut length = 0;
    while length < text.len() && text[length].is_ascii_alphabetic() {
        length += 1;
    }
    match text.split_at(length) {
        // The kelvin sign, and the ring that makes an `Å` of the `A` before it.
        (_, [0xE2, 0x84, 0xAA, ..] | [0xCC, 0x8A, ..]) => &[],
        (stem, _) => stem,
    }
}

/// The hash of a stem of ASCII letters. A word is hashed once for each prefix that it may have, so
/// this looks at only four letters. Its twin is in `unit/expand/keys.rs` of the macros.
#[inline]
pub(crate) const fn letters_hash(stem: &[u8]) -> u32 {
    let last = stem.len() - 1;
    let sample = [stem[0], stem[last / 2], stem[last.saturating_sub(1)], stem[last]];
    mixed((u32::from_le_bytes(sample) | 0x2020_2020) ^ (last as u32) << 5)
}

const fn canonical_stem_hash(text: &[u8]) -> u32 {
    let mut letters = Letters::of(text, 0);
    let mut stem = [0; MAX_SPELLING];
    let mut length = 0;
    let mut next = letters.next(Case::Ignored);
    while let (Some(letter @ 'a'..='z'), ..MAX_SPELLING) = (next, length) {
        stem[length] = letter as u8;
        length += 1;
        next = letters.next(Case::Ignored);
    }
    match (length, next) {
        (0, Some(first)) => mixed(first as u32),
        (0, None) => 0,
        _ => letters_hash(stem.split_at(length).0),
    }
}

/// The length and the hash of each start of a text. Spellings that look alike have one hash.
#[cfg(feature = "alloc")]
pub(crate) fn start_hashes(text: &str) -> impl Iterator<Item = (usize, u32)> {
    let mut letters = Letters::of(text.as_bytes(), 0);
    let mut hash = 0;
    core::iter::from_fn(move || {
        hash = mixed(hash ^ letters.next(Case::Kept)? as u32);
        Some((letters.position, hash))
    })
}

/// Spreads each bit over all of the result.
#[inline]
const fn mixed(bits: u32) -> u32 {
    ((bits as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_spells(spelling: &str, texts: &[&str], case: Case) {
        for text in texts {
            assert!(spells(spelling.as_bytes(), text.as_bytes(), case), "{text}");
            assert_eq!(stem_hash(text.as_bytes()), stem_hash(spelling.as_bytes()), "{text}");
        }
    }

    fn length(spelling: &str, text: &str) -> Option<usize> {
        spelled_length(spelling.as_bytes(), text.as_bytes(), Case::Kept)
    }

    #[test]
    fn characters_that_look_alike_are_the_same() {
        assert_spells("°C", &["℃", "º C", "˚C"], Case::Kept);
        assert_spells("mÅ", &["m\u{212B}", "mA\u{30A}"], Case::Kept);
        assert_spells("mK", &["m\u{212A}"], Case::Kept);
        assert_spells("inH2O", &["inH₂O"], Case::Kept);
        assert_spells("fl oz", &["fl. oz", "fl.oz", "fl \u{A0}oz"], Case::Kept);
    }

    #[test]
    fn a_name_has_no_case_and_one_sort_of_gap() {
        assert_spells("light year", &["Light-Year", "LIGHT_YEAR"], Case::Ignored);
        assert_spells("ångström", &["Ångström", "ÅNGSTRÖM"], Case::Ignored);
    }

    #[test]
    fn a_symbol_keeps_its_case_and_its_hyphens() {
        assert_eq!([length("mm", "Mm"), length("fl oz", "fl-oz"), length("°", "℃")], [None; 3]);
    }

    #[test]
    fn a_qualifier_has_no_case_dots_or_spaces() {
        assert_spells("gal (US)", &["gal(us)", "gal (U.S.)", "gal. ( U. S. )"], Case::Kept);
        assert_spells("Pa(g)", &["Pa (G)"], Case::Kept);
        assert_eq!(length("inH2O (39.2 °F)", "inH2O (392 °F)"), None);
    }

    #[test]
    fn the_length_is_that_of_the_text() {
        assert_eq!(
            [length("m", "m/s"), length("°", "º 30'"), length("min", "mi")],
            [Some(1), Some(2), None]
        );
    }

    #[test]
    fn a_word_ends_before_a_sign_or_a_number() {
        let ends =
            ["m/s", "m2", "m½", "mm", "m_", "2 ", "22"].map(|text| ends_word(text.as_bytes(), 1));
        assert_eq!(ends, [true, true, true, false, false, true, false]);
    }
}
