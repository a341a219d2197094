//! A `UnitOf` and an `AsWritten` are stored as text in every format, since no type gives their unit.

use crate::chosen::as_written::AsWritten;
use crate::chosen::measurable::{FloatScalar, Measurable};
use crate::chosen::unit_of::UnitOf;
use crate::engine::kind::Kind;
use crate::interop::serde::format::describes_itself;
use crate::text::read::error::ParseError;
use crate::text::write::buffer::Buffer;
use ::serde::de::{self, Visitor};
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
use core::fmt::{self, Write};
use core::marker::PhantomData;
use core::str::FromStr;

impl<Q> Serialize for UnitOf<Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de, Q: Measurable> Deserialize<'de> for UnitOf<Q> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Parser::expecting("a unit, as text"))
    }
}

impl<Q: FloatScalar> Serialize for AsWritten<Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de, Q: FloatScalar> Deserialize<'de> for AsWritten<Q> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let parser = Parser::expecting("text with a number and its unit");
        let may_be_bare = Q::__Kind::DIMENSION.is_dimensionless();
        if may_be_bare && deserializer.is_human_readable() && describes_itself::<D>() {
            deserializer.deserialize_any(parser)
        } else {
            deserializer.deserialize_str(parser)
        }
    }
}

/// Reads a `T` from its text. A number goes the same way, and so fails unless it needs no unit.
struct Parser<T> {
    expected: &'static str,
    parsed: PhantomData<T>,
}

impl<T: FromStr<Err = ParseError>> Parser<T> {
    fn expecting(expected: &'static str) -> Self {
        Self { expected, parsed: PhantomData }
    }

    fn visit_number<E: de::Error>(self, number: &dyn fmt::Debug) -> Result<T, E> {
        let mut text = Buffer::<32>::new();
        write!(text, "{number:?}").map_err(E::custom)?;
        self.visit_str(text.as_str())
    }
}

impl<T: FromStr<Err = ParseError>> Visitor<'_> for Parser<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_number(&number)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_number(&number)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.visit_number(&number)
    }
}
