//! Tensor quantities.

use crate::engine::algebra::Product;
use crate::engine::character::{Tensor, Vector};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::exact::fault::Fault;
use crate::number::Number;
use crate::number::components::Components;
use crate::number::float::Sqrt;
use crate::quantity::Quantity;
use crate::quantity::vector::Dot;
use core::array;

fn transposed<T: Clone, const N: usize>(rows: &[[T; N]; N]) -> [[T; N]; N] {
    array::from_fn(|i| array::from_fn(|j| rows[j][i].clone()))
}

/// Each row times the vector.
#[inline]
fn applied<T: Number, const N: usize>(rows: &[[T; N]; N], vector: &[T; N]) -> [T; N] {
    array::from_fn(|i| T::__inner(&rows[i], vector))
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
            const FAULT: Fault = Check::<A, B, Product<A, B>>::FAULT;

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

    #[inline]
    fn apply(self, left: M) -> Self::Output {
        Quantity::raw(W::from_array(applied(&left.into_array(), &self.into_array())))
    }
}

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
