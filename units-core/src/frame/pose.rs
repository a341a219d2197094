//! Where one frame stands in another.

use crate::engine::character::Vector;
use crate::engine::origin::Origin;
use crate::frame::place::Place;
use crate::frame::rotate::Rotate;
use crate::frame::rotation::Rotation;
use crate::number::Number;
use crate::number::components::Components;
use crate::point::Point;
use core::fmt;
use core::ops::Neg;

/// Where the frame `From` stands in the frame `To`, and how it is turned. It takes places from
/// `From` to `To`.
///
/// | `pose * x`, where `x` is | gives |
/// |---|---|
/// | a [`Place`] in `From` | the same place in `To` |
/// | a `Pose<Other, From, R>` | a `Pose<Other, To, R>` |
///
/// A vector has no place to be moved from, so it takes the [`rotation`](Self::rotation) alone.
#[must_use]
pub struct Pose<From, To, R: Rotate> {
    pub(super) rotation: Rotation<From, To, R>,
    pub(super) place: Place<To, R::Vector>,
}

impl<From: Origin, To: Origin<Kind = From::Kind>, R: Rotate> Pose<Vector<From>, Vector<To>, R> {
    /// The pose with this rotation, where the origin of `From` is at `place`.
    #[inline(always)]
    pub const fn new(
        rotation: Rotation<Vector<From>, Vector<To>, R>,
        place: Place<Vector<To>, R::Vector>,
    ) -> Self {
        Self { rotation, place }
    }
}

impl<From, To, R: Rotate> Pose<From, To, R> {
    /// What takes vectors from `From` to `To`.
    #[inline(always)]
    pub const fn rotation(self) -> Rotation<From, To, R> {
        self.rotation
    }

    /// Where the origin of `From` is.
    #[inline(always)]
    pub const fn place(self) -> Place<To, R::Vector> {
        self.place
    }

    /// The way back.
    #[inline]
    pub fn inverse<T: Number + Neg<Output = T>, const N: usize>(self) -> Pose<To, From, R>
    where
        R::Vector: Components<Array = [T; N]>,
    {
        let rotation = self.rotation.inverse();
        Pose { rotation, place: Point::raw(rotation * -self.place.value) }
    }
}

impl<From, To, R: Rotate> Clone for Pose<From, To, R> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<From, To, R: Rotate> Copy for Pose<From, To, R> {}

impl<From, To, R: Rotate<Vector: PartialEq> + PartialEq> PartialEq for Pose<From, To, R> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.rotation == other.rotation && self.place == other.place
    }
}

impl<From, To, R: Rotate + fmt::Debug> fmt::Debug for Pose<From, To, R>
where
    Place<To, R::Vector>: fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pose")
            .field("rotation", &self.rotation)
            .field("place", &self.place)
            .finish()
    }
}
