//! JSON schemas of what serde reads from a readable format.

extern crate alloc;

mod containers;
mod values;

use crate::dynamic::any_quantity::AnyQuantity;
use crate::engine::character::{Character, Vector};
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Origin;
use crate::engine::value::{Shape, Value};
use crate::in_unit::InUnit;
use crate::interop::schemars::values::{numbers, text};
use crate::interop::serde::default_form::{DefaultForm, Readable};
use crate::interop::serde::fixed::In;
use crate::interop::serde::form::{Stored, Text};
use crate::interop::serde::text_form::Textual;
use crate::level::Level;
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::Unit;
use crate::unit::log_scale::LevelUnit;
use crate::unit::measure::{Measures, Reads};
use ::schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::ToString;
use core::any::type_name;

/// A field that has a schema in the form `F`. Only this crate implements it.
#[diagnostic::on_unimplemented(message = "`{Self}` has no schema in the form `{F}`")]
pub trait SchemaAs<F> {
    #[doc(hidden)]
    fn __schema(generator: &mut SchemaGenerator) -> Schema;
}

pub(crate) fn name_of<K: Kind>() -> Cow<'static, str> {
    K::NAME.map_or_else(|| format!("Quantity in {}", K::DIMENSION).into(), Cow::Borrowed)
}

fn point_name<O: Origin>() -> Cow<'static, str> {
    format!("{} from {}", name_of::<O::Kind>(), O::NAME).into()
}

/// The default form in a readable format. Where that is bare numbers, text is read but not written.
fn default_schema<T>(generator: &mut SchemaGenerator) -> Schema
where
    T: DefaultForm + SchemaAs<Text> + SchemaAs<Stored>,
{
    if T::READABLE == Readable::Text {
        return <T as SchemaAs<Text>>::__schema(generator);
    }
    let numbers = <T as SchemaAs<Stored>>::__schema(generator);
    if T::READABLE == Readable::OnlyStored || generator.contract().is_serialize() {
        return numbers;
    }
    json_schema!({ "anyOf": [numbers, <T as SchemaAs<Text>>::__schema(generator)] })
}

macro_rules! default_form {
    ([$($generics:tt)*] $type:ty, $name:expr, $schema:expr) => {
        impl<$($generics)*> JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                $name
            }

            fn schema_id() -> Cow<'static, str> {
                type_name::<Self>().into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                $schema(generator)
            }
        }
    };
}

macro_rules! schemas {
    ($([$($generics:tt)*] $type:ty, $character:ty, $name:expr;)*) => {$(
        default_form!([$($generics)*] $type, $name, default_schema::<Self>);

        impl<$($generics)*> SchemaAs<Text> for $type {
            fn __schema(_: &mut SchemaGenerator) -> Schema {
                let example = Self::raw(<V as Value<$character>>::__build(|| Primitive::__ONE));
                let shape = <V as Value<$character>>::__SHAPE;
                text(&Self::schema_name(), shape, Self::bare_number(), Some(example.to_string()))
            }
        }

        impl<$($generics)*> SchemaAs<Stored> for $type {
            fn __schema(generator: &mut SchemaGenerator) -> Schema {
                let one = Self::raw(<V as Value<$character>>::__build(|| Primitive::__ONE));
                // The unit is what is printed after the last number.
                let printed = one.to_string();
                let unit = printed.rsplit_once(']').map_or(&printed[1..], |(_, unit)| unit);
                numbers::<$character, V>(&Self::schema_name(), unit.trim(), generator)
            }
        }
    )*};
}

schemas! {
    [K: Character, V: Value<K, Component: Primitive>] Quantity<K, V>, K, name_of::<K::Scalar>();
    [O: Origin, V: Primitive] Point<O, V>, O::Kind, point_name::<O>();
    [O: Origin, V: Value<Vector<O::Kind>, Component: Primitive>] Point<Vector<O>, V>,
        Vector<O::Kind>, point_name::<O>();
    [U: Unit, V: Primitive] InUnit<U, V>, U::Kind, name_of::<U::Kind>();
    [U: LevelUnit, V: Float] Level<U, V>, U::Kind, format!("{} level", name_of::<U::Kind>()).into();
}

default_form!([S: System] AnyQuantity<S>, "AnyQuantity".into(), <Self as SchemaAs<Text>>::__schema);

impl<S: System> SchemaAs<Text> for AnyQuantity<S> {
    fn __schema(_: &mut SchemaGenerator) -> Schema {
        text(&Self::schema_name(), Shape::Single, Self::bare_number(), None)
    }
}

macro_rules! in_fixed_unit {
    ($([$($generics:tt)*] $type:ty, $character:ty;)*) => {$(
        impl<$($generics)*> SchemaAs<In<U>> for $type {
            fn __schema(generator: &mut SchemaGenerator) -> Schema {
                numbers::<$character, V>(&Self::schema_name(), &U::VALUE.to_string(), generator)
            }
        }
    )*};
}

in_fixed_unit! {
    [K: Character, V: Value<K, Component: Primitive>, U: Measures<K::Scalar>]
        Quantity<K, V>, K;
    [O: Origin, V: Primitive, U: Reads<O>] Point<O, V>, O::Kind;
    [O: Origin, V: Value<Vector<O::Kind>, Component: Primitive>, U: Measures<O::Kind>]
        Point<Vector<O>, V>, Vector<O::Kind>;
}
