//! `Serialize` and `Deserialize`, with the `serde` feature.
//!
//! In a readable format a value is text with its unit, `"12.5 m"`, and any fitting unit is read.
//! In a binary one it is the bare stored number, or a tuple of them, since the type gives the unit.
//! [`In`] is for a field that is a bare number in a fixed unit.

mod fixed;

pub use fixed::{FixedUnit, In};

use crate::dynamic::any_quantity::AnyQuantity;
use crate::engine::character::Character;
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Origin;
use crate::engine::value::{Shape, Value};
use crate::in_unit::InUnit;
use crate::number::primitive::Primitive;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::text::read::error::ParseError;
use crate::text::write::buffer::Buffer;
use crate::unit::Unit;
use ::serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use ::serde::ser::{Serialize, SerializeTuple, Serializer};
use core::fmt::{self, Write};
use core::marker::PhantomData;
use core::str::FromStr;

/// How many components a vector or a tensor has.
fn count<K, V: Value<K>>() -> Option<usize> {
    match V::__SHAPE {
        Shape::Single => None,
        Shape::Row(length) => Some(length),
        Shape::Square(length) => Some(length * length),
    }
}

fn write<K, V, S>(text: &dyn fmt::Display, value: &V, serializer: S) -> Result<S::Ok, S::Error>
where
    V: Value<K, Component: Primitive + Serialize>,
    S: Serializer,
{
    let mut last = V::Component::default();
    match count::<K, V>() {
        _ if serializer.is_human_readable() => {
            // CSV would take a bare `-0` for an integer, and lose the sign.
            let mut short = Buffer::<2>::new();
            let is_minus_zero = write!(short, "{text}").is_ok() && short.as_str() == "-0";
            if is_minus_zero {
                serializer.serialize_str("-0.0")
            } else {
                serializer.collect_str(text)
            }
        }
        None => {
            value.clone().__each(|number| core::mem::replace(&mut last, number));
            last.serialize(serializer)
        }
        Some(count) => {
            let (mut tuple, mut result) = (serializer.serialize_tuple(count)?, Ok(()));
            value.clone().__each(|number| {
                if result.is_ok() {
                    result = tuple.serialize_element(&number);
                }
                number
            });
            result.and_then(|()| tuple.end())
        }
    }
}

/// Reads a `T` from its text. A number goes the same way, and so fails unless it needs no unit.
struct Text<T>(PhantomData<T>);

impl<T: FromStr<Err = ParseError>> Text<T> {
    fn number<E: de::Error>(self, number: &dyn fmt::Debug) -> Result<T, E> {
        let mut text = Buffer::<48>::new();
        write!(text, "{number:?}").map_err(E::custom)?;
        self.visit_str(text.as_str())
    }
}

impl<T: FromStr<Err = ParseError>> Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text with a number and its unit, since a bare number needs a unit")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.number(&number)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.number(&number)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.number(&number)
    }
}

struct Tuple<K, V>(PhantomData<(K, V)>);

impl<'de, K, V: Value<K, Component: Primitive + Deserialize<'de>>> Visitor<'de> for Tuple<K, V> {
    type Value = V;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} components", count::<K, V>().unwrap_or(1))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<V, A::Error> {
        let mut read = Ok(0);
        let value = V::__build(|| {
            let Ok(so_far) = read else { return Default::default() };
            let next = items
                .next_element()
                .and_then(|it| it.ok_or_else(|| de::Error::invalid_length(so_far, &self)));
            let number = next.as_ref().ok().copied().unwrap_or_default();
            read = next.map(|_| so_far + 1);
            number
        });
        read.map(|_| value)
    }
}

fn read<'de, T, K, V, D>(deserializer: D, wrap: fn(V) -> T) -> Result<T, D::Error>
where
    T: FromStr<Err = ParseError>,
    K: Character,
    V: Value<K, Component: Primitive + Deserialize<'de>>,
    D: Deserializer<'de>,
{
    match (deserializer.is_human_readable(), count::<K, V>()) {
        (true, None) if size_of::<V>() <= 8 && K::Scalar::DIMENSION.is_dimensionless() => {
            deserializer.deserialize_any(Text(PhantomData))
        }
        (true, _) => deserializer.deserialize_str(Text(PhantomData)),
        (false, None) => {
            Deserialize::deserialize(deserializer).map(|number| wrap(V::__build(|| number)))
        }
        (false, Some(count)) => {
            deserializer.deserialize_tuple(count, Tuple::<K, V>(PhantomData)).map(wrap)
        }
    }
}

macro_rules! forms {
    ($([$($generics:tt)*] $type:ty, $kind:ty, $number:ty;)*) => {$(
        impl<$($generics)*> Serialize for $type
        where
            $number: Primitive + Serialize,
        {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                write::<$kind, V, S>(self, &self.value, serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $type
        where
            $number: Primitive + Deserialize<'de>,
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                read::<Self, $kind, V, D>(deserializer, Self::raw)
            }
        }
    )*};
}

forms! {
    [K: Character, V: Value<K>] Quantity<K, V>, K, V::Component;
    [O: Origin, V] Point<O, V>, O::Kind, V;
    [U: Unit, V] InUnit<U, V>, U::Kind, V;
}

/// It is text in every format, since its type gives no unit.
impl<Sys: System> Serialize for AnyQuantity<Sys> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de, S: System> Deserialize<'de> for AnyQuantity<S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Text(PhantomData))
    }
}
