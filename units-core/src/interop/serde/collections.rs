//! Carries a form through `Box`, and the collections of `alloc` and `std`.

extern crate alloc;

use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::in_form::InForm;
use crate::interop::serde::map_parts::{Form, Part, ReadsPart, WritesPart};
use ::serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use ::serde::ser::Serializer;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

impl<F, T: WriteAs<F> + ?Sized> WriteAs<F> for Box<T> {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::__write(self, serializer)
    }
}

impl<'de, F, T: ReadAs<'de, F>> ReadAs<'de, F> for Box<T> {
    fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::__read(deserializer).map(Box::new)
    }
}

impl<'de, F, T: ReadAs<'de, F>> ReadAs<'de, F> for Box<[T]> {
    fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <Vec<T> as ReadAs<'de, F>>::__read(deserializer).map(Vec::into_boxed_slice)
    }
}

macro_rules! sequences {
    ($($type:ty $(, $hasher:ident)?;)*) => {$(
        impl<F, T: WriteAs<F> $(, $hasher)?> WriteAs<F> for $type {
            fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self.iter().map(InForm::<F, _>::new))
            }
        }

        impl<'de, F, T: ReadAs<'de, F> $(, $hasher)?> ReadAs<'de, F> for $type
        where
            Self: Default + Extend<T>,
        {
            fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_seq(SequenceVisitor::<F, T, Self>(PhantomData))
            }
        }
    )*};
}

macro_rules! maps {
    ($($type:ty $(, $hasher:ident)?;)*) => {$(
        impl<F, K, T $(, $hasher)?> WriteAs<F> for $type
        where
            F: Form<Keys: WritesPart<K>, Values: WritesPart<T>>,
        {
            fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.iter().map(|(key, value)| {
                    (Part::<F::Keys, _>::new(key), Part::<F::Values, _>::new(value))
                }))
            }
        }

        impl<'de, F, K, T $(, $hasher)?> ReadAs<'de, F> for $type
        where
            F: Form<Keys: ReadsPart<'de, K>, Values: ReadsPart<'de, T>>,
            Self: Default + Extend<(K, T)>,
        {
            fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_map(MapVisitor::<F, K, T, Self>(PhantomData))
            }
        }
    )*};
}

sequences!(Vec<T>; VecDeque<T>; LinkedList<T>; BTreeSet<T>; BinaryHeap<T>;);
maps!(BTreeMap<K, T>;);

#[cfg(feature = "std")]
sequences!(std::collections::HashSet<T, H>, H;);
#[cfg(feature = "std")]
maps!(std::collections::HashMap<K, T, H>, H;);

struct SequenceVisitor<F, T, C>(PhantomData<(F, T, C)>);

impl<'de, F, T: ReadAs<'de, F>, C: Default + Extend<T>> Visitor<'de> for SequenceVisitor<F, T, C> {
    type Value = C;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<C, A::Error> {
        let mut sequence = C::default();
        while let Some(item) = items.next_element::<InForm<F, T>>()? {
            sequence.extend([item.0]);
        }
        Ok(sequence)
    }
}

struct MapVisitor<F, K, T, C>(PhantomData<(F, K, T, C)>);

impl<'de, F, K, T, C> Visitor<'de> for MapVisitor<F, K, T, C>
where
    F: Form<Keys: ReadsPart<'de, K>, Values: ReadsPart<'de, T>>,
    C: Default + Extend<(K, T)>,
{
    type Value = C;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<C, A::Error> {
        let mut map = C::default();
        while let Some((key, value)) =
            entries.next_entry::<Part<F::Keys, K>, Part<F::Values, T>>()?
        {
            map.extend([(key.0, value.0)]);
        }
        Ok(map)
    }
}
