//! Carries a form through containers, whose own part of the schema is left to schemars.

extern crate alloc;

use crate::interop::schemars::SchemaAs;
use crate::interop::schemars::values::array;
use crate::interop::serde::containers::for_each_tuple;
use crate::interop::serde::form::Own;
use crate::interop::serde::in_form::InForm;
use crate::interop::serde::map_parts::Form;
use ::schemars::{JsonSchema, Schema, SchemaGenerator};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::vec::Vec;
use core::any::type_name;

impl<F, T: SchemaAs<F>> JsonSchema for InForm<F, T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        T::__schema(generator)
    }
}

/// A form that has a schema for a key or a value of the type `T`.
pub trait DescribesPart<T> {
    /// A type whose own schema is that one.
    type Like: JsonSchema;
}

impl<F: Form, T: SchemaAs<F>> DescribesPart<T> for F {
    type Like = InForm<F, T>;
}

impl<T: JsonSchema> DescribesPart<T> for Own {
    type Like = T;
}

macro_rules! maps {
    ($type:ty $(, $hasher:ident)?) => {
        impl<F, K, T $(, $hasher)?> SchemaAs<F> for $type
        where
            F: Form<Keys: DescribesPart<K>, Values: DescribesPart<T>>,
        {
            fn __schema(generator: &mut SchemaGenerator) -> Schema {
                type Like<F, T> = <F as DescribesPart<T>>::Like;
                BTreeMap::<Like<F::Keys, K>, Like<F::Values, T>>::json_schema(generator)
            }
        }
    };
}

maps!(BTreeMap<K, T>);
#[cfg(feature = "std")]
maps!(std::collections::HashMap<K, T, H>, H);

impl<F, T: SchemaAs<F>, const N: usize> SchemaAs<F> for [T; N] {
    fn __schema(generator: &mut SchemaGenerator) -> Schema {
        array(T::__schema(generator), N)
    }
}

impl<F, T: SchemaAs<F> + ?Sized> SchemaAs<F> for Box<T> {
    fn __schema(generator: &mut SchemaGenerator) -> Schema {
        T::__schema(generator)
    }
}

impl<F, T: SchemaAs<F> + ?Sized> SchemaAs<F> for &T {
    fn __schema(generator: &mut SchemaGenerator) -> Schema {
        T::__schema(generator)
    }
}

macro_rules! containers {
    ($([$($generics:tt)*] $type:ty => $like:ty;)*) => {$(
        impl<F, $($generics)*> SchemaAs<F> for $type {
            fn __schema(generator: &mut SchemaGenerator) -> Schema {
                <$like>::json_schema(generator)
            }
        }
    )*};
}

// A set is like a sequence, since serde reads one that repeats an item.
containers! {
    [T: SchemaAs<F>] Option<T> => Option<InForm<F, T>>;
    [T: SchemaAs<F>] [T] => Vec<InForm<F, T>>;
    [T: SchemaAs<F>] Vec<T> => Vec<InForm<F, T>>;
    [T: SchemaAs<F>] VecDeque<T> => Vec<InForm<F, T>>;
    [T: SchemaAs<F>] LinkedList<T> => Vec<InForm<F, T>>;
    [T: SchemaAs<F>] BTreeSet<T> => Vec<InForm<F, T>>;
    [T: SchemaAs<F>] BinaryHeap<T> => Vec<InForm<F, T>>;
}

#[cfg(feature = "std")]
containers! {
    [T: SchemaAs<F>, H] std::collections::HashSet<T, H> => Vec<InForm<F, T>>;
}

macro_rules! tuple {
    ($($item:ident $index:tt)*) => {
        containers!([$($item: SchemaAs<F>),*] ($($item,)*) => ($(InForm<F, $item>,)*););
    };
}

for_each_tuple!(tuple);
