//! A value as bare numbers: one for a scalar, and a tuple, row by row, for a vector or a tensor.

use crate::engine::value::{Shape, Value};
use crate::interop::serde::form::Stored;
use crate::interop::serde::storable::Storable;
use ::serde::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use ::serde::ser::{Serialize, SerializeTuple, Serializer};
use core::fmt;
use core::marker::PhantomData;

/// A form that can write one component of the type `N`.
pub(super) trait WritesNumber<N> {
    fn write<S: Serializer>(number: &N, serializer: S) -> Result<S::Ok, S::Error>;
}

/// A form that can read one component of the type `N`.
pub(super) trait ReadsNumber<'de, N> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<N, D::Error>;
}

impl<N: Storable + Serialize> WritesNumber<N> for Stored {
    fn write<S: Serializer>(number: &N, serializer: S) -> Result<S::Ok, S::Error> {
        number.write_stored(serializer)
    }
}

impl<'de, N: Storable + Deserialize<'de>> ReadsNumber<'de, N> for Stored {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<N, D::Error> {
        N::read_stored(deserializer)
    }
}

/// How many components a vector or a tensor has.
pub(crate) const fn count(shape: Shape) -> Option<usize> {
    match shape {
        Shape::Single => None,
        Shape::Row(length) => Some(length),
        Shape::Square(length) => Some(length * length),
    }
}

pub(super) fn write<F, K, V, S>(value: &V, serializer: S) -> Result<S::Ok, S::Error>
where
    F: WritesNumber<V::Component>,
    V: Value<K>,
    S: Serializer,
{
    if const { count(V::__SHAPE).is_none() } {
        let mut only = None;
        value.clone().__each(|number| only.insert(number).clone());
        return F::write(&only.expect("a scalar has a component"), serializer);
    }
    let mut tuple = serializer.serialize_tuple(count(V::__SHAPE).unwrap_or(1))?;
    let mut outcome = Ok(());
    value.clone().__each(|number| {
        if outcome.is_ok() {
            outcome = tuple.serialize_element(&Written::<F, _>(&number, PhantomData));
        }
        number
    });
    outcome.and_then(|()| tuple.end())
}

pub(super) fn read<'de, F, K, V, D>(deserializer: D) -> Result<V, D::Error>
where
    F: ReadsNumber<'de, V::Component>,
    V: Value<K, Component: Default>,
    D: Deserializer<'de>,
{
    if const { count(V::__SHAPE).is_none() } {
        return F::read(deserializer).map(|number| V::__build(|| number.clone()));
    }
    let count = count(V::__SHAPE).unwrap_or(1);
    deserializer.deserialize_tuple(count, TupleVisitor::<F, K, V>(count, PhantomData))
}

struct Written<'a, F, N>(&'a N, PhantomData<F>);

impl<F: WritesNumber<N>, N> Serialize for Written<'_, F, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        F::write(self.0, serializer)
    }
}

struct Seed<F, N>(PhantomData<(F, N)>);

impl<'de, F: ReadsNumber<'de, N>, N> DeserializeSeed<'de> for Seed<F, N> {
    type Value = N;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<N, D::Error> {
        F::read(deserializer)
    }
}

/// Reads this many components.
struct TupleVisitor<F, K, V>(usize, PhantomData<(F, K, V)>);

impl<'de, F, K, V> Visitor<'de> for TupleVisitor<F, K, V>
where
    F: ReadsNumber<'de, V::Component>,
    V: Value<K, Component: Default>,
{
    type Value = V;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} components", self.0)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<V, A::Error> {
        // Building cannot stop, so after an error it goes on with defaults.
        let mut progress = Ok(0);
        let value = V::__build(|| {
            let Ok(done) = progress else { return Default::default() };
            let item = items.next_element_seed(Seed::<F, V::Component>(PhantomData));
            match item.and_then(|item| item.ok_or_else(|| de::Error::invalid_length(done, &self))) {
                Ok(number) => {
                    progress = Ok(done + 1);
                    number
                }
                Err(error) => {
                    progress = Err(error);
                    Default::default()
                }
            }
        });
        progress.map(|_| value)
    }
}
