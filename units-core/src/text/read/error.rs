//! Why a text could not be read.

use crate::dynamic::error::{DimensionError, DimensionErrorKind};
use crate::exact::error::ConversionError;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::system::SystemInfo;
use crate::table::unit_row::UnitRow;
use crate::text::read::suggest::Suggestion;
use crate::text::read::{suggest, truncated};
use crate::text::write::buffer::Buffer;
use core::fmt::{self, Write};
use core::ops::Range;

/// Why a text is not the quantity, unit or dimension that was asked for, and where.
///
/// ```
/// use units_si::{ParseErrorKind, prelude::*};
///
/// let error = "12 kilomter".parse::<Length>().unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ParseErrorKind::UnknownUnit, 3..11));
/// assert_eq!(error.suggestion().unwrap().to_string(), "kilometer");
/// ```
#[derive(Clone)]
pub struct ParseError {
    problem: Problem,
    start: u32,
    /// Its top bit says that the span is in a target unit. Packed, the error stays under the size
    /// at which clippy warns about the `Result`s that hold it.
    end: u32,
}

const IN_TARGET: u32 = 1 << 31;

/// The cause of a [`ParseError`], to match on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// There is nothing but space.
    Empty,
    /// There is no number: `m`.
    MissingNumber,
    /// There is no unit, and the quantity needs one: `5`.
    MissingUnit,
    /// The number is not well formed: `1.2.3 m`.
    InvalidNumber,
    /// No unit has this spelling: `5 kkm`.
    UnknownUnit,
    /// The text can be read in two ways: `1,500 m`, `W/m K`, `1 ton`.
    Ambiguous,
    /// Something is out of place: `5 (m`.
    Syntax,
    /// The unit has another dimension: `5 s` for a length.
    WrongDimension,
    /// The unit is of another kind: `5 Gy` for a dose equivalent.
    WrongKind,
    /// A reading stands for a difference, or the reverse: `20 °C` for a `Temperature`.
    WrongScale,
    /// The number type cannot hold a value this large or this small: `1e999 m`.
    OutOfRange,
    /// The integer type cannot hold the fraction: `4 cm` for a `Length<i32>`.
    Inexact,
    /// The text is past a limit on length, nesting or exponents.
    PastLimit,
}

/// A piece of the input, kept so that the error borrows nothing.
pub(crate) type Excerpt = Buffer<80>;

pub(crate) fn excerpt(text: &str) -> Excerpt {
    let mut kept = Buffer::new();
    if kept.write_str(text).is_err() {
        let _ = write!(kept, "{}…", truncated(text, 76));
    }
    kept
}

#[derive(Clone)]
pub(crate) enum Problem {
    Empty,
    /// With what stands in its place.
    MissingNumber(Option<char>),
    MissingUnit(Measurand),
    Number(&'static str),
    Comma(Excerpt),
    UnknownUnit(Excerpt, &'static Tables),
    UnknownBase(&'static SystemInfo),
    TwoUnits(Found, Found),
    /// The expression, and where its divisor starts and ends.
    Divisor(Excerpt, usize, usize),
    Syntax {
        expected: &'static str,
        found: Option<char>,
    },
    Sum(&'static str),
    Mismatch(DimensionError),
    Reading(&'static UnitRow),
    Value(ConversionError),
    Limit(&'static str),
}

pub(crate) fn fail<T>(span: Range<usize>, problem: Problem) -> Result<T, ParseError> {
    Err(ParseError::new(span, problem))
}

impl ParseError {
    pub(crate) fn new(span: Range<usize>, problem: Problem) -> Self {
        let short = |at| u32::try_from(at).unwrap_or(u32::MAX).min(!IN_TARGET);
        Self { problem, start: short(span.start), end: short(span.end) }
    }

    pub(crate) fn in_target(self) -> Self {
        Self { end: self.end | IN_TARGET, ..self }
    }

    /// The cause.
    #[must_use]
    pub fn kind(&self) -> ParseErrorKind {
        match &self.problem {
            Problem::Empty => ParseErrorKind::Empty,
            Problem::MissingNumber(_) => ParseErrorKind::MissingNumber,
            Problem::MissingUnit(_) => ParseErrorKind::MissingUnit,
            Problem::Number(_) => ParseErrorKind::InvalidNumber,
            Problem::UnknownUnit(..) if self.is_shared_word() => ParseErrorKind::Ambiguous,
            Problem::UnknownUnit(..) | Problem::UnknownBase(_) => ParseErrorKind::UnknownUnit,
            Problem::Comma(_) | Problem::TwoUnits(..) | Problem::Divisor(..) => {
                ParseErrorKind::Ambiguous
            }
            Problem::Syntax { .. } | Problem::Sum(_) => ParseErrorKind::Syntax,
            Problem::Mismatch(error) => match error.kind() {
                DimensionErrorKind::WrongKind => ParseErrorKind::WrongKind,
                DimensionErrorKind::WrongScale => ParseErrorKind::WrongScale,
                DimensionErrorKind::PastLimit => ParseErrorKind::PastLimit,
                _ => ParseErrorKind::WrongDimension,
            },
            Problem::Reading(_) => ParseErrorKind::WrongScale,
            Problem::Value(ConversionError::Inexact) => ParseErrorKind::Inexact,
            Problem::Value(_) => ParseErrorKind::OutOfRange,
            Problem::Limit(_) => ParseErrorKind::PastLimit,
        }
    }

    /// The bytes of the input that are at fault. It is empty where something is missing.
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.start as usize..(self.end & !IN_TARGET) as usize
    }

    /// Whether the span is in the `target` of [`Registry::convert`](crate::Registry::convert).
    #[must_use]
    pub fn is_in_target(&self) -> bool {
        self.end & IN_TARGET != 0
    }

    /// The known spelling that is nearest to an unknown unit, if one is near.
    #[must_use]
    pub fn suggestion(&self) -> Option<impl fmt::Display + use<>> {
        self.nearest()
    }

    /// Whether an unknown word ends the names of several units, as "ton" does.
    fn is_shared_word(&self) -> bool {
        matches!(&self.problem, Problem::UnknownUnit(word, tables)
            if suggest::readings(word.as_str(), tables).nth(1).is_some())
    }

    fn nearest(&self) -> Option<Suggestion> {
        match &self.problem {
            _ if self.is_shared_word() => None,
            Problem::UnknownUnit(word, tables) => suggest::nearest(word.as_str(), tables),
            _ => None,
        }
    }

    fn write_cause(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.problem {
            Problem::Empty => f.write_str("the text is empty"),
            Problem::MissingNumber(None) => f.write_str("expected a number, but the text ends"),
            Problem::MissingNumber(Some(found)) => {
                write!(f, "expected a number, found `{}`", found.escape_debug())
            }
            Problem::MissingUnit(measurand) => write!(f, "the number needs a unit of {measurand}"),
            Problem::Number(text) | Problem::Sum(text) | Problem::Limit(text) => f.write_str(text),
            Problem::Comma(number) => {
                let (whole, rest) = number.as_str().split_once(',').unwrap_or_default();
                write!(
                    f,
                    "is the comma in `{whole},{rest}` a decimal comma, or does it mark thousands? "
                )?;
                write!(f, "Write `{whole}.{rest}` or `{whole}{rest}`")
            }
            Problem::UnknownUnit(word, tables) if self.is_shared_word() => {
                write!(f, "`{}` alone could mean several units: write", word.as_str())?;
                let mut readings = suggest::readings(word.as_str(), tables).enumerate();
                readings.try_for_each(|(at, name)| {
                    write!(f, "{} `{name}`", if at == 0 { "" } else { " or" })
                })
            }
            Problem::UnknownUnit(word, _) => {
                write!(f, "unknown unit `{}`", word.as_str())?;
                self.nearest().map_or(Ok(()), |near| write!(f, "; did you mean `{near}`?"))
            }
            Problem::UnknownBase(system) => {
                f.write_str("expected the symbol of a base:")?;
                (0..system.base_count())
                    .try_for_each(|axis| write!(f, " {}", system.base(axis).symbol))
            }
            Problem::TwoUnits(a, b) => {
                let name = |unit: &Found| {
                    Suggestion(unit.prefix().map_or("", |it| it.name), unit.row.label.name)
                };
                write!(f, "two units have this spelling: write `{}` or `{}`", name(a), name(b))
            }
            Problem::Divisor(text, start, end) => {
                f.write_str("it is unclear how far the division reaches: ")?;
                let text = text.as_str();
                match (text.get(..*start), text.get(*start..*end), text.get(*end..)) {
                    (Some(head), Some(divisor), Some(tail)) if !tail.ends_with('…') => {
                        write!(f, "write `{head}({divisor}{tail})` or `({head}{divisor}){tail}`")
                    }
                    _ => f.write_str("put brackets around the divisor"),
                }
            }
            Problem::Syntax { expected, found: Some(found) } => {
                write!(f, "expected {expected}, found `{}`", found.escape_debug())
            }
            Problem::Syntax { expected, found: None } => {
                write!(f, "expected {expected}, but the text ends")
            }
            Problem::Mismatch(error) => write!(f, "{error}"),
            Problem::Reading(row) => {
                let (symbol, name) = (row.label.symbol, row.words.rust_name);
                write!(
                    f,
                    "is this a reading or a difference? `{symbol}` is a reading, to be parsed as a point; "
                )?;
                write!(f, "for a difference write `Δ{symbol}` or `delta_{name}`")
            }
            Problem::Value(ConversionError::Inexact) => {
                f.write_str("the value is not a whole number of the unit that the integer counts")
            }
            Problem::Value(_) => f.write_str("the value is outside the range of the number type"),
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_cause(f)?;
        let of = if self.is_in_target() { " of the target unit" } else { "" };
        match self.span() {
            span if span.is_empty() => write!(f, " (at byte {}{of})", span.start),
            span => write!(f, " (at bytes {span:?}{of})"),
        }
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ParseError({:?}: {self})", self.kind())
    }
}

/// Errors are equal if they have the same kind and place.
impl PartialEq for ParseError {
    fn eq(&self, other: &Self) -> bool {
        (self.kind(), self.start, self.end) == (other.kind(), other.start, other.end)
    }
}

impl Eq for ParseError {}

impl core::error::Error for ParseError {}
