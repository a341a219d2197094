//! The classes of characters in text. They are `const`, since the compiler looks symbols up too, and
//! they need none of Unicode's tables, which would fill a microcontroller. For its sake too, they are
//! inlined only with `std`.

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The character that starts at this byte of UTF-8.
#[cfg_attr(feature = "std", inline)]
#[cfg_attr(not(feature = "std"), inline(never))]
pub(crate) const fn char_at(text: &[u8], position: usize) -> Option<char> {
    if position >= text.len() {
        return None;
    }
    let first = text[position];
    if first.is_ascii() { Some(first as char) } else { long_char_at(text, position) }
}

#[inline(never)]
const fn long_char_at(text: &[u8], position: usize) -> Option<char> {
    let first = text[position];
    let length = first.leading_ones();
    let mut code = first as u32 & 0x7F >> length;
    let mut index = 1;
    while index < length as usize {
        code = code << 6 | text[position + index] as u32 & 0x3F;
        index += 1;
    }
    char::from_u32(code)
}

/// A space of any width, or a mark that takes no room, such as a byte-order mark.
#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t'..='\r') || !c.is_ascii() && is_other_space(c)
}

#[inline(never)]
const fn is_other_space(c: char) -> bool {
    let is_mark = matches!(c, '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' | '\u{FEFF}');
    let is_line_end = matches!(c, '\u{85}' | '\u{2028}' | '\u{2029}');
    let is_narrow = matches!(c, '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}');
    is_mark || is_line_end || is_narrow || matches!(c, '\u{A0}' | '\u{1680}' | '\u{3000}')
}

#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_minus(c: char) -> bool {
    matches!(c, '-' | '\u{2212}' | '\u{2013}' | '\u{2011}')
}

#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_times(c: char) -> bool {
    matches!(c, '*' | '·' | '⋅' | '×' | '∙' | '•')
}

#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_slash(c: char) -> bool {
    matches!(c, '/' | '⁄' | '∕')
}

#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_superscript(c: char) -> bool {
    matches!(c, '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' | '⁺' | '⁻')
}

/// The sign of feet and inches, or of minutes and seconds of arc.
#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_quote(c: char) -> bool {
    matches!(c, '\'' | '"' | '′' | '″' | '’' | '”')
}

/// A digit or a fraction, with which a number can start and a word cannot.
#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_numeral(c: char) -> bool {
    matches!(c, '0'..='9' | '¼'..='¾' | '⅐'..='⅞' | '０'..='９')
}

/// What can stand inside a word.
#[cfg_attr(feature = "std", inline)]
pub(crate) const fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || is_other_letter(c)
}

#[inline(never)]
const fn is_other_letter(c: char) -> bool {
    !(is_space(c)
        || matches!(c, '\0'..='\u{1F}' | '\u{7F}'..='\u{9F}')
        || matches!(c, '(' | ')' | '[' | ']' | '{' | '}' | '<' | '>')
        || matches!(c, '^' | '.' | ',' | '+' | '=' | ';' | ':' | '√')
        || is_minus(c)
        || is_times(c)
        || is_slash(c)
        || is_superscript(c)
        || is_quote(c))
}

/// One form for the characters that look alike.
pub(crate) const fn canonical(c: char) -> char {
    match c {
        '\u{3BC}' => '\u{B5}',
        '\u{2126}' => '\u{3A9}',
        '\u{212A}' => 'K',
        '\u{212B}' => '\u{C5}',
        '\u{2206}' => '\u{394}',
        '[' => '(',
        ']' => ')',
        '’' => '\'',
        '”' => '"',
        'º' | '˚' => '°',
        '⊙' => '☉',
        '₀'..='₉' => (b'0' + (c as u32 - '₀' as u32) as u8) as char,
        _ => c,
    }
}

/// The lower case of a Latin, Greek, Cyrillic or Armenian letter.
#[inline]
pub(crate) const fn lowercase(c: char) -> char {
    if c.is_ascii() { c.to_ascii_lowercase() } else { other_lowercase(c) }
}

const fn other_lowercase(c: char) -> char {
    let code = c as u32;
    let lower = match c {
        'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ρ' | 'Σ'..='Ϋ' | 'А'..='Я' => code + 32,
        'Ѐ'..='Џ' => code + 80,
        'Ա'..='Ֆ' => code + 48,
        // In these ranges each capital is followed by its small letter.
        'Ā'..='į' | 'Ĳ'..='ķ' | 'Ŋ'..='ŷ' | 'Ȁ'..='ȟ' | 'Ҋ'..='ҿ' | 'Ḁ'..='ẕ' | 'Ạ'..='ỿ' => {
            code | 1
        }
        'Ĺ'..='ň' | 'Ź'..='ž' => code + code % 2,
        _ => code,
    };
    match char::from_u32(lower) {
        Some(lower) => lower,
        None => c,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::string::{String, ToString};

    #[test]
    fn every_length_of_utf8_is_decoded() {
        let text = "aµ€𝐦";
        for (position, c) in text.char_indices() {
            assert_eq!(char_at(text.as_bytes(), position), Some(c));
        }
        assert_eq!(char_at(text.as_bytes(), text.len()), None);
    }

    #[test]
    fn every_white_space_of_unicode_is_a_space_and_no_letter() {
        for space in ('\0'..'\u{4000}').filter(|c| c.is_whitespace()) {
            assert!(is_space(space) && !is_letter(space), "{space:?}");
        }
    }

    #[test]
    fn a_letter_is_lowered_as_unicode_does_it_or_not_at_all() {
        for c in ('\0'..'\u{2000}').filter(|&c| lowercase(c) != c) {
            assert_eq!(lowercase(c).to_string(), c.to_lowercase().to_string());
        }
        assert_eq!(String::from_iter("ÅÖŁŽČΩЖЄԱẠ".chars().map(lowercase)), "åöłžčωжєաạ");
    }
}
