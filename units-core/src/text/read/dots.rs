//! A dot that is a decimal point on its own, but may mark thousands beside another number.

use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use core::ops::Range;

/// What the numbers of one text have shown so far.
#[derive(Default)]
pub(crate) struct Dots {
    /// Whether one has a decimal comma, or dots between its thousands.
    mark_thousands: bool,
    /// One that is written as `1.250`.
    unclear: Option<Range<usize>>,
}

impl Dots {
    /// Takes in the number at `span`, and fails once the text has both sorts.
    pub(crate) fn note(&mut self, text: &str, span: Range<usize>) -> Result<(), ParseError> {
        let number = &text.as_bytes()[span.clone()];
        let is_sign = |byte: &&u8| !byte.is_ascii_digit() && **byte != b'.';
        let digits = &number[number.iter().take_while(is_sign).count()..];
        let count = |mark: u8| digits.iter().filter(|&&byte| byte == mark).count();
        let last_mark = digits.iter().rfind(|byte| matches!(byte, b'.' | b','));
        self.mark_thousands |= count(b'.') > 1 || last_mark == Some(&b',') && count(b',') == 1;
        let may_be_thousands = digits.len() <= "999.999".len()
            && matches!(digits, [b'1'..=b'9', .., b'.', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9']);
        if may_be_thousands {
            self.unclear.get_or_insert(span);
        }
        match self.unclear.clone().filter(|_| self.mark_thousands) {
            Some(span) => fail(span.clone(), Problem::Dot(excerpt(&text[span]))),
            None => Ok(()),
        }
    }
}
