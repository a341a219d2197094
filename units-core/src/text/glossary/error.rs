//! Why a glossary refused a definition.

use crate::text::glossary::definitions::MAX_WORDS;
use crate::text::read::error::{Excerpt, ParseError, excerpt};
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// Why a [`Glossary`](crate::Glossary) refused a definition, and on which line.
#[derive(Clone)]
pub struct GlossaryError(Box<Details>);

#[derive(Clone)]
struct Details {
    line: Option<usize>,
    name: Excerpt,
    cause: Cause,
}

#[derive(Clone)]
pub(super) enum Cause {
    NoEquals,
    InvalidName,
    Taken,
    Definition(ParseError),
    Cycle(Vec<String>),
    InvalidSize,
    SizePastLimit,
    TooManyWords,
}

/// The cause of a [`GlossaryError`], to match on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GlossaryErrorKind {
    /// A line has no `=`.
    Syntax,
    /// A text could not use the name: `2x`, `m/s`, `per`.
    InvalidName,
    /// The name has a meaning already.
    Taken,
    /// The definition cannot be read, and [`GlossaryError::parse_error`] says why.
    InvalidDefinition,
    /// The definition needs its own name, at once or through others.
    Cycle,
    /// The number is zero, negative, not finite, or longer than 38 digits.
    InvalidSize,
    /// The size is past 1e±300, or the glossary is full.
    PastLimit,
}

impl GlossaryError {
    pub(super) fn new(line: Option<usize>, name: &str, cause: Cause) -> Self {
        Self(Box::new(Details { line, name: excerpt(name), cause }))
    }

    /// The cause.
    #[must_use]
    pub fn kind(&self) -> GlossaryErrorKind {
        match self.0.cause {
            Cause::NoEquals => GlossaryErrorKind::Syntax,
            Cause::InvalidName => GlossaryErrorKind::InvalidName,
            Cause::Taken => GlossaryErrorKind::Taken,
            Cause::Definition(_) => GlossaryErrorKind::InvalidDefinition,
            Cause::Cycle(_) => GlossaryErrorKind::Cycle,
            Cause::InvalidSize => GlossaryErrorKind::InvalidSize,
            Cause::SizePastLimit | Cause::TooManyWords => GlossaryErrorKind::PastLimit,
        }
    }

    /// The line of the file, counted from 1, or `None` for a definition that was given alone.
    #[must_use]
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// Why the definition cannot be read. Its span counts from the definition's first character.
    #[must_use]
    pub fn parse_error(&self) -> Option<&ParseError> {
        if let Cause::Definition(error) = &self.0.cause { Some(error) } else { None }
    }
}

impl fmt::Display for GlossaryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { line, name, cause } = &*self.0;
        if let Some(line) = line {
            write!(f, "line {line}: ")?;
        }
        let name = name.as_str().escape_debug();
        match cause {
            Cause::NoEquals => write!(f, "expected `name = definition`, found `{name}`"),
            Cause::InvalidName => write!(
                f,
                "`{name}` cannot be a name, which is words of up to 64 bytes, with no digit first, no sign, and no word such as `per`"
            ),
            Cause::Taken => {
                write!(f, "`{name}` has a meaning already, which only `redefine` replaces")
            }
            Cause::Definition(error) => write!(f, "in the definition of `{name}`: {error}"),
            Cause::Cycle(names) => {
                write!(f, "these definitions form a cycle: {}", names.join(" -> "))
            }
            Cause::InvalidSize => {
                write!(
                    f,
                    "the number in the definition of `{name}` must be above zero, and have at most 38 digits"
                )
            }
            Cause::SizePastLimit => {
                write!(f, "the size of `{name}` is past the limit: it must be from 1e-300 to 1e300")
            }
            Cause::TooManyWords => write!(f, "`{name}` is past the limit of {MAX_WORDS} names"),
        }
    }
}

impl fmt::Debug for GlossaryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "GlossaryError({:?}: {self})", self.kind())
    }
}

impl core::error::Error for GlossaryError {}
