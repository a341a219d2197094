//! A vector type that carries a frame, and how a quantity enters and leaves one.

use crate::engine::character::Vector;
use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::number::components::{Components, FrameName};
use crate::number::{ConstZero, Number};
use crate::quantity::Quantity;
use crate::quantity::vector::plain::direction;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Neg;

/// The vector or the matrix `V`, with its components along the axes of the frame `F`.
///
/// It is the value of a framed quantity, such as `vector::Force<InFrame<Body, Vec3>>`, and has the
/// layout of `V`. By itself it is a direction, as a plain vector is.
///
/// ```
/// use units_si::{frame::InFrame, prelude::*};
///
/// units_si::quantity! {
///     pub system Scene: units_si::Si;
///     origin vector Body: Length;
/// }
///
/// const AHEAD: InFrame<Body, [f64; 2]> = InFrame::new([1.0, 0.0], Body);
///
/// fn main() {
///     let thrust = AHEAD * N!(5.0);
///     assert_eq!(thrust, N!([5.0, 0.0]).in_frame(Body));
///     assert_eq!(thrust.dot(-AHEAD), N!(-5.0));
/// }
/// ```
#[repr(transparent)]
#[must_use]
pub struct InFrame<F, V> {
    pub(super) value: V,
    frame: PhantomData<fn() -> F>,
}

impl<O: Origin, V> InFrame<Vector<O>, V> {
    /// Takes `value` to be in `frame`.
    #[inline(always)]
    pub const fn new(value: V, frame: Vector<O>) -> Self {
        let _ = frame;
        Self::raw(value)
    }
}

impl<F, V> InFrame<F, V> {
    #[inline(always)]
    pub(super) const fn raw(value: V) -> Self {
        Self { value, frame: PhantomData }
    }

    /// Applies `map` to the vector inside, and keeps the frame.
    #[inline(always)]
    pub fn map<W>(self, map: impl FnOnce(V) -> W) -> InFrame<F, W> {
        InFrame::raw(map(self.value))
    }

    /// The vector inside. Naming the frame checks that it is the one that you expect.
    #[inline(always)]
    #[must_use]
    pub fn without_frame(self, frame: F) -> V {
        let _ = frame;
        self.value
    }
}

impl<O: Origin, V: Components> Components for InFrame<Vector<O>, V> {
    type Array = V::Array;
    const __FRAME: Option<FrameName> = Some(FrameName { module: O::MODULE, name: O::NAME });

    #[inline(always)]
    fn into_array(self) -> V::Array {
        self.value.into_array()
    }

    #[inline(always)]
    fn from_array(array: V::Array) -> Self {
        Self::raw(V::from_array(array))
    }

    #[inline(always)]
    fn __as_array(&mut self) -> Option<&mut V::Array> {
        self.value.__as_array()
    }
}

direction!(
    [O: Origin, V: Components<Array = [T; N]>, T: Number, const N: usize] InFrame<Vector<O>, V>,
    T
);

/// The opposite direction.
impl<F, V, T: Neg<Output = T>, const N: usize> Neg for InFrame<F, V>
where
    V: Components<Array = [T; N]>,
{
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.map(|vector| V::from_array(vector.into_array().map(T::neg)))
    }
}

/// Frames, which need the `frames` feature.
impl<K, V> Quantity<K, V> {
    /// Takes the components of a vector or a tensor to be along the axes of `frame`.
    #[inline(always)]
    pub fn in_frame<O: Origin>(self, frame: Vector<O>) -> Quantity<K, InFrame<Vector<O>, V>>
    where
        V: Components,
    {
        Quantity::raw(InFrame::new(self.value, frame))
    }
}

/// Frames, which need the `frames` feature.
impl<K, F, V> Quantity<K, InFrame<F, V>> {
    /// The same components with no frame. Naming the frame checks that it is the one that you expect.
    #[inline(always)]
    pub fn without_frame(self, frame: F) -> Quantity<K, V> {
        Quantity::raw(self.value.without_frame(frame))
    }
}

impl<F, V: ConstZero> ConstZero for InFrame<F, V> {
    const ZERO: Self = Self::raw(V::ZERO);
}

impl<F, V: Default> Default for InFrame<F, V> {
    #[inline]
    fn default() -> Self {
        Self::raw(V::default())
    }
}

impl<F, V: Clone> Clone for InFrame<F, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::raw(self.value.clone())
    }
}

impl<F, V: Copy> Copy for InFrame<F, V> {}

impl<F, V: PartialEq> PartialEq for InFrame<F, V> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<F, V: Eq> Eq for InFrame<F, V> {}

impl<F, V: Hash> Hash for InFrame<F, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl<F, V: fmt::Debug> fmt::Debug for InFrame<F, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<F, V: fmt::Display> fmt::Display for InFrame<F, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
