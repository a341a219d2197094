//! The number types whose quantities have the text form and the stored form.

use crate::engine::value::Value;
use crate::interop::serde::{float, text_form};
use crate::number::Number;
use crate::number::primitive::Primitive;
use ::serde::{Deserialize, Deserializer, Serializer};
use core::fmt::{Debug, Display};

/// A primitive number, or an `Uncertain`. Only this crate implements it.
#[diagnostic::on_unimplemented(message = "a quantity that holds a `{Self}` cannot be stored")]
pub trait Storable: Number + Default {
    /// Writes `whole`, which holds `value`, as text that has every digit.
    #[doc(hidden)]
    fn __write_text<K, V: Value<K, Component = Self>, S: Serializer>(
        value: &V,
        whole: &(impl Display + Debug),
        serializer: S,
    ) -> Result<S::Ok, S::Error>;

    #[doc(hidden)]
    fn __read_bare<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>
    where
        Self: Deserialize<'de>,
    {
        Self::deserialize(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<N: Primitive> Storable for N {
    fn __write_text<K, V: Value<K, Component = N>, S: Serializer>(
        _: &V,
        whole: &(impl Display + Debug),
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        text_form::write(whole, serializer)
    }

    fn __read_bare<'de, D: Deserializer<'de>>(deserializer: D) -> Result<N, D::Error>
    where
        N: Deserialize<'de>,
    {
        if const { N::WHOLE } { N::deserialize(deserializer) } else { float::read(deserializer) }
    }
}
