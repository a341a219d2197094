//! The methods that any number type can earn, by a trait of its own for each.

use crate::engine::kind::Kind;
use crate::number::abs::Abs;
use crate::number::composite::Composite;
use crate::quantity::Quantity;
use crate::quantity::multiply::{DivBy, MulBy};

impl<K: Kind, V: Abs> Quantity<K, V> {
    /// The size, without its sign.
    #[inline]
    pub fn abs(self) -> Self {
        Self::raw(self.value.abs())
    }
}

/// Numbers that are made of plainer ones: arrays, and complex, dual and uncertain numbers.
impl<K: Kind, V: Composite> Quantity<K, V> {
    /// Multiplies each part by a plain number or a plain quantity, where `*` would need the same
    /// number type on both sides.
    #[inline]
    pub fn mul_scalar<R, J>(self, factor: R) -> Quantity<J, V>
    where
        R: MulBy<K, V::Part, Output = Quantity<J, V::Part>> + Clone,
    {
        let () = R::OK;
        Quantity::raw(self.value.scale_parts(|part| factor.clone().apply(part).value))
    }

    /// Divides each part by a plain number or a plain quantity.
    #[inline]
    pub fn div_scalar<R, J>(self, divisor: R) -> Quantity<J, V>
    where
        R: DivBy<K, V::Part, Output = Quantity<J, V::Part>> + Clone,
    {
        let () = R::OK;
        Quantity::raw(self.value.scale_parts(|part| divisor.clone().apply(part).value))
    }
}
