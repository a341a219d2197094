//! From one number type to another.

use crate::engine::character::{Tensor, Vector};
use crate::engine::kind::Kind;
use crate::exact::error::ConversionError;
use crate::exact::rounding::Rounding;
use crate::number::digits::{FromDigits, ToDigits};
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::number::recode::recode;
use crate::number::rescale::Same;
use crate::number::{Number, constant};
use crate::quantity::Quantity;

/// From one number type to another.
impl<K: Kind, V> Quantity<K, V> {
    /// The same quantity in the nearest float of the type `W`, which is infinite if `W` is too
    /// narrow. It brings a literal or a constant into `f32` or generic code.
    ///
    /// ```
    /// use units_si::{constants::STANDARD_GRAVITY, prelude::*};
    ///
    /// const GRAVITY: Acceleration<f32> = STANDARD_GRAVITY.to_float();
    /// assert_eq!(GRAVITY.stored(), 9.806_65_f32);
    /// ```
    #[inline(always)]
    pub const fn to_float<W: Float>(self) -> Quantity<K, W>
    where
        V: Primitive,
    {
        Quantity::raw(constant::to_float(self.value))
    }

    /// The same quantity in a number type that holds every `V`.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(km!(5_i32).into_number::<f64>(), km!(5.0));
    /// ```
    #[inline]
    pub fn into_number<W: Number + From<V>>(self) -> Quantity<K, W> {
        Quantity::raw(self.value.into())
    }

    /// The same quantity in any primitive, fixed-point or decimal number type.
    ///
    /// ```
    /// use units_si::{ConversionError, Rounding, prelude::*};
    ///
    /// assert_eq!(m!(2.5).try_into_number::<i32>(Rounding::Nearest), Ok(m!(2)));
    /// assert_eq!(m!(2.5).try_into_number::<i32>(Rounding::Exact), Err(ConversionError::Inexact));
    /// ```
    ///
    /// # Errors
    /// If the result is out of range, is inexact under [`Rounding::Exact`], or is not finite and
    /// `W` is no float.
    #[inline]
    pub fn try_into_number<W: FromDigits>(
        self,
        rounding: Rounding,
    ) -> Result<Quantity<K, W>, ConversionError>
    where
        V: ToDigits,
    {
        recode::<V, W, Same>(self.value, rounding).map(Quantity::raw)
    }
}

impl<K: Kind, V: Primitive, const N: usize> Quantity<Vector<K>, [V; N]> {
    /// The same vector in the nearest floats of the type `W`.
    #[inline]
    pub const fn to_float<W: Float>(self) -> Quantity<Vector<K>, [W; N]> {
        Quantity::raw(row_to_float(self.value))
    }
}

impl<K: Kind, V: Primitive, const N: usize> Quantity<Tensor<K>, [[V; N]; N]> {
    /// The same tensor in the nearest floats of the type `W`.
    #[inline]
    pub const fn to_float<W: Float>(self) -> Quantity<Tensor<K>, [[W; N]; N]> {
        let mut rows = [[W::ZERO; N]; N];
        let mut index = 0;
        while index < N {
            rows[index] = row_to_float(self.value[index]);
            index += 1;
        }
        Quantity::raw(rows)
    }
}

#[inline]
const fn row_to_float<V: Primitive, W: Float, const N: usize>(row: [V; N]) -> [W; N] {
    let mut floats = [W::ZERO; N];
    let mut index = 0;
    while index < N {
        floats[index] = constant::to_float(row[index]);
        index += 1;
    }
    floats
}
