//! The methods of floats that need the `std` or the `libm` feature.

use crate::engine::algebra::Product;
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::quantity::rounding::StepFor;
use crate::quantity::shared::math_amount_methods;

/// The methods of floats that need the `std` or the `libm` feature.
impl<K: Kind, V: Float> Quantity<K, V> {
    // These four are not those of `rounding_methods`, since the compiler quotes their signatures.

    /// The nearest whole number of `unit`s, with a half going away from zero.
    ///
    /// Within 2 ulp of a whole number or of a half, the value counts as that, so the rounding of a
    /// conversion decides nothing. In the stored unit, this is the float's own `round`.
    ///
    /// A quantity in the place of the unit is a step, whose sign does not matter. The allowance
    /// is then that of [`is_close`](Self::is_close). A step of zero leaves the value as it is.
    ///
    /// ```
    /// use units_si::{prelude::*, units::ft};
    ///
    /// assert_eq!(inch!(6.0).round_to(ft), ft!(1.0));
    /// assert_eq!(m!(0.27).round_to(m!(0.1)), m!(0.3));
    /// assert_eq!(min!(50.0).ceil_to(min!(15.0)), h!(1.0));
    /// ```
    #[inline]
    pub fn round_to<T: StepFor<K, V>>(self, unit: T) -> Self {
        Self::raw(unit.__round(self.value, V::__round))
    }

    /// The greatest whole number of `unit`s that is no more, as in [`round_to`](Self::round_to).
    #[inline]
    pub fn floor_to<T: StepFor<K, V>>(self, unit: T) -> Self {
        Self::raw(unit.__round(self.value, V::__floor))
    }

    /// The least whole number of `unit`s that is no less, as in [`round_to`](Self::round_to).
    #[inline]
    pub fn ceil_to<T: StepFor<K, V>>(self, unit: T) -> Self {
        Self::raw(unit.__round(self.value, V::__ceil))
    }

    /// The whole number of `unit`s that lies toward zero, as in [`round_to`](Self::round_to).
    #[inline]
    pub fn trunc_to<T: StepFor<K, V>>(self, unit: T) -> Self {
        Self::raw(unit.__round(self.value, V::__trunc))
    }

    math_amount_methods!(where T: StepFor<K, V>);

    /// `self * a + b`, rounded once.
    #[inline]
    pub fn mul_add<A: Kind>(
        self,
        a: Quantity<A, V>,
        b: Quantity<Product<K, A>, V>,
    ) -> Quantity<Product<K, A>, V> {
        let () = Check::<K, A, Product<K, A>>::OK;
        Quantity::raw(self.value.__mul_add(a.value, b.value))
    }
}
