//! The rotation from one frame to another.

use crate::engine::character::Vector;
use crate::frame::rotate::{ConstIdentity, Rotate, RotateInPlane, RotateInSpace};
use crate::number::ConstZero;
use crate::number::Number;
use crate::number::components::Components;
use crate::number::float::Sqrt;
use crate::quantity::Quantity;
use crate::quantity::bounds::Angular;
use core::fmt;
use core::marker::PhantomData;

/// Takes what is in the frame `From` to the frame `To`. `R` is a rotation of glam or nalgebra.
///
/// A body's attitude is a `Rotation<Body, World, _>`: applied to the world's axes, `R` gives the
/// body's. Note that a `state::Matrix<To, From>` has the opposite order, rows first.
///
/// | `rotation * x`, where `x` is | gives |
/// |---|---|
/// | a vector quantity or a direction in `From` | the same in `To` |
/// | a tensor in `From` | R·T·Rᵀ, in `To` |
/// | a `Rotation<Other, From, R>` | a `Rotation<Other, To, R>` |
///
/// It holds at one instant. A velocity is turned, and the motion of its frame is not added.
#[repr(transparent)]
#[must_use]
pub struct Rotation<From, To, R> {
    inner: R,
    frames: PhantomData<fn() -> (From, To)>,
}

impl<From, To, R: Rotate> Rotation<From, To, R> {
    /// Takes `inner` to lead from `From` to `To`. A quaternion must have length 1 and a matrix must
    /// be a rotation, which is not checked.
    #[inline(always)]
    pub const fn new(inner: R) -> Self {
        Self { inner, frames: PhantomData }
    }

    /// The rotation inside, with no frames.
    #[inline(always)]
    #[must_use]
    pub const fn into_inner(self) -> R {
        self.inner
    }

    /// The way back.
    #[inline]
    pub fn inverse(self) -> Rotation<To, From, R> {
        Rotation::new(self.inner.reversed())
    }

    /// In the plane, where the axes of `From` are those of `To` turned by `angle`, from x towards y.
    #[inline]
    pub fn from_angle<K: Angular>(angle: Quantity<K, R::Number>) -> Self
    where
        R: RotateInPlane,
    {
        Self::new(R::from_radians(angle.without_angle().value))
    }

    /// In space, where the axes of `From` are those of `To` turned by `angle` about `axis`, by the
    /// right-hand rule. The axis may have any length, and gives `None` if it is zero or not finite.
    #[inline]
    #[must_use]
    pub fn from_axis_angle<K: Angular>(
        axis: R::Vector,
        angle: Quantity<K, R::Number>,
    ) -> Option<Self>
    where
        R: RotateInSpace<Number: Sqrt + PartialEq>,
    {
        // The kind plays no part in a direction.
        let axis = Quantity::<Vector<K>, _>::raw(axis).direction()?;
        Some(Self::new(R::from_axis_radians(axis.value, angle.without_angle().value)))
    }
}

macro_rules! about_axes {
    ($($method:ident $axis:literal $index:literal,)*) => {
        impl<From, To, R: Rotate> Rotation<From, To, R> {$(
            #[doc = concat!("As [`from_axis_angle`](Self::from_axis_angle), about the ", $axis, " axis.")]
            #[inline]
            pub fn $method<K: Angular>(angle: Quantity<K, R::Number>) -> Self
            where
                R: RotateInSpace<Number: ConstZero>,
            {
                let radians = angle.without_angle().value;
                let mut axis = <[R::Number; 3]>::ZERO;
                axis[$index] = radians.one();
                Self::new(R::from_axis_radians(Components::from_array(axis), radians))
            }
        )*}
    };
}

about_axes! {
    about_x "x" 0,
    about_y "y" 1,
    about_z "z" 2,
}

impl<From, To, R: ConstIdentity> Rotation<From, To, R> {
    /// For two frames whose axes are parallel.
    pub const IDENTITY: Self = Self::new(R::IDENTITY);
}

impl<From, To, R: Copy> Clone for Rotation<From, To, R> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<From, To, R: Copy> Copy for Rotation<From, To, R> {}

impl<From, To, R: PartialEq> PartialEq for Rotation<From, To, R> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.inner == other.inner
    }
}

impl<From, To, R: fmt::Debug> fmt::Debug for Rotation<From, To, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rotation").field(&self.inner).finish()
    }
}
