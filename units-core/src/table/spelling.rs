//! When two spellings are the same.

/// FNV-1a over the ASCII letters and digits, without their case. Two equal spellings differ only
/// in what it ignores. So `unit!` can compute its keys without the other rules of this file.
#[derive(Clone, Copy)]
pub(crate) struct Hasher(u32);

impl Hasher {
    pub(crate) const START: Self = Self(0x811C_9DC5);

    /// Takes in a letter or a digit.
    #[inline]
    pub(crate) const fn with(self, byte: u8) -> Self {
        Self((self.0 ^ (byte | 0x20) as u32).wrapping_mul(0x0100_0193))
    }

    #[inline]
    pub(crate) const fn finish(self) -> u32 {
        (self.0 ^ self.0 >> 15).wrapping_mul(0x9E37_79B1).rotate_left(16)
    }
}

pub(crate) fn hash(bytes: impl Iterator<Item = u8>) -> u32 {
    bytes.filter(u8::is_ascii_alphanumeric).fold(Hasher::START, Hasher::with).finish()
}

/// A space of any width, or a mark that takes no room, such as a byte-order mark.
pub(crate) fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}')
}

/// The characters of a symbol, with one form for those that look alike.
pub(crate) fn canonical(text: &str) -> impl Iterator<Item = char> + Clone {
    let mut rest = text;
    let mut pending = None;
    core::iter::from_fn(move || {
        if pending.is_some() {
            return pending.take();
        }
        let first = rest.chars().next()?;
        rest = &rest[first.len_utf8()..];
        Some(match first {
            '\u{3BC}' => '\u{B5}',
            '\u{2126}' => '\u{3A9}',
            '\u{212A}' => 'K',
            '\u{212B}' => '\u{C5}',
            '\u{2206}' => '\u{394}',
            '’' => '\'',
            '”' => '"',
            'A' if rest.starts_with('\u{30A}') => {
                rest = &rest['\u{30A}'.len_utf8()..];
                '\u{C5}'
            }
            '℃' | '℉' => {
                pending = Some(if first == '℃' { 'C' } else { 'F' });
                '°'
            }
            '°' | 'º' | '˚' => {
                rest = rest.trim_start_matches(is_space);
                '°'
            }
            // An abbreviation's full stop counts as the space after it: `fl. oz`.
            _ if is_space(first) || first == '.' => {
                rest = rest.trim_start_matches(is_space);
                ' '
            }
            _ => first,
        })
    })
}

/// The characters of a long name, which has no case, and only one way to part its words.
pub(crate) fn folded(text: &str) -> impl Iterator<Item = char> + Clone {
    canonical(text)
        .flat_map(char::to_lowercase)
        .map(|c| if matches!(c, '_' | '-') { ' ' } else { c })
}
