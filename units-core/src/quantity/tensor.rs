//! Tensor quantities.

#[cfg(feature = "frames")]
mod frame_check;

use crate::engine::algebra::{Product, Raised, Reciprocal};
use crate::engine::character::{Tensor, Vector};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::exact::fault::Fault;
use crate::number::Number;
use crate::number::components::Components;
use crate::number::float::{Float, Sqrt};
use crate::number::square::{self, elimination::Rows};
use crate::quantity::Quantity;
use crate::quantity::vector::Dot;
use core::array;

pub(crate) fn transposed<T: Clone, const N: usize>(rows: &[[T; N]; N]) -> [[T; N]; N] {
    array::from_fn(|i| array::from_fn(|j| rows[j][i].clone()))
}

/// Each row times the vector.
#[inline]
fn applied<T: Number, const N: usize>(rows: &[[T; N]; N], vector: &[T; N]) -> [T; N] {
    array::from_fn(|i| T::__inner(&rows[i], vector))
}

/// The fault of a product of these values. Unlike two vectors, they need not be of one type, so
/// their frames are compared when the program is built.
#[cfg_attr(not(feature = "frames"), expect(clippy::extra_unused_type_parameters))]
const fn mixed_frames<Left: Components, Right: Components>() -> Fault {
    #[cfg(feature = "frames")]
    return frame_check::mixed(Left::__FRAME, Right::__FRAME);
    #[cfg(not(feature = "frames"))]
    Fault::NONE
}

macro_rules! products {
    ($($left:ident<$l:ty>, $right:ident<$r:ty> => $out:ident<$o:ty> $(where $w:ident)?, |$a:ident, $b:ident| $body:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<A: Kind, B: Kind, M, $($w,)? T: Number, const N: usize> Dot<$left<A>, $l> for Quantity<$right<B>, $r>
        where
            M: Components<Array = [[T; N]; N]>,
            $($w: Components<Array = [T; N]>,)?
        {
            type Output = Quantity<$out<Product<A, B>>, $o>;
            const FAULT: Fault = Check::<A, B, Product<A, B>>::FAULT.or(mixed_frames::<$l, $r>());

            #[inline]
            fn apply(self, left: $l) -> Self::Output {
                let $a = left.into_array();
                let $b = self.value.into_array();
                Quantity::raw(<$o>::from_array($body))
            }
        }
    )*};
}

products! {
    Tensor<M>, Vector<W> => Vector<W> where W, |a, b| applied(&a, &b);
    Vector<W>, Tensor<M> => Vector<W> where W, |a, b| applied(&transposed(&b), &a);
    Tensor<M>, Tensor<M> => Tensor<M>, |a, b| a.map(|row| applied(&transposed(&b), &row));
}

#[diagnostic::do_not_recommend]
impl<K: Kind, M, W, T: Number, const N: usize> Dot<Tensor<K>, M> for W
where
    M: Components<Array = [[T; N]; N]>,
    W: Components<Array = [T; N]>,
{
    type Output = Quantity<Vector<K>, W>;
    const FAULT: Fault = mixed_frames::<M, W>();

    #[inline]
    fn apply(self, left: M) -> Self::Output {
        Quantity::raw(W::from_array(applied(&left.into_array(), &self.into_array())))
    }
}

/// A row of a tensor that has a determinant: an array of up to six components.
#[diagnostic::on_unimplemented(
    message = "a tensor with rows of `{Self}` has no `determinant`",
    label = "more than six rows"
)]
pub trait HasDeterminant {
    /// `K` to the power of the length.
    type Power<K: Kind>: Kind;
}

macro_rules! determinants {
    ($($length:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T> HasDeterminant for [T; $length] {
            type Power<K: Kind> = Raised<K, $length>;
        }
    )*};
}

determinants!(1 2 3 4 5 6);

/// Tensors.
///
/// ```
/// use units_si::{prelude::*, tensor, vector};
///
/// let stress: tensor::Stress<_> = Pa!([[2.0, 1.0], [1.0, 4.0]]);
/// let force: vector::Force<_> = stress.dot(q!([3.0, 0.0] m^2));
/// assert_eq!((force, stress.trace()), (N!([6.0, 3.0]), Pa!(6.0)));
/// ```
impl<K: Kind, M, T: Number, const N: usize> Quantity<Tensor<K>, M>
where
    M: Components<Array = [[T; N]; N]>,
{
    /// The tensor that has these rows.
    #[inline]
    pub fn from_components(rows: [[Quantity<K, T>; N]; N]) -> Self {
        Self::raw(M::from_array(rows.map(|row| row.map(|component| component.value))))
    }

    /// The rows, as scalar quantities.
    #[inline]
    pub fn components(self) -> [[Quantity<K, T>; N]; N] {
        self.value.into_array().map(|row| row.map(Quantity::raw))
    }

    /// The matrix product with a vector, a plain vector or a tensor.
    #[inline]
    pub fn dot<R: Dot<Tensor<K>, M>>(self, other: R) -> R::Output {
        let () = R::OK;
        other.apply(self.value)
    }

    /// The tensor whose rows are the columns of this one.
    #[inline]
    pub fn transpose(self) -> Self {
        Self::raw(M::from_array(transposed(&self.value.into_array())))
    }

    /// The sum of the diagonal.
    #[inline]
    pub fn trace(self) -> Quantity<K, T> {
        const { assert!(N > 0, "a tensor needs at least one component") };
        let rows = self.value.into_array();
        Quantity::raw(
            (1..N).fold(rows[0][0].clone(), |sum, index| sum + rows[index][index].clone()),
        )
    }

    /// The tensor that undoes this one, or `None` if it is singular to the float's precision, or
    /// if it or its inverse is not finite.
    ///
    /// ```
    /// use units_si::{prelude::*, tensor};
    ///
    /// let inertia: tensor::MomentOfInertia<_> = q!([[2.0, 0.0], [0.0, 4.0]] kg*m^2);
    /// let spin = inertia.inverse().unwrap().dot(q!([6.0, 6.0] kg*m^2/s));
    /// assert_eq!(spin, Hz!([3.0, 1.5]));
    /// assert_eq!(inertia.determinant(), q!(8.0 kg^2*m^4));
    /// ```
    #[inline]
    #[must_use]
    pub fn inverse(self) -> Option<Quantity<Tensor<Reciprocal<K>>, M>>
    where
        T: Float,
    {
        let mut rows = self.value.into_array();
        square::invert::<Rows<N>, T, _>(&mut rows)?;
        Some(Quantity::raw(M::from_array(rows)))
    }

    /// The determinant, whose kind is `K` to the power of the number of rows. It is NaN if a
    /// component is not finite.
    #[inline]
    pub fn determinant(self) -> Quantity<<[T; N] as HasDeterminant>::Power<K>, T>
    where
        T: Float,
        [T; N]: HasDeterminant,
    {
        let () = Check::<K, K, <[T; N] as HasDeterminant>::Power<K>>::OK;
        Quantity::raw(square::determinant(self.value.into_array()))
    }

    /// The root of the sum of the squares of all components: the Frobenius norm.
    #[inline]
    pub fn magnitude(self) -> Quantity<K, T>
    where
        T: Sqrt,
    {
        let length = |row: [T; N]| Quantity::<Vector<K>, [T; N]>::raw(row).magnitude().value;
        Quantity::raw(length(self.value.into_array().map(length)))
    }
}
