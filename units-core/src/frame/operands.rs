//! The products of rotations and poses.
//!
//! Each has one impl of `Mul`, and leaves the choice of the right side to a trait of ours, whose
//! message names the frames.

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

/// What can stand on the right of `*` with a `Rotation<From, To, R>`.
#[diagnostic::on_unimplemented(
    message = "a rotation from `{From}` cannot turn `{Self}`",
    label = "this needs a vector, a tensor or a rotation that is in the frame `{From}`",
    note = "`inverse()` goes the other way, `in_frame(frame)` gives a vector its frame, and a place needs a `Pose`",
    note = "both sides need the same size and number type"
)]
pub trait Turned<From, To, R> {
    /// The same in the frame `To`.
    type Output;
    #[doc(hidden)]
    fn __turned(self, by: R) -> Self::Output;
}

/// What can stand on the right of `*` with a `Pose<From, To, R>`.
#[diagnostic::on_unimplemented(
    message = "a pose from `{From}` cannot move `{Self}`",
    label = "this needs a `Place` in the frame `{From}`, or a `Pose` that leads there",
    note = "`inverse()` goes the other way, and a vector is only turned: `pose.rotation() * vector`",
    note = "both sides need the same size and number type"
)]
pub trait Moved<From, To, R: Rotate> {
    /// The same in the frame `To`.
    type Output;
    #[doc(hidden)]
    fn __moved(self, by: R, to: R::Vector) -> Self::Output;
}

impl<From, To, R: Rotate, X: Turned<From, To, R>> Mul<X> for Rotation<From, To, R> {
    type Output = X::Output;

    #[inline(always)]
    fn mul(self, right: X) -> X::Output {
        right.__turned(self.into_inner())
    }
}

impl<From, To, R: Rotate, X: Moved<From, To, R>> Mul<X> for Pose<From, To, R> {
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
impl<From, To, R: Rotate, V> Turned<From, To, R> for InFrame<From, V>
where
    V: Components<Array = <R::Vector as Components>::Array>,
{
    type Output = InFrame<To, V>;

    #[inline(always)]
    fn __turned(self, by: R) -> Self::Output {
        InFrame::raw(V::from_array(turned(self.value.into_array(), by)))
    }
}

#[diagnostic::do_not_recommend]
impl<K, From, To, R: Rotate, V> Turned<From, To, R> for Quantity<Vector<K>, InFrame<From, V>>
where
    V: Components<Array = <R::Vector as Components>::Array>,
{
    type Output = Quantity<Vector<K>, InFrame<To, V>>;

    #[inline(always)]
    fn __turned(self, by: R) -> Self::Output {
        Quantity::raw(self.value.__turned(by))
    }
}

#[diagnostic::do_not_recommend]
impl<K, From, To, R, M, T: Clone, const N: usize> Turned<From, To, R>
    for Quantity<Tensor<K>, InFrame<From, M>>
where
    R: Rotate<Vector: Components<Array = [T; N]>>,
    M: Components<Array = [[T; N]; N]>,
{
    type Output = Quantity<Tensor<K>, InFrame<To, M>>;

    #[inline]
    fn __turned(self, by: R) -> Self::Output {
        // This takes T to R·Tᵀ, so twice it gives R·T·Rᵀ.
        let half = |rows: [[T; N]; N]| transposed(&rows.map(|row| turned(row, by)));
        Quantity::raw(InFrame::raw(M::from_array(half(half(self.value.value.into_array())))))
    }
}

#[diagnostic::do_not_recommend]
impl<Other, From, To, R: Rotate> Turned<From, To, R> for Rotation<Other, From, R> {
    type Output = Rotation<Other, To, R>;

    #[inline(always)]
    fn __turned(self, by: R) -> Self::Output {
        Rotation::new(by.after(self.into_inner()))
    }
}

#[diagnostic::do_not_recommend]
impl<From, To, R, V, T: Number, const N: usize> Moved<From, To, R> for Place<From, V>
where
    R: Rotate<Vector: Components<Array = [T; N]>>,
    V: Components<Array = [T; N]>,
{
    type Output = Place<To, V>;

    #[inline(always)]
    fn __moved(self, by: R, to: R::Vector) -> Self::Output {
        let mut coordinates = turned(self.value.value.into_array(), by);
        T::__update_row::<'+', N>(&mut coordinates, &to.into_array());
        Point::raw(InFrame::raw(V::from_array(coordinates)))
    }
}

#[diagnostic::do_not_recommend]
impl<Other, From, To, R, T: Number, const N: usize> Moved<From, To, R> for Pose<Other, From, R>
where
    R: Rotate<Vector: Components<Array = [T; N]>>,
{
    type Output = Pose<Other, To, R>;

    #[inline]
    fn __moved(self, by: R, to: R::Vector) -> Self::Output {
        Pose { rotation: self.rotation.__turned(by), place: self.place.__moved(by, to) }
    }
}
