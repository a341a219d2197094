//! Whether a text starts with a spelling, and the hash by which that spelling is found.

use crate::table::characters::{canonical, char_at, is_letter, is_numeral, is_space, lowercase};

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
    let mut same = 0;
    while same < spelling.len() && same < text.len() {
        if !spelling[same].is_ascii_alphabetic() || !text[same].is_ascii() {
            break;
        }
        let ignored_bit = if matches!(case, Case::Ignored) { 0x20 } else { 0 };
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
        let mut ahead = wanted;
        is_qualifier |= matches!(ahead.next_of_qualifier(), Some('('));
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
/// and one search finds them. `unit!` has the same function for ASCII.
#[inline]
pub(crate) const fn stem_hash(text: &[u8]) -> u32 {
    let (length, hash) = letters_hash(text);
    let may_look_alike = length < text.len() && !text[length].is_ascii();
    if length == 0 || may_look_alike { canonical_stem_hash(text) } else { hash }
}

/// How many ASCII letters a text starts with, and their hash.
#[inline]
pub(crate) const fn letters_hash(text: &[u8]) -> (usize, u32) {
    let mut hasher = Hasher::START;
    let mut length = 0;
    while length < text.len() && text[length].is_ascii_alphabetic() {
        hasher = hasher.with(text[length] as char);
        length += 1;
    }
    (length, hasher.finish())
}

const fn canonical_stem_hash(text: &[u8]) -> u32 {
    let mut letters = Letters::of(text, 0);
    let Some(first) = letters.next(Case::Ignored) else { return 0 };
    let mut hasher = Hasher::START.with(first);
    while let (true, Some(letter @ 'a'..='z')) =
        (first.is_ascii_alphabetic(), letters.next(Case::Ignored))
    {
        hasher = hasher.with(letter);
    }
    hasher.finish()
}

/// The length and the hash of each start of a text. Spellings that look alike have one hash.
#[cfg(feature = "alloc")]
pub(crate) fn start_hashes(text: &str) -> impl Iterator<Item = (usize, u32)> {
    let mut letters = Letters::of(text.as_bytes(), 0);
    let mut hasher = Hasher::START;
    core::iter::from_fn(move || {
        hasher = hasher.with(letters.next(Case::Kept)?);
        Some((letters.position, hasher.finish()))
    })
}

/// FNV-1a, without the bit in which ASCII's cases differ.
#[derive(Clone, Copy)]
struct Hasher(u32);

impl Hasher {
    const START: Self = Self(0x811C_9DC5);

    #[inline]
    const fn with(self, letter: char) -> Self {
        Self((self.0 ^ (letter as u32 | 0x20)).wrapping_mul(0x0100_0193))
    }

    #[inline]
    const fn finish(self) -> u32 {
        (self.0 ^ self.0 >> 15).wrapping_mul(0x9E37_79B1)
    }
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
