//! Readings on a scale with an offset.

use super::{Conversion, Converter, FromStored, Number, Primitive, ToStored, constant};
use crate::unit::Offset;
use crate::{Factor, Unit};
use core::marker::PhantomData;

/// A scale as floats: the stored number is `(reading + zero) × above / below`. In that order,
/// 32 °F comes out as exactly the stored number of 0 °C.
#[derive(Clone, Copy)]
pub(crate) struct Reading {
    zero: f64,
    above: f64,
    below: f64,
}

impl Reading {
    pub(crate) const fn of(factor: Factor, offset: Offset) -> Self {
        let zero = match offset.size {
            Some(size) => size.over(factor).to_f64(),
            None => 0.0,
        };
        let (above, below) = match factor.to_ratio() {
            Some((above, below)) if (above | below) >> f32::MANTISSA_DIGITS == 0 => {
                (above as f64, below as f64)
            }
            _ => (factor.to_f64(), 1.0),
        };
        Self { zero: if offset.negative { -zero } else { zero }, above, below }
    }

    /// For a float `P`. An `f32` is rounded only at the end, or equal readings on two scales would
    /// be stored as different numbers.
    #[inline]
    pub(crate) const fn store<P: Primitive>(&self, reading: P) -> P {
        constant::from_f64(ratio(constant::to_f64(reading) + self.zero, self.above, self.below))
    }

    /// For a float `P`.
    #[inline]
    pub(crate) const fn load<P: Primitive>(&self, stored: P) -> P {
        constant::sub(ratio(stored, self.below, self.above), constant::from_f64(self.zero))
    }
}

/// `value × above / below`, in the other order where the product alone would overflow.
#[inline]
const fn ratio<P: Primitive>(value: P, above: f64, below: f64) -> P {
    let (above, below) = (constant::from_f64(above), constant::from_f64(below));
    let product = constant::mul(value, above);
    if constant::is_finite(product) {
        constant::div(product, below)
    } else {
        constant::mul(constant::div(value, below), above)
    }
}

/// The readings of the unit `U`. As a converter, it multiplies by the size of the offset.
pub(crate) struct Readings<U>(PhantomData<U>);

impl<U: Unit> Converter for Readings<U> {
    const CONVERSION: Conversion =
        Conversion::by(if let Some(size) = U::OFFSET.size { size } else { Factor::ONE });
}

impl<U: Unit> Readings<U> {
    pub(crate) const SHIFTED: bool = U::OFFSET.size.is_some();
    pub(crate) const FLOATS: Reading = Reading::of(U::FACTOR, U::OFFSET);

    /// The stored number of a reading.
    #[inline]
    #[track_caller]
    pub(crate) fn store<V: Number>(reading: V) -> V {
        if !Self::SHIFTED {
            return reading.__convert::<ToStored<U>>();
        }
        super::map_float(&reading, |x| Self::FLOATS.store(x), |x| Self::FLOATS.store(x))
            .unwrap_or_else(|| Self::shift(reading.__convert::<ToStored<U>>(), U::OFFSET.negative))
    }

    /// The reading of a stored number.
    #[inline]
    #[track_caller]
    pub(crate) fn load<V: Number>(stored: V) -> V {
        if !Self::SHIFTED {
            return stored.__convert::<FromStored<U>>();
        }
        super::map_float(&stored, |x| Self::FLOATS.load(x), |x| Self::FLOATS.load(x))
            .unwrap_or_else(|| {
                Self::shift(stored, !U::OFFSET.negative).__convert::<FromStored<U>>()
            })
    }

    #[inline]
    #[track_caller]
    fn shift<V: Number>(value: V, down: bool) -> V {
        let offset = value.one().__convert::<Self>();
        value.__shift(offset, down)
    }
}
