//! Carries a form through the containers that need no allocator.

use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::in_form::InForm;
use ::serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use ::serde::ser::{Serialize, SerializeTuple, Serializer};
use core::fmt;
use core::marker::PhantomData;

impl<F, T: WriteAs<F> + ?Sized> WriteAs<F> for &T {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::__write(self, serializer)
    }
}

impl<F, T: WriteAs<F>> WriteAs<F> for [T] {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(InForm::<F, _>::new))
    }
}

impl<F, T: WriteAs<F>> WriteAs<F> for Option<T> {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(InForm::<F, _>::new).serialize(serializer)
    }
}

impl<'de, F, T: ReadAs<'de, F>> ReadAs<'de, F> for Option<T> {
    fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::<InForm<F, T>>::deserialize(deserializer)?.map(|item| item.0))
    }
}

// serde's own impls for arrays stop at 32 items.
impl<F, T: WriteAs<F>, const N: usize> WriteAs<F> for [T; N] {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        self.iter().try_for_each(|item| tuple.serialize_element(&InForm::<F, _>::new(item)))?;
        tuple.end()
    }
}

impl<'de, F, T: ReadAs<'de, F>, const N: usize> ReadAs<'de, F> for [T; N] {
    fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N, ArrayVisitor::<F, T, N>(PhantomData))
    }
}

struct ArrayVisitor<F, T, const N: usize>(PhantomData<(F, T)>);

impl<'de, F, T: ReadAs<'de, F>, const N: usize> Visitor<'de> for ArrayVisitor<F, T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {N}")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<[T; N], A::Error> {
        let mut slots = [const { None }; N];
        for (index, slot) in slots.iter_mut().enumerate() {
            let item = items.next_element::<InForm<F, T>>()?;
            *slot = Some(item.ok_or_else(|| de::Error::invalid_length(index, &self))?.0);
        }
        Ok(slots.map(|slot| slot.expect("the loop fills every slot")))
    }
}

/// Calls a macro with the types and the indices of each tuple of up to twelve items.
macro_rules! for_each_tuple {
    ($apply:ident) => {
        for_each_tuple!($apply [] T0 0 T1 1 T2 2 T3 3 T4 4 T5 5 T6 6 T7 7 T8 8 T9 9 T10 10 T11 11);
    };
    ($apply:ident [$($done:tt)*]) => {};
    ($apply:ident [$($done:tt)*] $item:ident $index:tt $($rest:tt)*) => {
        $apply!($($done)* $item $index);
        for_each_tuple!($apply [$($done)* $item $index] $($rest)*);
    };
}

#[cfg(feature = "schemars")]
pub(crate) use for_each_tuple;

macro_rules! tuple {
    ($($item:ident $index:tt)*) => {
        impl<F, $($item: WriteAs<F>),*> WriteAs<F> for ($($item,)*) {
            fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                ($(InForm::<F, _>::new(&self.$index),)*).serialize(serializer)
            }
        }

        impl<'de, F, $($item: ReadAs<'de, F>),*> ReadAs<'de, F> for ($($item,)*) {
            fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let items = <($(InForm<F, $item>,)*)>::deserialize(deserializer)?;
                Ok(($(items.$index.0,)*))
            }
        }
    };
}

for_each_tuple!(tuple);
