//! A place in space has the serde forms of the vector from its origin. Which of them is the default
//! is up to the system of the origin.

use crate::engine::character::Vector;
use crate::engine::origin::{Anchor, Origin};
use crate::engine::value::Value;
use crate::interop::serde::default_form::{self, DefaultForm, Readable};
use crate::interop::serde::form::{ReadAs, Stored, Text, WriteAs};
use crate::interop::serde::storable::Storable;
use crate::interop::serde::text_form::{BareNumber, Textual};
use crate::point::Point;
use crate::point::place::Position;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};

impl<O: Origin, V: Value<Vector<O::Kind>, Component: Storable>> DefaultForm
    for Point<Vector<O>, V>
{
    const READABLE: Readable = Readable::of::<Vector<O::Kind>, V>(Vector::<O>::__POINTS_STORED);
}

impl<O: Origin, V: Value<Vector<O::Kind>, Component: Storable>> Serialize for Point<Vector<O>, V>
where
    Position<O, V>: WriteAs<Text> + WriteAs<Stored>,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        default_form::write(self, serializer)
    }
}

impl<'de, O: Origin, V: Value<Vector<O::Kind>, Component: Storable>> Deserialize<'de>
    for Point<Vector<O>, V>
where
    Position<O, V>: ReadAs<'de, Text> + ReadAs<'de, Stored>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        default_form::read(deserializer)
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
