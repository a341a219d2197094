//! The methods of floats that need the `std` or the `libm` feature.

use crate::engine::algebra::Product;
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::number::float::{Float, floats_apart};
use crate::number::written::written;
use crate::quantity::Quantity;
use crate::unit::measure::Measures;

macro_rules! roundings {
    ($($(#[$doc:meta])* $name:ident = $round:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name<U: Measures<K>>(self, unit: U) -> Self {
            self.rounded(unit, V::$round)
        }
    )*};
}

/// The methods of floats that need the `std` or the `libm` feature.
impl<K: Kind, V: Float> Quantity<K, V> {
    /// The hypotenuse of a right triangle with these legs.
    #[inline]
    pub fn hypot(self, other: Self) -> Self {
        Self::raw(self.value.__hypot(other.value))
    }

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

    roundings! {
        /// The nearest whole number of `unit`s, with a half going away from zero.
        ///
        /// ```
        /// use units_si::{prelude::*, units::cm};
        ///
        /// assert_eq!(mm!(127.0).round_to(cm), cm!(13.0));
        /// assert_eq!(cm!(29.0).floor_to(cm), cm!(29.0));
        /// ```
        round_to = __round;
        /// The greatest whole number of `unit`s that is no more. A quantity within 2 ulp of a
        /// whole number counts as whole, so an earlier conversion's rounding loses no unit.
        floor_to = __floor;
        /// The least whole number of `unit`s that is no less, as in `floor_to`.
        ceil_to = __ceil;
        /// The whole number of `unit`s that lies toward zero, as in `floor_to`.
        trunc_to = __trunc;
    }

    #[inline]
    fn rounded<U: Measures<K>>(self, unit: U, round: fn(V) -> V) -> Self {
        let count = self.value_in(unit);
        if !count.__is_finite() {
            return self;
        }
        let distance = |count| floats_apart(&self.value, &Self::new(count, unit).value);
        let converts = !const { U::FACTOR.is_one() };
        let written = if converts { written(count.__round(), distance) } else { None };
        Self::new(round(written.unwrap_or(count)), unit)
    }
}
