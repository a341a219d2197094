//! Why a text could not be read.

use crate::dynamic::error::{DimensionError, DimensionErrorKind};
use crate::exact::error::ConversionError;
use crate::table::dimension::Dimension;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::label::Usage;
use crate::table::measurand::Measurand;
use crate::table::system::SystemInfo;
use crate::table::unit_row::UnitRow;
use crate::text::read::hint::{Hint, HintSearch, may_be_binary, names_ending_in, symbols_like};
use crate::text::read::truncated;
use crate::text::read::word::Options;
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
    /// A reading stands for a difference, or the reverse: `20 °C` for a `Temperature`. A gauge
    /// reading for a plain amount is one too, and so is a level that cannot be converted.
    WrongScale,
    /// The number type cannot hold a value this large or this small: `1e999 m`.
    OutOfRange,
    /// The integer type cannot hold the fraction: `4 cm` for a `Length<i32>`.
    Inexact,
    /// The text is past a limit on length, nesting or exponents.
    PastLimit,
}

/// A piece of the input, kept so that the error borrows nothing.
pub(crate) type Excerpt = Buffer<64>;

pub(crate) fn excerpt<const N: usize>(text: &str) -> Buffer<N> {
    let mut kept = Buffer::new();
    if kept.write_str(text).is_err() {
        let _ = kept.write_str(truncated(text, N - "…".len()));
        let _ = kept.write_str("…");
    }
    kept
}

#[derive(Clone)]
pub(crate) enum Problem {
    Empty,
    /// With what stands in its place.
    MissingNumber(Option<char>),
    MissingUnit(Measurand),
    /// A number with no unit, for a type that counts a ratio in a unit of its own.
    BareRatio,
    Number(&'static str),
    Comma(Excerpt),
    /// A number such as `1.250`, beside one that shows dots to mark thousands.
    Dot(Excerpt),
    /// Two fields and no unit: `5:15`.
    Clock(Excerpt),
    /// Two units side by side, and what else than a product they may be.
    FalseProduct(Excerpt, &'static str),
    /// A spelling that its table refuses, and the reason that the table gives.
    Refused(Excerpt, &'static str),
    /// The word at this place of a glossary, whose definition is yet to be read.
    Awaited(usize),
    /// A hint is looked for only when it is asked for. It must have `dimension`, if that is given.
    UnknownUnit {
        word: Buffer<52>,
        tables: &'static Tables,
        dimension: Option<Dimension>,
        may_hint: bool,
    },
    /// An unknown word, and the word of a glossary that it is near.
    Misspelt(Buffer<36>, Excerpt),
    /// A unit with a qualifier that no table has.
    UnknownVariant(Excerpt),
    /// A spelling with several meanings, which nothing settles.
    SeveralUnits(Excerpt, &'static Tables),
    /// A spelling with several meanings, none of which has the dimension that is expected.
    NoneFits(Buffer<52>, &'static Tables, Dimension),
    /// A power after a symbol of `length` bytes, of which the `last` are a unit of their own.
    PowerOfJoined {
        text: Excerpt,
        length: usize,
        last: usize,
    },
    UnknownBase(&'static SystemInfo),
    TwoUnits(Found, Found),
    /// The expression, and where its divisor starts and ends.
    Divisor(Excerpt, usize, usize),
    Syntax {
        expected: &'static str,
        found: Option<char>,
    },
    Sum(&'static str),
    /// A level that cannot be converted.
    Level(&'static str),
    Mismatch(DimensionError),
    /// One word of the wrong dimension, which may have the right one in another case.
    WrongWord {
        word: Buffer<16>,
        expected: Measurand,
        found: &'static Measurand,
        tables: &'static Tables,
    },
    Reading(&'static UnitRow),
    /// A reading, for an `InUnit` whose unit is no scale.
    ReadingInUnit(&'static UnitRow),
    Value(ConversionError),
    Limit(&'static str),
}

impl Problem {
    pub(crate) fn misspelt(word: &str, hint: &str) -> Self {
        Self::Misspelt(excerpt(word), excerpt(hint))
    }
}

pub(crate) fn fail<T>(span: Range<usize>, problem: Problem) -> Result<T, ParseError> {
    Err(ParseError::new(span, problem))
}

impl ParseError {
    #[inline(never)]
    pub(crate) fn new(span: Range<usize>, problem: Problem) -> Self {
        let short = |at| u32::try_from(at).unwrap_or(u32::MAX).min(!IN_TARGET);
        Self { problem, start: short(span.start), end: short(span.end) }
    }

    pub(crate) fn in_target(self) -> Self {
        Self { end: self.end | IN_TARGET, ..self }
    }

    /// The same error in a text that has `offset` more bytes at its start.
    pub(crate) fn moved_by(self, offset: usize) -> Self {
        let span = self.span();
        Self::new(span.start + offset..span.end + offset, self.problem)
    }

    /// The place of the glossary's word that the text needs first.
    pub(super) fn awaited(&self) -> Option<usize> {
        if let Problem::Awaited(place) = self.problem { Some(place) } else { None }
    }

    /// Whether some word is in no table. Unlike `kind`, this needs no search for names like it.
    pub(super) fn has_unknown_word(&self) -> bool {
        matches!(self.problem, Problem::UnknownUnit { .. } | Problem::Misspelt(..))
    }

    /// The cause.
    #[must_use]
    pub fn kind(&self) -> ParseErrorKind {
        match &self.problem {
            Problem::Empty => ParseErrorKind::Empty,
            Problem::MissingNumber(_) => ParseErrorKind::MissingNumber,
            Problem::MissingUnit(_) | Problem::BareRatio => ParseErrorKind::MissingUnit,
            Problem::Number(_) => ParseErrorKind::InvalidNumber,
            Problem::UnknownUnit { .. } if self.is_shared_word() => ParseErrorKind::Ambiguous,
            Problem::UnknownUnit { .. }
            | Problem::Misspelt(..)
            | Problem::UnknownVariant(_)
            | Problem::Awaited(_)
            | Problem::Refused(..)
            | Problem::UnknownBase(_) => ParseErrorKind::UnknownUnit,
            Problem::Comma(_)
            | Problem::Dot(_)
            | Problem::Clock(_)
            | Problem::FalseProduct(..)
            | Problem::SeveralUnits(..)
            | Problem::NoneFits(..)
            | Problem::PowerOfJoined { .. }
            | Problem::TwoUnits(..)
            | Problem::Divisor(..) => ParseErrorKind::Ambiguous,
            Problem::Syntax { .. } | Problem::Sum(_) => ParseErrorKind::Syntax,
            Problem::Mismatch(error) => match error.kind() {
                DimensionErrorKind::WrongKind => ParseErrorKind::WrongKind,
                DimensionErrorKind::WrongScale => ParseErrorKind::WrongScale,
                DimensionErrorKind::PastLimit => ParseErrorKind::PastLimit,
                _ => ParseErrorKind::WrongDimension,
            },
            Problem::WrongWord { .. } => ParseErrorKind::WrongDimension,
            Problem::Reading(_) | Problem::ReadingInUnit(_) | Problem::Level(_) => {
                ParseErrorKind::WrongScale
            }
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

    /// What an unknown unit may be a slip of the pen for. It has the dimension that was expected.
    #[must_use]
    pub fn suggestion(&self) -> Option<impl fmt::Display + use<>> {
        let mut text = Buffer::<128>::new();
        let hint = match &self.problem {
            Problem::Misspelt(_, hint) => Hint("", hint.as_str()),
            Problem::UnknownUnit { word, tables, dimension, may_hint: true }
                if !self.is_shared_word() && !may_be_binary(word.as_str(), tables) =>
            {
                HintSearch::after_tables(word.as_str(), *dimension, tables).hint()?
            }
            _ => return None,
        };
        write!(text, "{hint}").ok().map(|()| text)
    }

    /// Whether an unknown word ends the names of several units, as "ton" does.
    fn is_shared_word(&self) -> bool {
        matches!(&self.problem, Problem::UnknownUnit { word, tables, .. }
            if names_ending_in(word.as_str(), tables).nth(1).is_some())
    }

    fn write_unknown(&self, f: &mut fmt::Formatter<'_>, word: &str) -> fmt::Result {
        write!(f, "unknown unit `{word}`")?;
        match (self.suggestion(), &self.problem) {
            (Some(hint), _) => write!(f, "; did you mean `{hint}`?"),
            (None, Problem::UnknownUnit { tables, dimension, may_hint: true, .. }) => {
                write_symbols_like(f, word, *dimension, tables)
            }
            _ => Ok(()),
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
            Problem::BareRatio => f.write_str(
                "the number needs a unit, since it has two readings: a count of the type's own \
                 unit, and a plain ratio",
            ),
            Problem::Number(text)
            | Problem::Sum(text)
            | Problem::Level(text)
            | Problem::Limit(text) => f.write_str(text),
            Problem::Comma(number) => {
                let (whole, rest) = number.as_str().split_once(',').unwrap_or_default();
                write!(
                    f,
                    "is the comma in `{whole},{rest}` a decimal comma, or does it mark thousands? "
                )?;
                write!(f, "Write `{whole}.{rest}` or `{whole}{rest}`")
            }
            Problem::Dot(number) => {
                let (whole, rest) = number.as_str().split_once('.').unwrap_or_default();
                write!(
                    f,
                    "is the dot in `{number}` a decimal point, or does it mark thousands, as "
                )?;
                write!(
                    f,
                    "another number here suggests? Write `{whole},{rest}0` or `{whole}{rest}`"
                )
            }
            Problem::Clock(number) => {
                write!(f, "is `{number}` hours and minutes, or minutes and seconds? ")?;
                write!(f, "Write `{number} h` or `{number} min`")
            }
            Problem::FalseProduct(text, other) => {
                write!(f, "`{text}` looks like {other}; for a product, write `*` between the units")
            }
            Problem::Refused(word, reason) => write!(f, "`{word}` is not read: {reason}"),
            Problem::Awaited(_) => f.write_str("the unit is not defined yet"),
            Problem::UnknownUnit { word, tables, .. } if self.is_shared_word() => {
                write!(f, "`{word}` alone could mean several units: ")?;
                write_readings(
                    f,
                    &mut names_ending_in(word.as_str(), tables).map(|name| Hint("", name)),
                )
            }
            Problem::UnknownUnit { word, .. } => self.write_unknown(f, word.as_str()),
            Problem::Misspelt(word, _) => self.write_unknown(f, word.as_str()),
            Problem::UnknownVariant(text) => {
                write!(
                    f,
                    "unknown variant of a unit: `{text}`; for a product, write `*` before the bracket"
                )
            }
            Problem::SeveralUnits(word, tables) => {
                write!(f, "`{word}` could mean several units: ")?;
                let meanings = tables.meanings(word.as_str(), usize::MAX);
                let options = Options::of(&meanings, &|meaning| meaning.usage != Usage::InSums);
                write_readings(f, &mut options.units().map(long_name))
            }
            Problem::NoneFits(word, tables, dimension) => {
                write!(
                    f,
                    "`{word}` could mean several units, but none of {}",
                    Measurand::loose(*dimension)
                )?;
                write_symbols_like(f, word.as_str(), Some(*dimension), tables)
            }
            Problem::PowerOfJoined { text, length, last } => {
                write!(f, "it is unclear what the power in `{text}` applies to")?;
                let parts = text.as_str().split_at_checked(*length);
                let Some((symbol, power)) = parts.filter(|(_, power)| !power.ends_with('…'))
                else {
                    return Ok(());
                };
                let (first, last) = symbol.split_at(length - last);
                write!(f, ": write `{first}*{last}{power}` or `({symbol}){power}`")
            }
            Problem::UnknownBase(system) => {
                f.write_str("expected the symbol of a base:")?;
                (0..system.base_count())
                    .try_for_each(|axis| write!(f, " {}", system.base(axis).symbol))
            }
            Problem::TwoUnits(first, second) => {
                f.write_str("two units have this spelling: ")?;
                write_readings(f, &mut [*first, *second].into_iter().map(long_name))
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
            Problem::WrongWord { word, expected, found, tables } => {
                write!(f, "{}", DimensionError::mismatch(*expected, **found))?;
                write_symbols_like(f, word.as_str(), Some(expected.dimension), tables)
            }
            Problem::ReadingInUnit(row) => {
                let (symbol, name) = (row.label.symbol(), row.label.rust_name());
                write!(
                    f,
                    "is this a reading or a difference? Parse a reading as an `InUnit<{name}>`, "
                )?;
                write!(
                    f,
                    "and `rescale` that; for a difference write `Δ{symbol}` or `delta_{name}`"
                )
            }
            Problem::Reading(row) => {
                let (symbol, name) = (row.label.symbol(), row.label.rust_name());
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

fn long_name(unit: Found) -> Hint<'static> {
    Hint(unit.prefix().map_or("", |prefix| prefix.name), unit.row.label.name())
}

/// Lists the symbols that `word` may stand for, if there are any.
fn write_symbols_like(
    f: &mut fmt::Formatter<'_>,
    word: &str,
    dimension: Option<Dimension>,
    tables: &Tables,
) -> fmt::Result {
    let mut lead = "; it may stand for";
    symbols_like(word, dimension, tables, &mut |symbol| {
        write!(f, "{} `{symbol}`", core::mem::replace(&mut lead, " or"))
    })
}

fn write_readings(
    f: &mut fmt::Formatter<'_>,
    readings: &mut dyn Iterator<Item = Hint<'_>>,
) -> fmt::Result {
    let mut lead = "write";
    for reading in readings {
        write!(f, "{} `{reading}`", core::mem::replace(&mut lead, " or"))?;
    }
    Ok(())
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
