//! The number types whose quantities have the text form and the stored form.

use crate::engine::value::Value;
use crate::interop::serde::{float, text_form};
use crate::number::Number;
use crate::number::primitive::Primitive;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
use core::fmt::{Debug, Display};

/// Lets the quantities of a number type be stored with serde. It needs no method.
///
/// The text form is what `Display` writes and [`FromDigits`](crate::numbers::FromDigits) reads, so
/// implement it only if that text has every digit. The stored form is the type's own `Serialize`.
#[diagnostic::on_unimplemented(
    message = "a quantity that holds a `{Self}` cannot be stored",
    note = "a type of your own implements `numbers::Storable`"
)]
pub trait Storable: Number + Default {
    /// Whether an `f64` could lose some of the type's digits. A ratio of such a type is read only
    /// from text, since formats pass a bare `0.1` on as a float.
    const OUTGROWS_F64: bool = false;

    /// How many bare numbers the stored form is, if a format gives them whole without being told
    /// their type. Only then can a reader take either that form or text.
    #[doc(hidden)]
    const __BARE_NUMBERS: Option<usize> = None;

    /// Writes the number in the stored form.
    ///
    /// # Errors
    /// If the serializer fails.
    fn write_stored<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>
    where
        Self: Serialize,
    {
        self.serialize(serializer)
    }

    /// Reads what [`write_stored`](Self::write_stored) writes.
    ///
    /// # Errors
    /// If the input is not a number of this type.
    fn read_stored<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>
    where
        Self: Deserialize<'de>,
    {
        Self::deserialize(deserializer)
    }

    /// Writes `whole`, which holds `value`, as text that has every digit.
    #[doc(hidden)]
    fn __write_text<K, V: Value<K, Component = Self>, S: Serializer>(
        _value: &V,
        whole: &(impl Display + Debug),
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        text_form::write(whole, serializer)
    }
}

#[diagnostic::do_not_recommend]
impl<N: Primitive> Storable for N {
    const __BARE_NUMBERS: Option<usize> = if size_of::<N>() <= 8 { Some(1) } else { None };

    fn read_stored<'de, D: Deserializer<'de>>(deserializer: D) -> Result<N, D::Error>
    where
        N: Deserialize<'de>,
    {
        if const { N::WHOLE } { N::deserialize(deserializer) } else { float::read(deserializer) }
    }
}
