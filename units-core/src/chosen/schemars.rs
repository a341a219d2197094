//! JSON schemas of a `UnitOf` and an `AsWritten`.

use crate::chosen::as_written::AsWritten;
use crate::chosen::measurable::{FloatScalar, Measurable};
use crate::chosen::unit_of::UnitOf;
use crate::interop::schemars::{SchemaAs, name_of};
use crate::interop::serde::form::Text;
use ::schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;

/// Its examples are [`all`](UnitOf::all), which an editor can offer.
impl<Q: Measurable> JsonSchema for UnitOf<Q> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("Unit of {}", name_of::<Q::__Kind>()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        type_name::<Self>().into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let examples: Vec<String> = Self::all().map(|unit| unit.to_string()).collect();
        json_schema!({
            "title": Self::schema_name(),
            "description": "Any unit that fits, with no number.",
            "type": "string",
            "minLength": 1,
            "examples": examples,
        })
    }
}

/// That of `Q` as text.
impl<Q: FloatScalar + JsonSchema + SchemaAs<Text>> JsonSchema for AsWritten<Q> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        Q::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Q::__schema(generator)
    }
}
