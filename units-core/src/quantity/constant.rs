//! Arithmetic for constants, where Rust allows no operators on our types.

use crate::engine::algebra::{Product, Quotient, Raise, Raised};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::constant;
use crate::number::float::Float;
use crate::quantity::Quantity;

/// Arithmetic in `const` items.
///
/// ```
/// use units_si::prelude::*;
///
/// const WEIGHT: Force = kg!(2.0).const_mul(q!(9.81 m/s^2));
/// const HALF: Force = WEIGHT.const_scale(0.5);
/// assert_eq!(HALF, N!(9.81));
/// ```
impl<K: Kind, V: Float> Quantity<K, V> {
    /// `self + other`
    #[inline]
    pub const fn const_add(self, other: Self) -> Self {
        Self::raw(constant::add(self.value, other.value))
    }

    /// `self - other`
    #[inline]
    pub const fn const_sub(self, other: Self) -> Self {
        Self::raw(constant::sub(self.value, other.value))
    }

    /// `self * number`
    #[inline]
    pub const fn const_scale(self, number: V) -> Self {
        Self::raw(constant::mul(self.value, number))
    }

    /// `-self`
    #[inline]
    pub const fn const_neg(self) -> Self {
        self.const_scale(constant::from_f64(-1.0))
    }

    /// `self * other`
    #[inline]
    pub const fn const_mul<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Product<K, B>, V> {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(constant::mul(self.value, other.value))
    }

    /// `self / other`
    #[inline]
    pub const fn const_div<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Quotient<K, B>, V> {
        let () = Check::<K, B, Quotient<K, B>>::OK;
        Quantity::raw(constant::div(self.value, other.value))
    }

    /// `self.powi::<N>()`
    #[inline]
    pub const fn const_powi<const N: i16>(self) -> Quantity<Raised<K, N>, V>
    where
        K: Raise<N>,
    {
        let () = Check::<K, K, Raised<K, N>>::OK;
        Quantity::raw(constant::powi(self.value, N as i32))
    }
}
