//! Casts between quantities and bytes.

use crate::{Character, InUnit, Primitive, Quantity, Unit, Value};
use bytemuck::{Pod, Zeroable};

// SAFETY: `Quantity` is `repr(transparent)` over `V`, and every `V` is a valid quantity.
unsafe impl<K: Character, V: Value<K> + Zeroable> Zeroable for Quantity<K, V> {}

// SAFETY: as above.
unsafe impl<K: Character, V: Value<K> + Pod> Pod for Quantity<K, V> {}

// SAFETY: `InUnit` is `repr(transparent)` over `V`, and every `V` is a valid `InUnit`.
unsafe impl<U: Unit, V: Primitive + Zeroable> Zeroable for InUnit<U, V> {}

// SAFETY: as above.
unsafe impl<U: Unit + 'static, V: Primitive + Pod> Pod for InUnit<U, V> {}
