//! Bare floats. Unlike serde's own reader, this one refuses a number that the type cannot hold.

use crate::interop::serde::format::is_csv;
use crate::number::float::FloatValue;
use crate::number::primitive::Primitive;
use ::serde::Serializer;
use ::serde::de::{self, Deserializer, Unexpected, Visitor};
use core::any::type_name;
use core::fmt;
use core::marker::PhantomData;

pub(super) const fn is_f32<F>() -> bool {
    size_of::<F>() == size_of::<f32>()
}

/// The float of the type `F` that is nearest to `number`.
pub(super) fn nearest<F: Primitive>(number: f64) -> F {
    let float =
        if is_f32::<F>() { FloatValue::F32(number as f32) } else { FloatValue::F64(number) };
    F::from_wrapped_float(float).expect("`F` is a float")
}

pub(super) fn write<F: Primitive, S: Serializer>(
    number: F,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match number.wrapped_float() {
        Some(FloatValue::F32(number)) => serializer.serialize_f32(number),
        _ => serializer.serialize_f64(number.__to_f64()),
    }
}

pub(super) fn read<'de, F: Primitive, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<F, D::Error> {
    let visitor = FloatVisitor { takes_text: is_csv::<D>(), float: PhantomData };
    if visitor.takes_text {
        deserializer.deserialize_str(visitor)
    } else if const { is_f32::<F>() } {
        deserializer.deserialize_f32(visitor)
    } else {
        deserializer.deserialize_f64(visitor)
    }
}

/// A float that a format has left as text.
pub(super) fn parse<F: Primitive, E: de::Error>(text: &str) -> Result<F, E> {
    FloatVisitor { takes_text: true, float: PhantomData }.visit_str(text)
}

struct FloatVisitor<F> {
    takes_text: bool,
    float: PhantomData<F>,
}

/// Whether a number is finite and not zero, which rounding must not change.
pub(super) fn has_size(number: f64) -> bool {
    number.is_finite() && number != 0.0
}

fn out_of_range<F, E: de::Error>(number: &dyn fmt::Display) -> E {
    E::custom(format_args!("{number} is out of the range of `{}`", type_name::<F>()))
}

impl<F: Primitive> Visitor<'_> for FloatVisitor<F> {
    type Value = F;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a bare number")
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<F, E> {
        let rounded = nearest::<F>(number);
        if has_size(number) && !has_size(rounded.__to_f64()) {
            return Err(out_of_range::<F, E>(&format_args!("{number:e}")));
        }
        Ok(rounded)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<F, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<F, E> {
        self.visit_u128(number.into())
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<F, E> {
        self.visit_f64(if is_f32::<F>() { f64::from(number as f32) } else { number as f64 })
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<F, E> {
        self.visit_f64(if is_f32::<F>() { f64::from(number as f32) } else { number as f64 })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<F, E> {
        let parsed = if is_f32::<F>() { text.parse::<f32>().map(f64::from) } else { text.parse() };
        let Some(number) = parsed.ok().filter(|_| self.takes_text) else {
            return Err(E::invalid_type(Unexpected::Str(text), &self));
        };
        let mut mantissa = text.chars().take_while(|sign| !matches!(sign, 'e' | 'E'));
        if mantissa.any(|digit| matches!(digit, '1'..='9')) && !has_size(number) {
            return Err(out_of_range::<F, E>(&text));
        }
        Ok(nearest(number))
    }
}
