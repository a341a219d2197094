//! `Zero` and `Bounded`. There is no `One`, since a product has another type.

use crate::engine::kind::Kind;
use crate::number::Number;
use crate::quantity::Quantity;
use num_traits::{Bounded, Zero};

impl<K: Kind, V: Number + Zero> Zero for Quantity<K, V> {
    fn zero() -> Self {
        Self::raw(V::zero())
    }

    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<K: Kind, V: Number + Bounded> Bounded for Quantity<K, V> {
    fn min_value() -> Self {
        Self::raw(V::min_value())
    }

    fn max_value() -> Self {
        Self::raw(V::max_value())
    }
}
