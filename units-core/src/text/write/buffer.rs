//! Text on the stack.

use core::fmt::{self, Write};

/// Text on the stack. Writing past its end is an error.
#[derive(Clone, Copy)]
pub(crate) struct Buffer<const N: usize> {
    bytes: [u8; N],
    length: u16,
}

impl<const N: usize> Buffer<N> {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; N], length: 0 }
    }

    /// The pieces in a row, if they fit.
    // Out of line, to save flash.
    #[inline(never)]
    pub(crate) fn of(pieces: &[&str]) -> Option<Self> {
        let mut buffer = Self::new();
        pieces.iter().try_for_each(|piece| buffer.write_str(piece)).ok()?;
        Some(buffer)
    }

    pub(crate) fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.length.into()]).unwrap_or_default()
    }
}

impl<const N: usize> Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let start = usize::from(self.length);
        self.bytes
            .get_mut(start..start + text.len())
            .ok_or(fmt::Error)?
            .copy_from_slice(text.as_bytes());
        self.length += text.len() as u16;
        Ok(())
    }
}

impl<const N: usize> fmt::Display for Buffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
