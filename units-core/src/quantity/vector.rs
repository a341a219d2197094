//! Vector quantities.

use crate::engine::algebra::{CrossProduct, One, Product};
use crate::engine::character::{Tensor, Vector};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::exact::fault::Fault;
use crate::number::Number;
use crate::number::components::Components;
use crate::number::float::Sqrt;
use crate::quantity::Quantity;
use core::array;

/// What can be the argument of `dot` on a `Quantity<K, V>`.
#[diagnostic::on_unimplemented(
    message = "no `dot` product of `Quantity<{K}, {V}>` and `{Self}`",
    label = "`dot` needs vectors or tensors of the same size, number type and frame",
    note = "for a scalar, write `*`"
)]
pub trait Dot<K, V> {
    /// The product.
    type Output;
    #[doc(hidden)]
    const FAULT: Fault = Fault::NONE;
    #[doc(hidden)]
    const OK: () = Self::FAULT.report();
    #[doc(hidden)]
    fn apply(self, left: V) -> Self::Output;
}

/// An array of three components.
#[diagnostic::on_unimplemented(
    message = "`cross` needs vectors of dimension 3, and these are `{Self}`",
    label = "not 3-dimensional",
    note = "give a vector in the plane a third component of zero"
)]
pub trait ThreeDimensional {}

#[diagnostic::do_not_recommend]
impl<T> ThreeDimensional for [T; 3] {}

#[diagnostic::do_not_recommend]
impl<A: Kind, B: Kind, W, T: Number, const N: usize> Dot<Vector<A>, W> for Quantity<Vector<B>, W>
where
    W: Components<Array = [T; N]>,
{
    type Output = Quantity<Product<A, B>, T>;
    const FAULT: Fault = Check::<A, B, Product<A, B>>::FAULT;

    #[inline(always)]
    fn apply(self, left: W) -> Self::Output {
        Quantity::raw(T::__inner(&left.into_array(), &self.value.into_array()))
    }
}

/// Vectors.
///
/// ```
/// use units_si::{prelude::*, vector};
///
/// let (arm, force) = (m!([0.0, 2.0, 0.0]), N!([6.0, 8.0, 0.0]));
/// let work: Energy = force.dot(arm);
/// let moment: vector::MomentOfForce = arm.cross(force);
/// assert_eq!((work, force.magnitude()), (J!(16.0), N!(10.0)));
/// assert_eq!(moment.to_string(), "[0, 0, -12] N*m");
/// ```
impl<K: Kind, W, T: Number, const N: usize> Quantity<Vector<K>, W>
where
    W: Components<Array = [T; N]>,
{
    /// The vector that has these components.
    #[inline]
    pub fn from_components(components: [Quantity<K, T>; N]) -> Self {
        Self::raw(W::from_array(components.map(|component| component.value)))
    }

    /// The components, as scalar quantities.
    #[inline]
    pub fn components(self) -> [Quantity<K, T>; N] {
        self.value.into_array().map(Quantity::raw)
    }

    /// The scalar product with a vector, or the product of this row with a tensor. With a plain
    /// vector of length 1, such as `Vec3::X`, it is the component in that direction.
    #[inline(always)]
    pub fn dot<R: Dot<Vector<K>, W>>(self, other: R) -> R::Output {
        let () = R::OK;
        other.apply(self.value)
    }

    /// The vector product. A kind that is declared with `cross` comes before the plain quantity.
    /// For a plain vector, see [`cross_direction`](Self::cross_direction).
    #[inline]
    pub fn cross<B: Kind>(
        self,
        other: Quantity<Vector<B>, W>,
    ) -> Quantity<Vector<CrossProduct<K, B>>, W>
    where
        [T; N]: ThreeDimensional,
    {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(crossed(self.value, other.value))
    }

    /// The tensor whose row `i` is component `i` of this vector times `other`.
    #[inline]
    pub fn outer<B: Kind>(
        self,
        other: Quantity<Vector<B>, W>,
    ) -> Quantity<Tensor<Product<K, B>>, [[T; N]; N]> {
        let () = Check::<K, B, Product<K, B>>::OK;
        let row = other.value.into_array();
        Quantity::raw(self.value.into_array().map(|a| row.clone().map(|b| a.clone() * b)))
    }

    /// The length. For floats it overflows or underflows only if the result does.
    #[inline]
    pub fn magnitude(self) -> Quantity<K, T>
    where
        T: Sqrt,
    {
        let array = self.value.into_array();
        let squares = T::__inner(&array, &array);
        Quantity::raw(match T::__rescue(&squares) {
            None => squares.sqrt(),
            Some(by) => T::__length_at_zero(&array).unwrap_or_else(|| shrunk(array, &by).1 * by),
        })
    }

    /// The vector of length 1 that points this way, or `None` for one that is zero or not finite.
    #[inline]
    #[must_use]
    pub fn direction(self) -> Option<Quantity<Vector<One<K>>, W>>
    where
        T: Sqrt + PartialEq,
    {
        let array = self.value.into_array();
        let squares = T::__inner(&array, &array);
        let (array, length) = match T::__rescue(&squares) {
            None => (array, squares.sqrt()),
            Some(by) => shrunk(array, &by),
        };
        // Infinity or NaN less itself is not zero.
        let zero = length.one() - length.one();
        let usable = length != zero && length.clone() - length.clone() == zero;
        usable.then(|| {
            Quantity::raw(W::from_array(array.map(|component| component / length.clone())))
        })
    }
}

// These follow the methods above, so that those come first in the docs.
pub(crate) mod axes;
pub(crate) mod plain;

#[inline]
fn crossed<W: Components<Array = [T; N]>, T: Number, const N: usize>(left: W, right: W) -> W {
    let a = left.into_array();
    let b = right.into_array();
    let term = |i: usize, j: usize| a[i % 3].clone() * b[j % 3].clone();
    W::from_array(array::from_fn(|i| term(i + 1, i + 2) - term(i + 2, i + 1)))
}

/// The components over `by`, and their length.
#[cold]
fn shrunk<T: Sqrt, const N: usize>(array: [T; N], by: &T) -> ([T; N], T) {
    let array = array.map(|component| component / by.clone());
    let length = T::__inner(&array, &array).sqrt();
    (array, length)
}
