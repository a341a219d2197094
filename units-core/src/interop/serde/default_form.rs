//! The form of a field that names none.

use crate::engine::value::{Shape, Value};
use crate::interop::serde::digits::Digits;
use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::form::{Stored, Text};
use crate::interop::serde::format::{describes_itself, holds_only_text};
use crate::interop::serde::storable::Storable;
use ::serde::Serializer;
use ::serde::de::value::SeqAccessDeserializer;
use ::serde::de::{self, Deserializer, IntoDeserializer, SeqAccess, Visitor};
use core::fmt;
use core::marker::PhantomData;

/// What a type is in a readable format. In a binary one, every type is its stored numbers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Readable {
    Text,
    /// One bare number. Text is read too.
    Number,
    /// A tuple of bare numbers. Text is read too, except where each number is a field of text.
    Tuple,
    /// The stored form of a number that must ask the format for its own type, as an `i128` must to
    /// keep its digits. Text is not read.
    OnlyStored,
}

impl Readable {
    /// `stores_numbers` says that the type's table has the row `serde stored;`.
    pub(crate) const fn of<C, V: Value<C, Component: Storable>>(stores_numbers: bool) -> Self {
        match (V::Component::__BARE_NUMBERS, V::__SHAPE) {
            _ if !stores_numbers => Self::Text,
            (None, _) => Self::OnlyStored,
            (Some(1), Shape::Single) => Self::Number,
            _ => Self::Tuple,
        }
    }
}

/// A type that has a default form.
pub(crate) trait DefaultForm {
    const READABLE: Readable;
}

pub(crate) fn write<T, S>(field: &T, serializer: S) -> Result<S::Ok, S::Error>
where
    T: DefaultForm + WriteAs<Text> + WriteAs<Stored>,
    S: Serializer,
{
    if const { matches!(T::READABLE, Readable::Text) } && serializer.is_human_readable() {
        WriteAs::<Text>::__write(field, serializer)
    } else {
        WriteAs::<Stored>::__write(field, serializer)
    }
}

pub(crate) fn read<'de, T, D>(deserializer: D) -> Result<T, D::Error>
where
    T: DefaultForm + ReadAs<'de, Text> + ReadAs<'de, Stored>,
    D: Deserializer<'de>,
{
    let is_readable = deserializer.is_human_readable();
    // The const keeps the code of the other case out of the program.
    if const { matches!(T::READABLE, Readable::Text) } {
        if is_readable {
            return ReadAs::<Text>::__read(deserializer);
        }
    } else if is_readable && T::READABLE != Readable::OnlyStored && describes_itself::<D>() {
        return deserializer.deserialize_any(EitherVisitor(PhantomData));
    } else if T::READABLE == Readable::Number && holds_only_text::<D>() {
        return deserializer.deserialize_str(EitherVisitor(PhantomData));
    }
    ReadAs::<Stored>::__read(deserializer)
}

/// Hands text with a unit to the text form, and all else to the stored form.
struct EitherVisitor<T>(PhantomData<T>);

macro_rules! numbers {
    ($($visit:ident $number:ty,)*) => {$(
        fn $visit<E: de::Error>(self, number: $number) -> Result<T, E> {
            ReadAs::<Stored>::__read(number.into_deserializer())
        }
    )*};
}

impl<'de, T: ReadAs<'de, Text> + ReadAs<'de, Stored>> Visitor<'de> for EitherVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("bare numbers in the stored unit, or text with a unit")
    }

    numbers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128, visit_f64 f64,);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        match Digits::new(text) {
            Some(digits) => ReadAs::<Stored>::__read(digits),
            None => ReadAs::<Text>::__read(text.into_deserializer()),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<T, A::Error> {
        ReadAs::<Stored>::__read(SeqAccessDeserializer::new(items))
    }
}
