//! Quantities together with plain vectors, which have no unit, and with maps of them.

use crate::engine::character::{Character, Vector};
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::Number;
use crate::number::components::Components;
use crate::quantity::Quantity;
use crate::quantity::vector::{Dot, ThreeDimensional, crossed};

/// Lets a plain vector multiply a scalar quantity from either side. The orphan rule asks for an
/// impl for each type.
macro_rules! direction {
    ([$($generics:tt)*] $direction:ty, $component:ty) => {
        #[diagnostic::do_not_recommend]
        impl<K: Kind, $($generics)*> core::ops::Mul<Quantity<K, $component>> for $direction {
            type Output = Quantity<Vector<K>, Self>;

            #[inline]
            fn mul(self, size: Quantity<K, $component>) -> Self::Output {
                Quantity::raw(Value::<Vector<K>>::__scaled::<'*'>(self, size.value))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K: Kind, $($generics)*> $crate::quantity::multiply::MulBy<K, $component> for $direction {
            type Output = Quantity<Vector<K>, Self>;

            #[inline]
            fn apply(self, size: $component) -> Self::Output {
                Quantity::raw(Value::<Vector<K>>::__scaled::<'·'>(self, size))
            }
        }
    };
}
#[cfg(any(feature = "frames", feature = "glam", feature = "glam-033", feature = "nalgebra"))]
pub(crate) use direction;

direction!([T: Number, const N: usize] [T; N], T);

#[diagnostic::do_not_recommend]
impl<K: Kind, W, T: Number, const N: usize> Dot<Vector<K>, W> for W
where
    W: Components<Array = [T; N]>,
{
    type Output = Quantity<K, T>;

    #[inline(always)]
    fn apply(self, left: W) -> Self::Output {
        Quantity::raw(T::__inner(&left.into_array(), &self.into_array()))
    }
}

/// Plain vectors.
impl<K: Kind, W, T: Number, const N: usize> Quantity<Vector<K>, W>
where
    W: Components<Array = [T; N]>,
{
    /// The vector product with a plain vector, which keeps the type. `direction` is taken as it
    /// is, and is not scaled to length 1.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let ahead = q!([2.0, 0.0, 0.0] m/s);
    /// assert_eq!(ahead.cross_direction([0.0, 0.0, 1.0]), q!([0.0, -2.0, 0.0] m/s));
    /// ```
    // If `cross` took plain vectors too, `a.cross::<kind::Force>(forces.sum())` would not infer.
    #[inline]
    pub fn cross_direction(self, direction: W) -> Self
    where
        [T; N]: ThreeDimensional,
    {
        Self::raw(crossed(self.value, direction))
    }
}

/// Any other map.
impl<K: Character, V> Quantity<K, V> {
    /// Applies `map` to the value in the stored unit, and keeps the kind.
    ///
    /// The result is the same in every unit only if doubling the input of `map` doubles its
    /// output, as for a rotation, a projection or a change of the vector's type.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let on_the_map = km!([1.0, 2.0, 3.0]).map_stored(|[x, y, _]| [x, y]);
    /// assert_eq!(on_the_map, km!([1.0, 2.0]));
    /// ```
    #[inline]
    pub fn map_stored<W: Value<K>>(self, map: impl FnOnce(V) -> W) -> Quantity<K, W> {
        Quantity::raw(map(self.value))
    }
}
