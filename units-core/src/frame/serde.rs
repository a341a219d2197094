//! A direction is stored as its vector is. Framed quantities need nothing here, since they are
//! stored by their components.

use crate::frame::in_frame::InFrame;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};

impl<F, V: Serialize> Serialize for InFrame<F, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value.serialize(serializer)
    }
}

impl<'de, F, V: Deserialize<'de>> Deserialize<'de> for InFrame<F, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        V::deserialize(deserializer).map(Self::raw)
    }
}
