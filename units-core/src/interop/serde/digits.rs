//! A number that a format has left as text, as it does with a map's key or a cell of CSV.

use crate::interop::serde::float;
use ::serde::de::{self, Deserializer, Unexpected, Visitor};
use core::marker::PhantomData;

/// Gives its text as whichever primitive is asked for.
pub(super) struct Digits<'a, E>(&'a str, PhantomData<E>);

impl<'a, E> Digits<'a, E> {
    /// `None` unless the text is a number and nothing else.
    pub(super) fn new(text: &'a str) -> Option<Self> {
        text.parse::<f64>().is_ok().then_some(Self(text, PhantomData))
    }
}

macro_rules! integers {
    ($($deserialize:ident $visit:ident,)*) => {$(
        fn $deserialize<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
            match self.0.parse() {
                Ok(number) => visitor.$visit(number),
                Err(_) => Err(E::invalid_value(Unexpected::Str(self.0), &visitor)),
            }
        }
    )*};
}

impl<'de, E: de::Error> Deserializer<'de> for Digits<'_, E> {
    type Error = E;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visitor.visit_str(self.0)
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visitor.visit_f32(float::parse(self.0)?)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visitor.visit_f64(float::parse(self.0)?)
    }

    integers! {
        deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32,
        deserialize_i64 visit_i64, deserialize_i128 visit_i128,
        deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32,
        deserialize_u64 visit_u64, deserialize_u128 visit_u128,
    }

    ::serde::forward_to_deserialize_any! {
        bool char str string bytes byte_buf option unit unit_struct newtype_struct seq tuple
        tuple_struct map struct enum identifier ignored_any
    }
}
