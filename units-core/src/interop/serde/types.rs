//! The types that have the text form and the stored form.

use crate::dynamic::any_quantity::AnyQuantity;
use crate::engine::character::Character;
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::in_unit::InUnit;
use crate::interop::serde::default_form::{self, DefaultForm, Readable};
use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::form::{Stored, Text};
use crate::interop::serde::numbers;
use crate::interop::serde::storable::Storable;
use crate::interop::serde::text_form::{self, BareNumber, Textual};
use crate::level::Level;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::text::read::error::ParseError;
use crate::unit::Unit;
use crate::unit::conversion::Readings;
use crate::unit::log_scale::LevelUnit;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
use core::fmt::{Debug, Display};
use core::str::FromStr;

macro_rules! text_form {
    ([$($generics:tt)*] $type:ty, $number:ty, $bare_number:expr, $write:expr) => {
        impl<$($generics)*> Textual for $type
        where
            $number: Storable,
            Self: Display + Debug + FromStr<Err = ParseError>,
        {
            fn bare_number() -> BareNumber {
                $bare_number
            }
        }

        impl<$($generics)*> WriteAs<Text> for $type
        where
            $number: Storable,
            Self: Display + Debug + FromStr<Err = ParseError>,
        {
            fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $write(self, serializer)
            }
        }

        impl<'de, $($generics)*> ReadAs<'de, Text> for $type
        where
            $number: Storable,
            Self: Display + Debug + FromStr<Err = ParseError>,
        {
            fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                text_form::read(deserializer)
            }
        }
    };
}

macro_rules! both_forms {
    ($(
        [$($generics:tt)*] $type:ty {
            character: $character:ty,
            number: $number:ty,
            is_stored_unit: $is_stored_unit:expr,
            readable: $readable:expr,
        }
    )*) => {$(
        text_form! {
            [$($generics)*] $type,
            $number,
            BareNumber::of::<<$character as Character>::Scalar, $character, V>($is_stored_unit),
            |whole: &Self, serializer| {
                Storable::__write_text::<$character, V, _>(&whole.value, whole, serializer)
            }
        }

        impl<$($generics)*> WriteAs<Stored> for $type
        where
            $number: Storable + Serialize,
        {
            fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                numbers::write::<Stored, $character, V, S>(&self.value, serializer)
            }
        }

        impl<'de, $($generics)*> ReadAs<'de, Stored> for $type
        where
            $number: Storable + Deserialize<'de>,
        {
            fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                numbers::read::<Stored, $character, V, D>(deserializer).map(Self::raw)
            }
        }

        impl<$($generics)*> DefaultForm for $type
        where
            $number: Storable,
        {
            const READABLE: Readable = $readable;
        }

        impl<$($generics)*> Serialize for $type
        where
            $number: Storable + Serialize,
            Self: WriteAs<Text>,
        {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                default_form::write(self, serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $type
        where
            $number: Storable + Deserialize<'de>,
            Self: ReadAs<'de, Text>,
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                default_form::read(deserializer)
            }
        }
    )*};
}

both_forms! {
    [K: Character, V: Value<K>] Quantity<K, V> {
        character: K,
        number: V::Component,
        is_stored_unit: true,
        readable: Readable::of::<K, V>(K::Scalar::__SERDE_STORED),
    }
    [O: Origin, V] Point<O, V> {
        character: O::Kind,
        number: V,
        is_stored_unit: true,
        readable: Readable::of::<O::Kind, V>(O::__SERDE_STORED),
    }
    [U: Unit, V] InUnit<U, V> {
        character: U::Kind,
        number: V,
        is_stored_unit: Readings::<U>::IS_STORED,
        readable: Readable::Text,
    }
    [U: LevelUnit, V: Float] Level<U, V> {
        character: U::Kind,
        number: V,
        is_stored_unit: false,
        readable: Readable::Text,
    }
}

text_form!([Sys: System] AnyQuantity<Sys>, f64, BareNumber::Float, text_form::write);

/// It is text in every format, since its type gives no unit.
impl<Sys: System> Serialize for AnyQuantity<Sys> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        text_form::write(self, serializer)
    }
}

impl<'de, Sys: System> Deserialize<'de> for AnyQuantity<Sys> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text_form::read(deserializer)
    }
}
