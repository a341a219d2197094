//! Points: readings on a scale and places in space, which can be subtracted but not added.

#[cfg(any(feature = "std", feature = "libm"))]
mod math;
pub(crate) mod mean;
pub(crate) mod ops;
pub(crate) mod place;
mod primitive;

use crate::engine::origin::{Anchor, Origin};
use crate::engine::value::Value;
use crate::number::Number;
use crate::number::conversion::Stays;
use crate::number::float::Float;
use crate::quantity::{Quantity, comparisons};
use crate::unit::argument::UnitForPoint;
use crate::unit::conversion::{FromStored, Readings, ToStored};
use crate::unit::gauge_check::GaugeCheck;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// A reading on a scale, such as a thermometer's or an altitude, or a place in space.
///
/// It holds its distance from the origin `O` in the stored unit, and prints that. For a place,
/// whose origin comes from an `origin vector` row, that is a vector.
///
/// ```
/// use units_si::{prelude::*, units::degF};
///
/// let morning: TemperaturePoint = degC!(5.0);
/// let rise: Temperature = degC!(20.0) - morning;
/// assert_eq!((morning + rise).display(degF).to_string(), "68 °F");
/// assert_eq!(morning.to_string(), "278.15 K");
/// ```
#[repr(transparent)]
#[must_use]
pub struct Point<O, V = f64> {
    pub(crate) value: V,
    origin: PhantomData<fn() -> O>,
}

impl<O, V> Point<O, V> {
    #[inline(always)]
    pub(crate) const fn raw(value: V) -> Self {
        Self { value, origin: PhantomData }
    }
}

impl<O: Anchor, V: Value<O::Difference>> Point<O, V> {
    /// The point with this reading. In a unit with no offset, that is its distance from the origin.
    ///
    /// # Panics
    /// If `V` is an integer and the result overflows, in every build.
    #[inline]
    #[track_caller]
    pub fn new<U: UnitForPoint<O>>(reading: V, unit: U) -> Self {
        let () = Stays::<V::Component, ToStored<U::__Checked>>::WHOLE;
        let () = Stays::<V::Component, Readings<U::__Checked>>::WHOLE;
        let () = GaugeCheck::<U::__Checked, O>::READS;
        Self { value: unit.__store_reading::<O::Difference, V>(reading), origin: PhantomData }
    }

    /// The reading in `unit`.
    ///
    /// # Panics
    /// If `V` is an integer and the result overflows, in every build.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn value_in<U: UnitForPoint<O>>(self, unit: U) -> V {
        let () = Stays::<V::Component, FromStored<U::__Checked>>::WHOLE;
        let () = Stays::<V::Component, Readings<U::__Checked>>::WHOLE;
        let () = GaugeCheck::<U::__Checked, O>::READS;
        unit.__load_reading::<O::Difference, V>(self.value)
    }

    /// The point that is `value` stored units from the origin.
    #[inline(always)]
    pub const fn from_stored(value: V) -> Self {
        Self::raw(value)
    }

    /// The distance from the origin, in the stored unit.
    #[inline(always)]
    #[must_use]
    pub const fn stored(self) -> V
    where
        V: Copy,
    {
        self.value
    }

    /// The distance from the origin in the stored unit, for a type that is not `Copy`.
    #[inline(always)]
    #[must_use]
    pub fn into_stored(self) -> V {
        self.value
    }

    /// Borrows the distance from the origin, in the stored unit.
    #[inline(always)]
    #[must_use]
    pub const fn as_stored(&self) -> &V {
        &self.value
    }

    /// Borrows the distance from the origin in the stored unit, to change it.
    #[inline(always)]
    #[must_use]
    pub const fn as_stored_mut(&mut self) -> &mut V {
        &mut self.value
    }

    /// `self - origin`, without naming the origin.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(degC!(0.0).above_origin(), K!(273.15));
    /// ```
    #[inline(always)]
    pub fn above_origin(self) -> Quantity<O::Difference, V> {
        Quantity::raw(self.value)
    }

    /// The point that lies the fraction `t` of the way to `other`: `self` at 0, and `other` at 1.
    #[inline]
    pub fn lerp(self, other: Self, t: V::Component) -> Self {
        Self::raw(self.above_origin().lerp(other.above_origin(), t).value)
    }

    /// Whether the two differ only by rounding: [`Quantity::is_close`]
    /// of their distances from the origin.
    #[inline]
    #[must_use]
    pub fn is_close(self, other: Self) -> bool
    where
        V::Component: Float,
    {
        self.above_origin().is_close(other.above_origin())
    }
}

impl<O: Origin, V: Number> Point<O, V> {
    /// The same point in a number type that holds every `V`.
    #[inline]
    pub fn into_number<W: Number + From<V>>(self) -> Point<O, W> {
        Point::raw(self.value.into())
    }
}

impl<O, V: Clone> Clone for Point<O, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::raw(self.value.clone())
    }
}

impl<O, V: Copy> Copy for Point<O, V> {}

/// The origin: for a temperature, absolute zero and not 0 °C.
impl<O: Anchor, V: Default> Default for Point<O, V> {
    #[inline]
    fn default() -> Self {
        Self::raw(V::default())
    }
}

impl<O, V: PartialEq> PartialEq for Point<O, V> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<O, V: Eq> Eq for Point<O, V> {}

impl<O, V: PartialOrd> PartialOrd for Point<O, V> {
    comparisons!(Self, |a, b| &a.value, &b.value);
}

impl<O, V: Ord> Ord for Point<O, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<O, V: Hash> Hash for Point<O, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
