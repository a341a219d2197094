//! Arithmetic on integers that says what happens on overflow.

use crate::engine::algebra::{Product, Quotient};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::primitive::Integer;
use crate::quantity::Quantity;
use crate::quantity::shared::integer_amount_methods;

/// Integers. The operators behave on overflow as the primitive's do; these say what should happen.
impl<K: Kind, V: Integer> Quantity<K, V> {
    integer_amount_methods!();

    /// `self * other`, or `None` on overflow.
    #[inline]
    #[must_use]
    pub fn checked_mul<B: Kind>(self, other: Quantity<B, V>) -> Option<Quantity<Product<K, B>, V>> {
        let () = Check::<K, B, Product<K, B>>::OK;
        self.value.checked_mul(other.value).map(Quantity::raw)
    }

    /// `self / other`, or `None` on overflow or for a divisor of zero.
    #[inline]
    #[must_use]
    pub fn checked_div<B: Kind>(
        self,
        other: Quantity<B, V>,
    ) -> Option<Quantity<Quotient<K, B>, V>> {
        let () = Check::<K, B, Quotient<K, B>>::OK;
        self.value.checked_div(other.value).map(Quantity::raw)
    }

    /// `self * other`, held within the range of `V`.
    #[inline]
    pub fn saturating_mul<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Product<K, B>, V> {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(self.value.saturating_mul(other.value))
    }

    /// `self * other`, wrapping around at the ends of the range of `V`.
    #[inline]
    pub fn wrapping_mul<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Product<K, B>, V> {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(self.value.wrapping_mul(other.value))
    }
}
