//! The methods of floats that need the `std` or the `libm` feature.

use crate::engine::algebra::Product;
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::float::{Float, floats_apart};
use crate::number::written::written_count;
use crate::quantity::Quantity;
use crate::quantity::shared::{math_amount_methods, rounding_methods};
use crate::unit::conversion::Loading;
use crate::unit::measure::Measures;

/// The methods of floats that need the `std` or the `libm` feature.
impl<K: Kind, V: Float> Quantity<K, V> {
    rounding_methods!(where T: Measures<K>);
    math_amount_methods!(where T: Measures<K>);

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
    fn rounded<U: Measures<K>>(self, unit: U, round: fn(V) -> V) -> Self {
        let count = self.value_in(unit);
        if !count.__is_finite() {
            return self;
        }
        let distance = |count| floats_apart(&self.value, &Self::new(count, unit).value);
        Self::new(round(written_count::<V, Loading<U>>(count, distance)), unit)
    }
}
