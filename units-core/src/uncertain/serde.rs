//! The stored forms of an uncertain number. They hold every digit, and no correlation.

use crate::engine::value::Value;
use crate::interop::serde::storable::Storable;
use crate::uncertain::error::UncertaintyError;
use crate::uncertain::number::Uncertain;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use core::fmt;

/// A tuple of the value and the uncertainty. An uncertainty that is not finite is an error, since it
/// could not be read again.
impl Serialize for Uncertain {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        UncertaintyError::check(self.uncertainty()).map_err(ser::Error::custom)?;
        (self.nominal(), self.uncertainty()).serialize(serializer)
    }
}

/// What is read is a new measurement, which is independent of all others.
impl<'de> Deserialize<'de> for Uncertain {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (nominal, uncertainty) = Deserialize::deserialize(deserializer)?;
        Self::try_new(nominal, uncertainty).map_err(de::Error::custom)
    }
}

#[diagnostic::do_not_recommend]
impl Storable for Uncertain {
    const __BARE_NUMBERS: Option<usize> = Some(2);

    fn __write_text<K, V: Value<K, Component = Self>, S: Serializer>(
        value: &V,
        whole: &(impl fmt::Display + fmt::Debug),
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let mut outcome = Ok(());
        value.__each_pair(value, |number, _| {
            outcome = outcome.and(UncertaintyError::check(number.uncertainty()));
        });
        outcome.map_err(ser::Error::custom)?;
        serializer.collect_str(&format_args!("{whole:?}"))
    }
}
