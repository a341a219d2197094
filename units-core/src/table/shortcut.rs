//! Finds a short word such as `km` or `hour` in one step, with no prefix to take off and no text to compare.
//! Its twin, `unit/expand/shortcuts.rs` of the macros, packs the words.

use crate::table::found::Found;
use crate::table::index::{Slot, Tables};

/// A program without `std` is likely to be firmware, which needs flash more than speed.
pub(crate) const HAS_SHORTCUTS: bool = cfg!(feature = "std");

/// An established symbol, or a name in small letters, of up to six ASCII letters. From the low end,
/// it has the prefix counted from 1, the place as in a `Slot`, and the low six bits of each letter.
/// Zero is a free entry.
#[derive(Clone, Copy)]
pub(crate) struct Shortcut(pub(crate) u64);

impl Shortcut {
    pub(crate) const PLACE: u32 = 7;
    pub(crate) const LETTERS: u32 = 26;
    /// Stands for the prefix and the place where only a full lookup can tell what the letters mean.
    pub(crate) const CONTESTED: u64 = (1 << Self::LETTERS) - 1;
    const MAX_LETTERS: usize = 6;

    /// Where the search for these letters starts, among this many entries. It goes on upwards.
    #[inline]
    pub(crate) const fn home(letters: u64, count: usize) -> usize {
        Slot::bucket((letters.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32, count)
    }

    #[inline]
    const fn unit(self, tables: &Tables) -> Option<Found> {
        if self.0 & Self::CONTESTED == Self::CONTESTED {
            return None;
        }
        let slot = Slot(self.0 as u32 >> Self::PLACE);
        let row = &tables.included[slot.table()].rows[slot.row()];
        Some(Found { row, prefix: (self.0 as u8 % (1 << Self::PLACE)).checked_sub(1) })
    }
}

impl Tables {
    /// The ASCII letters that `text` starts with, as their count and the unit that they spell, if
    /// that has a shortcut. A full lookup of those letters would give the same.
    #[inline(always)]
    pub(crate) const fn find_shortcut(&self, text: &[u8]) -> Option<(usize, Found)> {
        let mut length = 0;
        let mut letters = 0;
        while length < text.len() && text[length].is_ascii_alphabetic() {
            if length == Shortcut::MAX_LETTERS {
                return None;
            }
            letters = letters << 6 | text[length] as u64 & 0x3F;
            length += 1;
        }
        let mut position = Shortcut::home(letters, self.shortcuts.len());
        while HAS_SHORTCUTS && position < self.shortcuts.len() && self.shortcuts[position] != 0 {
            if self.shortcuts[position] >> Shortcut::LETTERS == letters {
                let Some(unit) = Shortcut(self.shortcuts[position]).unit(self) else { break };
                return Some((length, unit));
            }
            position += 1;
        }
        None
    }
}
