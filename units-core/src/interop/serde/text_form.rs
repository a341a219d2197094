//! A value as text with its unit, and what a bare number means in its place.

use crate::engine::kind::Kind;
use crate::engine::value::{Shape, Value};
use crate::interop::serde::format::describes_itself;
use crate::interop::serde::storable::Storable;
use crate::number::Number;
use crate::text::read::error::{ParseError, ParseErrorKind};
use crate::text::write::buffer::Buffer;
use ::serde::Serializer;
use ::serde::de::{self, Deserializer, Visitor};
use core::fmt::{self, Write};
use core::marker::PhantomData;
use core::str::FromStr;

/// Under `flatten`, `tag` and `untagged`, serde tells the reader that every format is readable. So
/// a bare number may be our own output, and we cannot tell it from a forgotten unit.
const CURE: &str = "or mark the field `#[serde(with = \"…\")]` with `serde::stored` for bare \
    numbers or `serde::text` for text; under `flatten`, `tag` or `untagged`, a binary format needs \
    one of the two";

/// From here on, an `f64` may have lost the last digits of a whole number.
const FIRST_UNSAFE_WHOLE: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;

/// What a type makes of a number with no unit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BareNumber {
    NeedsUnit,
    /// It could count the type's unit or be a plain ratio, as the type's parser will say.
    Ambiguous,
    Float,
    Integer,
    /// It is read only from text, since formats pass long numbers on as floats.
    LongInteger,
}

impl BareNumber {
    /// For a value of the kind `K`. `is_stored_unit` says that its numbers count the stored unit.
    pub(super) fn of<K: Kind, C, V: Value<C, Component: Storable>>(is_stored_unit: bool) -> Self {
        if !K::DIMENSION.is_dimensionless() || !matches!(V::__SHAPE, Shape::Single) {
            Self::NeedsUnit
        } else if !is_stored_unit {
            Self::Ambiguous
        } else if V::Component::OUTGROWS_F64 {
            Self::LongInteger
        } else if !V::Component::WHOLE {
            Self::Float
        } else if size_of::<V>() <= size_of::<u64>() {
            Self::Integer
        } else {
            Self::LongInteger
        }
    }
}

/// A type that is stored as the text that it prints.
pub(crate) trait Textual: fmt::Display + FromStr<Err = ParseError> {
    fn bare_number() -> BareNumber;
}

pub(super) fn write<S: Serializer>(
    text: &dyn fmt::Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    // A reader that guesses types would take a bare `-0` for an integer, and lose the sign.
    let mut short = Buffer::<2>::new();
    if write!(short, "{text}").is_ok() && short.as_str() == "-0" {
        serializer.serialize_str("-0.0")
    } else {
        serializer.collect_str(text)
    }
}

pub(super) fn read<'de, T: Textual, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let visitor = TextVisitor(PhantomData);
    let is_always_text =
        matches!(T::bare_number(), BareNumber::NeedsUnit | BareNumber::LongInteger);
    if !is_always_text && deserializer.is_human_readable() && describes_itself::<D>() {
        deserializer.deserialize_any(visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}

/// Reads a `T` from its text. A number goes the same way, and so fails unless it needs no unit.
struct TextVisitor<T>(PhantomData<T>);

impl<T: Textual> TextVisitor<T> {
    fn visit_number<E: de::Error>(self, number: &dyn fmt::Debug) -> Result<T, E> {
        let mut text = Buffer::<48>::new();
        write!(text, "{number:?}").map_err(E::custom)?;
        self.visit_str(text.as_str())
    }
}

impl<T: Textual> Visitor<'_> for TextVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match T::bare_number() {
            BareNumber::NeedsUnit | BareNumber::Ambiguous => {
                write!(
                    f,
                    "text with a number and its unit, since a bare number needs a unit: write \
                     the unit, {CURE}"
                )
            }
            BareNumber::Float | BareNumber::Integer => {
                f.write_str("a number, or text with a number and its unit")
            }
            BareNumber::LongInteger => {
                write!(
                    f,
                    "text, since a bare number of this type could lose digits: quote it, {CURE}"
                )
            }
        }
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(|error: ParseError| match error.kind() {
            ParseErrorKind::MissingUnit => {
                E::custom(format_args!("{error}: write the unit, {CURE}"))
            }
            _ => E::custom(error),
        })
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_number(&number)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_number(&number)
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.visit_number(&number)
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.visit_number(&number)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        let is_integer = matches!(T::bare_number(), BareNumber::Integer | BareNumber::LongInteger);
        let is_cut = T::bare_number() == BareNumber::LongInteger && number % 1.0 != 0.0;
        if is_cut || is_integer && number.is_finite() && number.abs() >= FIRST_UNSAFE_WHOLE {
            return Err(E::custom(format_args!(
                "{number:e} came as a float, which may have lost digits: write it as text"
            )));
        }
        self.visit_number(&number)
    }
}
