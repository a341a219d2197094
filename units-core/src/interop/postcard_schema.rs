//! The schema of the binary serde form, for postcard-rpc.

use crate::dynamic::any_quantity::AnyQuantity;
use crate::engine::character::Character;
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Anchor;
use crate::engine::value::Value;
use crate::in_unit::InUnit;
use crate::interop::serde::numbers::count;
use crate::interop::serde::storable::Storable;
use crate::level::Level;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::Unit;
use crate::unit::log_scale::LevelUnit;
use ::postcard_schema::Schema;
use ::postcard_schema::schema::{DataModelType, NamedType};
use core::marker::PhantomData;

/// The numbers of a `V` that has the character `K`.
struct Numbers<K, V>(PhantomData<(K, V)>);

impl<K, V: Value<K, Component: Schema>> Numbers<K, V> {
    const MODEL: &'static DataModelType = match count(V::__SHAPE) {
        None => V::Component::SCHEMA.ty,
        Some(_) => &DataModelType::Tuple(Self::COMPONENTS),
    };

    // The length of an array cannot depend on `V`, so this is the start of one that is long enough.
    // Only that one reaches the binary.
    const COMPONENTS: &'static [&'static NamedType] = match count(V::__SHAPE) {
        None => &[],
        Some(count @ ..=4) => [V::Component::SCHEMA; 4].split_at(count).0,
        Some(count @ ..=36) => [V::Component::SCHEMA; 36].split_at(count).0,
        Some(count @ ..=1024) => [V::Component::SCHEMA; 1024].split_at(count).0,
        Some(_) => panic!("a postcard schema takes at most 1,024 components"),
    };
}

impl<K: Character, V: Value<K, Component: Storable + Schema>> Schema for Quantity<K, V> {
    const SCHEMA: &'static NamedType = &NamedType {
        name: if let Some(name) = K::Scalar::NAME { name } else { "Quantity" },
        ty: Numbers::<K, V>::MODEL,
    };
}

impl<O: Anchor, V: Value<O::Difference, Component: Storable + Schema>> Schema for Point<O, V> {
    const SCHEMA: &'static NamedType =
        &NamedType { name: "Point", ty: Numbers::<O::Difference, V>::MODEL };
}

impl<U: Unit, V: Storable + Schema> Schema for InUnit<U, V> {
    const SCHEMA: &'static NamedType = &NamedType { name: "InUnit", ty: V::SCHEMA.ty };
}

impl<U: LevelUnit, V: Storable + Schema> Schema for Level<U, V> {
    const SCHEMA: &'static NamedType = &NamedType { name: "Level", ty: V::SCHEMA.ty };
}

impl<Sys: System> Schema for AnyQuantity<Sys> {
    const SCHEMA: &'static NamedType =
        &NamedType { name: "AnyQuantity", ty: &DataModelType::String };
}
