//! A mistake that no trait bound can catch, and that stops a build with a message in our own words.
//!
//! The compiler quotes each const that a failure passes through, and shows only the direct caller of
//! the function that names the last of them. So a check works a `Fault` out without failing, one
//! const of one line reports it, and each function that a user calls names that const.

/// The most strings in a message.
const MAX_PARTS: usize = 7;

/// The parts of a message, since a `const` panic cannot format. They are all empty for no fault.
#[derive(Clone, Copy)]
pub struct Fault([&'static str; MAX_PARTS]);

impl Fault {
    pub(crate) const NONE: Self = Self([""; MAX_PARTS]);

    pub(crate) const fn new(parts: &[&'static str]) -> Self {
        let mut fault = Self::NONE;
        let mut index = 0;
        while index < parts.len() {
            fault.0[index] = parts[index];
            index += 1;
        }
        fault
    }

    pub(crate) const fn unless(is_right: bool, parts: &[&'static str]) -> Self {
        if is_right { Self::NONE } else { Self::new(parts) }
    }

    pub(crate) const fn or(self, other: Self) -> Self {
        if self.0[0].is_empty() { other } else { self }
    }

    /// Panics if there is a fault. A part that is too long for the message is left out.
    #[track_caller]
    pub(crate) const fn report(self) {
        if self.0[0].is_empty() {
            return;
        }
        let mut bytes = [0; 512];
        let mut length = 0;
        let mut parts = self.0.as_slice();
        while let [part, later @ ..] = parts {
            let mut rest = if length + part.len() <= bytes.len() { part.as_bytes() } else { &[] };
            while let [byte, more @ ..] = rest {
                bytes[length] = *byte;
                length += 1;
                rest = more;
            }
            parts = later;
        }
        match core::str::from_utf8(bytes.split_at(length).0) {
            Ok(message) => panic!("{}", message),
            Err(_) => unreachable!(),
        }
    }
}
