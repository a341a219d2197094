//! The schemas of one value, as text and as bare numbers.
//!
//! A pattern cannot know units. It admits all the text that is read, and refuses the common slips:
//! no number, no unit, or the wrong count of components.

extern crate alloc;

use crate::engine::value::{Shape, Value};
use crate::interop::serde::numbers::count;
use crate::interop::serde::text_form::BareNumber;
use crate::number::primitive::{Primitive, Tag};
use ::schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use alloc::format;
use alloc::string::String;

const HAS_NUMBER: &str = "[0-9¼-¾⅐-⅞∞]|[Ii][Nn][Ff]|[Nn][Aa][Nn]";
const IS_BARE_NUMBER: &str = "^ *[-+]?[0-9.]+([Ee][-+]?[0-9]+)? *$";

/// `length` of `item` in brackets, with commas between them.
fn list_pattern(item: &str, length: usize) -> String {
    format!(r"\[{item}(,{item}){{{}}}\]", length.saturating_sub(1))
}

fn pattern(shape: Shape) -> String {
    const COMPONENT: &str = r"[^,\[\]]*";
    let list = match shape {
        Shape::Single => return HAS_NUMBER.into(),
        Shape::Row(length) => list_pattern(COMPONENT, length),
        Shape::Square(length) => {
            let row = list_pattern(COMPONENT, length);
            list_pattern(&format!("{COMPONENT}{row}{COMPONENT}"), length)
        }
    };
    format!("^{COMPONENT}{list}")
}

pub(super) fn text(
    name: &str,
    shape: Shape,
    bare_number: BareNumber,
    example: Option<String>,
) -> Schema {
    let mut schema = json_schema!({
        "title": name,
        "description": "Text with a number and any unit that fits.",
        "type": "string",
        "pattern": pattern(shape),
    });
    let extra = match bare_number {
        BareNumber::Float => Some(("type", ["string", "number"].into())),
        BareNumber::Integer => Some(("type", ["string", "integer"].into())),
        BareNumber::NeedsUnit | BareNumber::Ambiguous if shape == Shape::Single => {
            Some(("not", json_schema!({ "type": "string", "pattern": IS_BARE_NUMBER }).into()))
        }
        _ => None,
    };
    let examples = example.map(|example| ("examples", [example].into()));
    for (keyword, value) in extra.into_iter().chain(examples) {
        schema.insert(keyword.into(), value);
    }
    schema
}

/// schemars' own schema of `N`, which the bound `Primitive` does not promise to the compiler.
fn primitive<N: Primitive>(generator: &mut SchemaGenerator) -> Schema {
    macro_rules! by_tag {
        ($($tag:ident $type:ident)*) => {
            match N::TAG { $(Tag::$tag => $type::json_schema(generator),)* }
        };
    }
    by_tag! {
        F32 f32 F64 f64 I8 i8 I16 i16 I32 i32 I64 i64 I128 i128 Isize isize
        U8 u8 U16 u16 U32 u32 U64 u64 U128 u128 Usize usize
    }
}

pub(super) fn numbers<K, V: Value<K, Component: Primitive>>(
    name: &str,
    unit: &str,
    generator: &mut SchemaGenerator,
) -> Schema {
    let number = primitive::<V::Component>(generator);
    let mut schema = match count(V::__SHAPE) {
        None => number,
        Some(count) => array(number, count),
    };
    schema.insert("title".into(), name.into());
    if !unit.is_empty() {
        schema.insert("description".into(), format!("In {unit}.").into());
    }
    schema
}

pub(super) fn array(item: Schema, length: usize) -> Schema {
    json_schema!({ "type": "array", "items": item, "minItems": length, "maxItems": length })
}
