//! The width, fill and alignment of a format string.

use core::fmt::{self, Alignment, Write};

/// Passes text to a function.
pub(super) struct Sink<F>(pub(super) F);

impl<F: FnMut(&str) -> fmt::Result> Write for Sink<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0(text)
    }
}

/// Even an empty text costs two indirect calls, and a short quantity has more of those than others.
#[inline]
pub(super) fn write_unless_empty(out: &mut dyn Write, text: &str) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { out.write_str(text) }
}

/// Applies width, fill and alignment to all that `body` writes. It runs twice, once to be measured,
/// so that nothing is allocated.
pub(crate) fn padded(
    f: &mut fmt::Formatter<'_>,
    default: Alignment,
    body: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let Some(mut spare) = f.width() else { return body(f) };
    let mut first_of_number = None;
    body(&mut Sink(|text: &str| {
        spare = spare.saturating_sub(text.chars().count());
        first_of_number = first_of_number.or(text.chars().find(|c| !matches!(c, '+' | '-' | '[')));
        Ok(())
    }))?;
    if f.sign_aware_zero_pad() {
        // Zeros go after the sign. What starts with no digit, such as `inf`, gets spaces before it.
        let fill = if first_of_number.is_some_and(|c| c.is_ascii_digit()) { '0' } else { ' ' };
        return body(&mut Sink(|text: &str| {
            for c in text.chars() {
                if !matches!((c, fill), ('[', _) | ('+' | '-', '0')) {
                    (0..core::mem::take(&mut spare)).try_for_each(|_| f.write_char(fill))?;
                }
                f.write_char(c)?;
            }
            Ok(())
        }));
    }
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    body(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
