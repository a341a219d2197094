//! The types that a vector or a tensor can hold.

use crate::number::ConstZero;

/// Admits a type as the value of vector or tensor quantities, by saying which array it is.
///
/// ```
/// use units_si::{Components, prelude::*, vector};
///
/// #[derive(Clone, Copy)]
/// struct Xy { x: f32, y: f32 }
///
/// impl Components for Xy {
///     type Array = [f32; 2];
///
///     fn into_array(self) -> [f32; 2] {
///         [self.x, self.y]
///     }
///
///     fn from_array([x, y]: [f32; 2]) -> Self {
///         Self { x, y }
///     }
/// }
///
/// let push: vector::Force<Xy> = N!(Xy { x: 3.0, y: 4.0 });
/// assert_eq!(push.magnitude(), N!(5.0));
/// ```
pub trait Components: Clone {
    /// `[T; N]` for a vector, and `[[T; N]; N]`, row by row, for a tensor.
    /// `T` is a [`Number`](crate::Number).
    type Array;

    /// The frame that the components are in.
    #[doc(hidden)]
    #[cfg(feature = "frames")]
    const __FRAME: Option<FrameName> = None;

    /// The components.
    fn into_array(self) -> Self::Array;

    /// The value that has these components.
    fn from_array(array: Self::Array) -> Self;

    /// Lends an array its own components, which saves a debug build the copies.
    #[doc(hidden)]
    #[inline(always)]
    fn __as_array(&mut self) -> Option<&mut Self::Array> {
        None
    }
}

/// Tells frames apart in a const, where types cannot be compared.
#[cfg(feature = "frames")]
#[derive(Clone, Copy)]
pub struct FrameName {
    pub(crate) module: &'static str,
    pub(crate) name: &'static str,
}

impl<T: Clone, const N: usize> Components for [T; N] {
    type Array = Self;

    #[inline(always)]
    fn into_array(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_array(array: Self) -> Self {
        array
    }

    #[inline(always)]
    fn __as_array(&mut self) -> Option<&mut Self> {
        Some(self)
    }
}

/// A plain number as the value of a vector, for motion along one axis.
///
/// ```
/// use units_si::{OneAxis, prelude::*, vector};
///
/// let down: vector::Velocity<OneAxis<f64>> = m!(OneAxis(-3.0)) / s!(1.0);
/// assert_eq!(down.magnitude(), q!(3.0 m/s));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct OneAxis<T>(pub T);

impl<T: Clone> Components for OneAxis<T> {
    type Array = [T; 1];

    #[inline(always)]
    fn into_array(self) -> [T; 1] {
        [self.0]
    }

    #[inline(always)]
    fn from_array([value]: [T; 1]) -> Self {
        Self(value)
    }
}

impl<T: ConstZero> ConstZero for OneAxis<T> {
    const ZERO: Self = Self(T::ZERO);
}
