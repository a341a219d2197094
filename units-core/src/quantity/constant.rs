//! Arithmetic for constants, where Rust allows no operators on our types.

use crate::engine::algebra::{Product, Quotient, Raise, Raised};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::constant;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;

/// Arithmetic in `const` items.
///
/// ```
/// use units_si::prelude::*;
///
/// const WEIGHT: Force = kg!(2.0).const_mul(q!(9.81 m/s^2));
/// const HALF: Force = WEIGHT.const_scale(0.5);
/// assert_eq!(HALF, N!(9.81));
///
/// const CLOCK: Frequency<u32> = MHz!(72);
/// const DIVISOR: Dimensionless<u32> = CLOCK.const_div(Hz!(115_200));
/// assert_eq!(DIVISOR, 625);
/// ```
///
/// Integers divide as `/` does, toward zero. An overflow or a divisor of zero stops the build of a
/// `const`, and anywhere else it panics, in every build.
impl<K: Kind, V: Primitive> Quantity<K, V> {
    /// `self + other`
    #[inline]
    #[track_caller]
    pub const fn const_add(self, other: Self) -> Self {
        Self::raw(constant::add(self.value, other.value))
    }

    /// `self - other`
    #[inline]
    #[track_caller]
    pub const fn const_sub(self, other: Self) -> Self {
        Self::raw(constant::sub(self.value, other.value))
    }

    /// `self * number`
    #[inline]
    #[track_caller]
    pub const fn const_scale(self, number: V) -> Self {
        Self::raw(constant::mul(self.value, number))
    }

    /// `-self`
    #[inline]
    #[track_caller]
    pub const fn const_neg(self) -> Self {
        Self::raw(constant::neg(self.value))
    }

    /// `self * other`
    #[inline]
    #[track_caller]
    pub const fn const_mul<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Product<K, B>, V> {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(constant::mul(self.value, other.value))
    }

    /// `self / other`
    #[inline]
    #[track_caller]
    pub const fn const_div<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Quotient<K, B>, V> {
        let () = Check::<K, B, Quotient<K, B>>::OK;
        Quantity::raw(constant::div(self.value, other.value))
    }

    /// `self.powi::<N>()`
    #[inline]
    #[track_caller]
    pub const fn const_powi<const N: i16>(self) -> Quantity<Raised<K, N>, V>
    where
        K: Raise<N>,
    {
        let () = Check::<K, K, Raised<K, N>>::OK;
        Quantity::raw(constant::powi(self.value, N as i32))
    }
}
