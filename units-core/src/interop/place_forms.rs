//! A place in space has the serde forms of the vector from its origin.

use crate::engine::character::Vector;
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::interop::serde::default_form::{DefaultForm, Readable};
use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::storable::Storable;
use crate::interop::serde::text_form::{BareNumber, Textual};
use crate::point::Point;
use crate::point::place::Position;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};

impl<O: Origin, V: Value<Vector<O::Kind>, Component: Storable>> DefaultForm
    for Point<Vector<O>, V>
{
    const READABLE: Readable = Position::<O, V>::READABLE;
}

impl<O: Origin, V: Clone> Serialize for Point<Vector<O>, V>
where
    Position<O, V>: Serialize,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Position::<O, V>::raw(self.value.clone()).serialize(serializer)
    }
}

impl<'de, O: Origin, V> Deserialize<'de> for Point<Vector<O>, V>
where
    Position<O, V>: Deserialize<'de>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Position::<O, V>::deserialize(deserializer).map(|position| Self::raw(position.value))
    }
}

impl<F, O: Origin, V: Clone> WriteAs<F> for Point<Vector<O>, V>
where
    Position<O, V>: WriteAs<F>,
{
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Position::<O, V>::raw(self.value.clone()).__write(serializer)
    }
}

impl<'de, F, O: Origin, V> ReadAs<'de, F> for Point<Vector<O>, V>
where
    Position<O, V>: ReadAs<'de, F>,
{
    fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Position::<O, V>::__read(deserializer).map(|position| Self::raw(position.value))
    }
}

impl<O: Origin, V: Clone> Textual for Point<Vector<O>, V>
where
    Position<O, V>: Textual,
{
    fn bare_number() -> BareNumber {
        Position::<O, V>::bare_number()
    }
}
