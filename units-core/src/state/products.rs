//! What a matrix and a rate can be multiplied by.
//!
//! Each has one impl of `Mul`, and leaves the choice of the right side to a trait of ours, which can
//! say in its own words why there is none.

use crate::engine::check::Is;
use crate::engine::kind::Kind;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::state::change::Change;
use crate::state::matrix::Matrix;
use crate::state::space::{Record, Space, State, StateRate, array_of};
use core::ops::Mul;

/// What can stand on the right of `*` with a `Matrix<R, C>`.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `Matrix<{R}, {C}>` by `{Self}`",
    label = "the right side needs rows of `{C}`",
    note = "where one side has a `Dual` and the other has none, a `transpose()` may be missing",
    note = "a matrix takes a state, a `Change`, a matrix or a number, all with its float; a time goes in through `over(step)`"
)]
pub trait MatrixFactor<R: Space, C: Space> {
    /// The product.
    type Output;
    #[doc(hidden)]
    fn __after(self, left: Matrix<R, C>) -> Self::Output;
}

impl<R: Space, C: Space, X: MatrixFactor<R, C>> Mul<X> for Matrix<R, C> {
    type Output = X::Output;

    #[inline(always)]
    fn mul(self, right: X) -> X::Output {
        right.__after(self)
    }
}

#[diagnostic::do_not_recommend]
impl<R: Space, C: Space<Number = R::Number>, J: Space> MatrixFactor<R, C> for Matrix<C, J> {
    type Output = Matrix<R, J>;

    // Whole rows are scaled and added, since those loops run along memory and so use SIMD.
    #[inline]
    fn __after(self, left: Matrix<R, C>) -> Matrix<R, J> {
        Matrix::from_stored(array_of::<R, _>(|row| {
            let mut sums = array_of::<J, _>(|column| left.at(row, 0) * self.at(0, column));
            for inner in 1..C::LEN {
                for (column, sum) in sums.as_mut().iter_mut().enumerate() {
                    *sum = *sum + left.at(row, inner) * self.at(inner, column);
                }
            }
            sums
        }))
    }
}

#[diagnostic::do_not_recommend]
impl<R: Space, C: Space<Number = R::Number>> MatrixFactor<R, C> for Change<C> {
    type Output = Change<R>;

    #[inline]
    fn __after(self, left: Matrix<R, C>) -> Change<R> {
        Change::from_fn(|row| (0..C::LEN).map(|inner| left.at(row, inner) * self.at(inner)).sum())
    }
}

#[diagnostic::do_not_recommend]
impl<R: Record, C: Record<Number = R::Number>> MatrixFactor<R, C> for C {
    type Output = R;

    #[inline]
    fn __after(self, left: Matrix<R, C>) -> R {
        R::from_origin(self.above_origin().__after(left))
    }
}

// A blanket impl for floats would overlap the one for records.
macro_rules! floats {
    ($($float:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Space<Number = $float>, C: Space> MatrixFactor<R, C> for $float {
            type Output = Matrix<R, C>;

            #[inline]
            fn __after(self, left: Matrix<R, C>) -> Matrix<R, C> {
                left.mul_scalar(self)
            }
        }
    )*};
}

floats!(f32 f64);

/// What can multiply the rate `R`: a number, or the time of its state.
#[diagnostic::on_unimplemented(
    message = "cannot multiply the rate of a state by `{Self}`",
    label = "this needs a time or a number, with the state's float"
)]
pub trait RateFactor<R> {
    /// The product.
    type Output;
    #[doc(hidden)]
    fn __times(self, rate: R) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<R: StateRate<Number = T>, T: Float> RateFactor<R> for T {
    type Output = R;

    #[inline(always)]
    fn __times(self, rate: R) -> R {
        R::from_origin(rate.above_origin() * self)
    }
}

#[diagnostic::do_not_recommend]
impl<R: StateRate<Number = T>, K: Kind, T: Float> RateFactor<R> for Quantity<K, T>
where
    Self: Is<<R::State as State>::Time>,
{
    type Output = Change<R::State>;

    #[inline(always)]
    fn __times(self, rate: R) -> Change<R::State> {
        let rate = rate.above_origin();
        Change::from_fn(|index| rate.at(index) * self.value)
    }
}
