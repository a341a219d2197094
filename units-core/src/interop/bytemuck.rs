//! Casts between quantities and bytes.

use crate::engine::character::Character;
use crate::engine::origin::Anchor;
use crate::engine::value::Value;
use crate::in_unit::InUnit;
use crate::level::Level;
use crate::number::digits::ToDigits;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::Unit;
use crate::unit::log_scale::LevelUnit;
use bytemuck::{Pod, Zeroable};

// SAFETY: `Quantity` is `repr(transparent)` over `V`, and every `V` is a valid quantity.
unsafe impl<K: Character, V: Value<K> + Zeroable> Zeroable for Quantity<K, V> {}

// SAFETY: as above.
unsafe impl<K: Character, V: Value<K> + Pod> Pod for Quantity<K, V> {}

// SAFETY: `Point` is `repr(transparent)` over `V`, and every `V` is a valid point.
unsafe impl<O: Anchor, V: Value<O::Difference> + Zeroable> Zeroable for Point<O, V> {}

// SAFETY: as above.
unsafe impl<O: Anchor, V: Value<O::Difference> + Pod> Pod for Point<O, V> {}

// SAFETY: `InUnit` is `repr(transparent)` over `V`, and every `V` is a valid `InUnit`.
unsafe impl<U: Unit, V: ToDigits + Zeroable> Zeroable for InUnit<U, V> {}

// SAFETY: as above.
unsafe impl<U: Unit + 'static, V: ToDigits + Pod> Pod for InUnit<U, V> {}

// SAFETY: `Level` is `repr(transparent)` over `V`, and every `V` is a valid level.
unsafe impl<U: LevelUnit, V: Float + Zeroable> Zeroable for Level<U, V> {}

// SAFETY: as above.
unsafe impl<U: LevelUnit, V: Float + Pod> Pod for Level<U, V> {}
