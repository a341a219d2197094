//! Powers and roots.

use crate::engine::algebra::{Raise, Raised, Reciprocal};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::Number;
use crate::number::elementary::Elementary;
use crate::number::float::Sqrt;
use crate::quantity::Quantity;

/// Powers and roots.
impl<K: Kind, V: Number> Quantity<K, V> {
    /// `1 / self`.
    #[inline(always)]
    pub fn recip(self) -> Quantity<Reciprocal<K>, V> {
        Quantity::raw(self.value.one().__div(self.value))
    }

    /// This quantity to the power `N`, from -16 to 16.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let volume: Volume = m!(2.0).powi::<3>();
    /// assert_eq!(volume.cbrt(), m!(2.0));
    /// ```
    #[inline(always)]
    pub fn powi<const N: i16>(self) -> Quantity<Raised<K, N>, V>
    where
        K: Raise<N>,
    {
        let () = Check::<K, K, Raised<K, N>>::OK;
        Quantity::raw(self.value.whole_power(N as i32))
    }

    /// The square root. Its exponents may be fractions.
    #[inline(always)]
    pub fn sqrt(self) -> Quantity<Raised<K, 1, 2>, V>
    where
        V: Sqrt,
    {
        let () = Check::<K, K, Raised<K, 1, 2>>::OK;
        Quantity::raw(self.value.sqrt())
    }
}

impl<K: Kind, V: Elementary> Quantity<K, V> {
    /// The cube root.
    #[inline]
    pub fn cbrt(self) -> Quantity<Raised<K, 1, 3>, V> {
        let () = Check::<K, K, Raised<K, 1, 3>>::OK;
        Quantity::raw(self.value.__cbrt())
    }
}
