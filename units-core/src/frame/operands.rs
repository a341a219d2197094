//! The products of rotations and poses.
//!
//! Each has one impl of `Mul`, with two bounds. One says what can stand on the right, and the other
//! compares the frames, so that each mistake has a message of its own.

use crate::engine::character::{Tensor, Vector};
use crate::frame::in_frame::InFrame;
use crate::frame::place::Place;
use crate::frame::pose::Pose;
use crate::frame::rotate::Rotate;
use crate::frame::rotation::Rotation;
use crate::number::Number;
use crate::number::components::Components;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::quantity::tensor::transposed;
use core::ops::Mul;

/// Holds for the frame `F` alone.
#[diagnostic::on_unimplemented(
    message = "the left side takes what is in the frame `{F}`, but the right side is in `{Self}`",
    label = "the frames do not meet",
    note = "`Rotation<From, To, _>` and `Pose<From, To, _>` take what is in `From`, and `inverse()` goes the other way"
)]
pub trait SameFrame<F> {}

#[diagnostic::do_not_recommend]
impl<F> SameFrame<F> for F {}

/// What can stand on the right of `*` with a [`Rotation`] of the type `R` that leads to `To`.
#[diagnostic::on_unimplemented(
    message = "a rotation of the type `{R}` cannot turn `{Self}`",
    label = "this needs a vector, a tensor or a rotation that has a frame, and the same size and number type",
    note = "`in_frame(frame)` gives a vector its frame; a place needs a `Pose`"
)]
pub trait Turned<To, R> {
    /// The frame that it is in.
    type Frame;
    /// The same in the frame `To`.
    type Output;
    #[doc(hidden)]
    fn __turned(self, by: R) -> Self::Output;
}

/// What can stand on the right of `*` with a [`Pose`] of the type `R` that leads to `To`.
#[diagnostic::on_unimplemented(
    message = "a pose of the type `{R}` cannot move `{Self}`",
    label = "this needs a `Place` or a `Pose`, of the same size and number type",
    note = "a vector is only turned: `pose.rotation() * vector`; `in_frame(frame)` makes a `Place` of a point"
)]
pub trait Moved<To, R: Rotate> {
    /// The frame that it is in.
    type Frame;
    /// The same in the frame `To`.
    type Output;
    #[doc(hidden)]
    fn __moved(self, by: R, to: R::Vector) -> Self::Output;
}

impl<From, To, R: Rotate, X: Turned<To, R, Frame: SameFrame<From>>> Mul<X>
    for Rotation<From, To, R>
{
    type Output = X::Output;

    #[inline(always)]
    fn mul(self, right: X) -> X::Output {
        right.__turned(self.into_inner())
    }
}

impl<From, To, R: Rotate, X: Moved<To, R, Frame: SameFrame<From>>> Mul<X> for Pose<From, To, R> {
    type Output = X::Output;

    #[inline(always)]
    fn mul(self, right: X) -> X::Output {
        right.__moved(self.rotation.into_inner(), self.place.value.value)
    }
}

#[inline(always)]
fn turned<R: Rotate<Vector: Components<Array = A>>, A>(components: A, by: R) -> A {
    by.rotate(R::Vector::from_array(components)).into_array()
}

#[diagnostic::do_not_recommend]
impl<F, To, R: Rotate, V> Turned<To, R> for InFrame<F, V>
where
    V: Components<Array = <R::Vector as Components>::Array>,
{
    type Frame = F;
    type Output = InFrame<To, V>;

    #[inline(always)]
    fn __turned(self, by: R) -> Self::Output {
        InFrame::raw(V::from_array(turned(self.value.into_array(), by)))
    }
}

#[diagnostic::do_not_recommend]
impl<K, F, To, R: Rotate, V> Turned<To, R> for Quantity<Vector<K>, InFrame<F, V>>
where
    V: Components<Array = <R::Vector as Components>::Array>,
{
    type Frame = F;
    type Output = Quantity<Vector<K>, InFrame<To, V>>;

    #[inline(always)]
    fn __turned(self, by: R) -> Self::Output {
        Quantity::raw(self.value.__turned(by))
    }
}

#[diagnostic::do_not_recommend]
impl<K, F, To, R, M, T: Clone, const N: usize> Turned<To, R> for Quantity<Tensor<K>, InFrame<F, M>>
where
    R: Rotate<Vector: Components<Array = [T; N]>>,
    M: Components<Array = [[T; N]; N]>,
{
    type Frame = F;
    type Output = Quantity<Tensor<K>, InFrame<To, M>>;

    #[inline]
    fn __turned(self, by: R) -> Self::Output {
        // This takes T to R·Tᵀ, so twice it gives R·T·Rᵀ.
        let half = |rows: [[T; N]; N]| transposed(&rows.map(|row| turned(row, by)));
        Quantity::raw(InFrame::raw(M::from_array(half(half(self.value.value.into_array())))))
    }
}

#[diagnostic::do_not_recommend]
impl<From, F, To, R: Rotate> Turned<To, R> for Rotation<From, F, R> {
    type Frame = F;
    type Output = Rotation<From, To, R>;

    #[inline(always)]
    fn __turned(self, by: R) -> Self::Output {
        Rotation::new(by.after(self.into_inner()))
    }
}

#[diagnostic::do_not_recommend]
impl<F, To, R, V, T: Number, const N: usize> Moved<To, R> for Place<F, V>
where
    R: Rotate<Vector: Components<Array = [T; N]>>,
    V: Components<Array = [T; N]>,
{
    type Frame = F;
    type Output = Place<To, V>;

    #[inline(always)]
    fn __moved(self, by: R, to: R::Vector) -> Self::Output {
        let mut coordinates = turned(self.value.value.into_array(), by);
        T::__update_row::<'+', N>(&mut coordinates, &to.into_array());
        Point::raw(InFrame::raw(V::from_array(coordinates)))
    }
}

#[diagnostic::do_not_recommend]
impl<From, F, To, R, T: Number, const N: usize> Moved<To, R> for Pose<From, F, R>
where
    R: Rotate<Vector: Components<Array = [T; N]>>,
{
    type Frame = F;
    type Output = Pose<From, To, R>;

    #[inline]
    fn __moved(self, by: R, to: R::Vector) -> Self::Output {
        Pose { rotation: self.rotation.__turned(by), place: self.place.__moved(by, to) }
    }
}
