//! Digits that are known already, as `Display` would write them for a float.

use core::fmt::{self, Write};

/// `digits × 10^ten`. Below the decimal mark, every place down to `ten` is written.
#[derive(Clone, Copy)]
pub(crate) struct Positional {
    pub(super) negative: bool,
    pub(super) digits: u64,
    pub(super) ten: i32,
}

impl Positional {
    /// A text of more than 32 characters is an error.
    pub(super) fn write(self, out: &mut dyn Write, plus: bool) -> fmt::Result {
        let mut bytes = [b'0'; 32];
        let mut slots = bytes.iter_mut().rev().skip(self.ten.max(0) as usize);
        let mut put = |byte| slots.next().map(|slot| *slot = byte).ok_or(fmt::Error);
        let mut rest = self.digits;
        let mut place = self.ten;
        while rest != 0 || place <= 0 {
            put(b'0' + (rest % 10) as u8)?;
            rest /= 10;
            place += 1;
            if place == 0 {
                put(b'.')?;
            }
        }
        if self.negative || plus {
            put(if self.negative { b'-' } else { b'+' })?;
        }
        let start = slots.len();
        out.write_str(core::str::from_utf8(&bytes[start..]).map_err(|_| fmt::Error)?)
    }
}
