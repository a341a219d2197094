//! The methods of floats that need the `std` or the `libm` feature.

use crate::engine::algebra::Product;
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::quantity::rounding::StepFor;
use crate::quantity::shared::{math_amount_methods, rounding_methods};

/// The methods of floats that need the `std` or the `libm` feature.
impl<K: Kind, V: Float> Quantity<K, V> {
    rounding_methods! {
        ///
        /// A quantity in the place of the unit is a step, whose sign does not matter. The allowance
        /// is then that of [`is_close`](Self::is_close). A step of zero leaves the value as it is.
        ///
        /// ```
        /// use units_si::prelude::*;
        ///
        /// assert_eq!(m!(0.27).round_to(m!(0.1)), m!(0.3));
        /// assert_eq!(min!(50.0).ceil_to(min!(15.0)), h!(1.0));
        /// ```
        where T: StepFor<K, V>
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

    #[inline]
    fn rounded(self, step: impl StepFor<K, V>, round: fn(V) -> V) -> Self {
        Self::raw(step.__round(self.value, round))
    }
}
