//! A cell's decimal mark, put in the form that the reader is sure of.

use crate::text::read::MAX_LENGTH;
use crate::text::write::buffer::Buffer;
use core::fmt::Write;

/// Which of the point and the comma is a file's decimal mark. The other one parts thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NumberFormat {
    /// `1,234.5`
    DecimalPoint,
    /// `1.234,5`
    DecimalComma,
}

impl NumberFormat {
    /// The decimal mark, and the one that parts thousands.
    fn marks(self) -> (char, char) {
        match self {
            Self::DecimalPoint => ('.', ','),
            Self::DecimalComma => (',', '.'),
        }
    }

    /// The cell with a point for each decimal mark, and `_` between thousands, which keeps every
    /// byte in its place. Gives `None` if a number in it cannot have been written in this format.
    pub(super) fn respelled(self, cell: &str) -> Option<Buffer<MAX_LENGTH>> {
        let is_in_number = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',');
        let mut text = Buffer::new();
        let mut rest = cell;
        while let Some(start) = rest.find(is_in_number) {
            let (before, from) = rest.split_at(start);
            let (run, after) = from.split_at(from.find(|c| !is_in_number(c)).unwrap_or(from.len()));
            // A mark with no digit after it is punctuation, and a power is part of a unit.
            let number = if before.ends_with('^') { "" } else { run.trim_end_matches(['.', ',']) };
            text.write_str(before).ok()?;
            self.respell_number(number, &mut text)?;
            text.write_str(&run[number.len()..]).ok()?;
            rest = after;
        }
        text.write_str(rest).ok().map(|()| text)
    }

    fn respell_number(self, number: &str, text: &mut dyn Write) -> Option<()> {
        let (decimal, thousands) = self.marks();
        let (whole, places) = number.split_once(decimal).unwrap_or((number, ""));
        let is_grouped_well = whole.split_once(thousands).is_none_or(|(first, groups)| {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && groups.split(thousands).all(|group| group.len() == 3)
        });
        if !is_grouped_well || places.contains(['.', ',']) {
            return None;
        }
        let respell = |c| match c {
            _ if c == decimal => '.',
            _ if c == thousands => '_',
            digit => digit,
        };
        number.chars().try_for_each(|c| text.write_char(respell(c))).ok()
    }
}
