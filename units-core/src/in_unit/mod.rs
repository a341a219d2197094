//! A number that stays in the unit that its type names.

mod compare;
#[cfg(any(feature = "std", feature = "libm"))]
mod math;
mod ops;
mod primitive;
pub(crate) mod product;
mod with_quantity;

use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::exact::error::ConversionError;
use crate::exact::fault::Fault;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::digits::ToDigits;
use crate::number::float::{Float, floats_apart};
use crate::number::primitive::Integer;
use crate::number::recode::{recode, recode_written, to_f64};
use crate::number::rescale::Route;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::conversion::{Between, Loading, Readings, Storing};
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::{ConvertsTo, Measures, Reads};
use crate::unit::{LinearUnit, Unit};
use core::marker::PhantomData;

/// A number of the unit `U`: millivolts in an `i32`, or parsecs in an `f32`.
///
/// A [`Quantity`] holds its number in the stored unit, where an integer could not count millivolts.
/// This type converts only when it is asked to, and never rounds unasked. `U` may be a scale with
/// an offset, and then the number is a reading. `V` is a primitive or another [`ToDigits`], such as
/// a fixed-point number, which a conversion rounds to the nearest as it does a float.
///
/// ```
/// use units_si::units::{V, mA, mV, uW};
/// use units_si::{InUnit, Rounding};
///
/// let reading = InUnit::<mV, i32>::new(3300);
/// let power = reading * InUnit::<mA, i32>::new(20);
/// assert_eq!(power.rescale::<uW>().value(), 66_000);
/// assert_eq!(reading.try_rescale::<V, u8>(Rounding::Nearest)?.to_string(), "3 V");
/// # Ok::<(), units_si::ConversionError>(())
/// ```
#[repr(transparent)]
#[must_use]
pub struct InUnit<U, V = f64> {
    pub(crate) value: V,
    unit: PhantomData<fn() -> U>,
}

impl<U, V> InUnit<U, V> {
    #[inline(always)]
    pub(crate) const fn raw(value: V) -> Self {
        Self { value, unit: PhantomData }
    }
}

impl<U: Unit, V: ToDigits> InUnit<U, V> {
    /// `value` of the unit `U`.
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        Self::raw(value)
    }

    /// The number of `U`.
    #[inline(always)]
    #[must_use]
    pub const fn value(self) -> V {
        self.value
    }

    /// The number in `unit`: the [`value`](Self::value) after a [`rescale`](Self::rescale).
    ///
    /// # Panics
    /// If an integer result overflows, in every build.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn value_in<T: Unit>(self, unit: T) -> V
    where
        U: ConvertsTo<T>,
    {
        let () = GaugeCheck::<U, T>::CONVERTS;
        let () = Rescales::<U, T, V>::WHOLE;
        let _ = unit;
        self.rescale::<T>().value
    }

    /// The number in `unit`, as in [`Quantity::try_value_in`].
    ///
    /// # Errors
    /// If the result is out of range, or is inexact under [`Rounding::Exact`].
    #[inline]
    pub fn try_value_in<T: Unit>(self, unit: T, rounding: Rounding) -> Result<V, ConversionError>
    where
        U: ConvertsTo<T>,
        V::Digits: Integer,
    {
        let () = GaugeCheck::<U, T>::CONVERTS;
        let _ = unit;
        recode::<V, V, Between<U, T>>(self.value, rounding)
    }

    /// The same amount in the unit `T`. For an integer this builds only if every result is whole.
    /// A float is converted as a [`Quantity`] is, and a reading goes straight from scale to scale.
    ///
    /// # Panics
    /// If an integer result overflows, in every build.
    #[inline]
    #[track_caller]
    pub fn rescale<T: Unit>(self) -> InUnit<T, V>
    where
        U: ConvertsTo<T>,
    {
        let () = GaugeCheck::<U, T>::CONVERTS;
        let () = Rescales::<U, T, V>::WHOLE;
        InUnit::raw(Between::<U, T>::restate(self.value))
    }

    /// The same amount in the unit `T` and the number type `W`. The exact result is rounded once,
    /// and no step on the way overflows.
    ///
    /// A float that becomes an integer of another unit is taken as it was written: within 2 ulp of
    /// a whole number of `T` or of a half, it counts as that. So 3.3 V is exactly 3300 mV.
    ///
    /// # Errors
    /// If the result is out of range, is inexact under [`Rounding::Exact`], or is not finite and
    /// `W` is an integer.
    #[inline]
    pub fn try_rescale<T: Unit, W: ToDigits>(
        self,
        rounding: Rounding,
    ) -> Result<InUnit<T, W>, ConversionError>
    where
        U: ConvertsTo<T>,
    {
        let () = GaugeCheck::<U, T>::CONVERTS;
        let distance = |count| Between::<U, T>::floats_apart(self.value, count);
        recode_written::<V, W, Between<U, T>>(self.value, rounding, distance).map(InUnit::raw)
    }

    /// This amount as a quantity of floats.
    #[inline]
    pub fn to_quantity<W: Float>(self) -> Quantity<U::Kind, W>
    where
        U: LinearUnit,
    {
        Quantity::raw(self.stored_as_float())
    }

    /// This reading as a point of floats.
    ///
    /// ```
    /// use units_si::{InUnit, prelude::*, units::{cdegC, degC}};
    ///
    /// let room: TemperaturePoint = InUnit::<cdegC, i16>::new(2150).to_point();
    /// assert_eq!(room.display(degC).to_string(), "21.5 °C");
    /// ```
    #[inline]
    pub fn to_point<O: Origin, W: Float>(self) -> Point<O, W>
    where
        U: Reads<O>,
    {
        let () = GaugeCheck::<U, O>::READS;
        Point::raw(self.stored_as_float())
    }

    /// `quantity` as a float in `U`.
    ///
    /// ```
    /// use units_si::{InUnit, prelude::*, units::km};
    ///
    /// assert_eq!(InUnit::<km>::from_quantity(m!(1500.0)).value(), 1.5);
    /// ```
    #[inline]
    pub fn from_quantity<K: Kind>(quantity: Quantity<K, V>) -> Self
    where
        U: Measures<K>,
        V: Float,
    {
        Self::raw(Readings::<U>::load(quantity.value))
    }

    /// `point` as a float reading in `U`.
    #[inline]
    pub fn from_point<O: Origin>(point: Point<O, V>) -> Self
    where
        U: Reads<O>,
        V: Float,
    {
        let () = GaugeCheck::<U, O>::READS;
        Self::raw(Readings::<U>::load(point.value))
    }

    /// This amount as a quantity of another number type.
    ///
    /// # Errors
    /// As for [`try_rescale`](Self::try_rescale).
    #[inline]
    pub fn try_to_quantity<W: ToDigits>(
        self,
        rounding: Rounding,
    ) -> Result<Quantity<U::Kind, W>, ConversionError>
    where
        U: LinearUnit,
    {
        self.store(rounding).map(Quantity::raw)
    }

    /// This reading as a point of another number type.
    ///
    /// # Errors
    /// As for [`try_rescale`](Self::try_rescale).
    #[inline]
    pub fn try_to_point<O: Origin, W: ToDigits>(
        self,
        rounding: Rounding,
    ) -> Result<Point<O, W>, ConversionError>
    where
        U: Reads<O>,
    {
        let () = GaugeCheck::<U, O>::READS;
        self.store(rounding).map(Point::raw)
    }

    /// `quantity` as a number of `U`. A float is taken as it was written, as in
    /// [`try_rescale`](Self::try_rescale), so `cm!(29.0)` is 29 cm however it is rounded.
    ///
    /// # Errors
    /// As for [`try_rescale`](Self::try_rescale).
    #[inline]
    pub fn try_from_quantity<K: Kind, W: ToDigits>(
        quantity: Quantity<K, W>,
        rounding: Rounding,
    ) -> Result<Self, ConversionError>
    where
        U: Measures<K>,
    {
        Self::load(quantity.value, rounding)
    }

    /// `point` as a reading in `U`, as in [`try_from_quantity`](Self::try_from_quantity).
    ///
    /// # Errors
    /// As for [`try_rescale`](Self::try_rescale).
    #[inline]
    pub fn try_from_point<O: Origin, W: ToDigits>(
        point: Point<O, W>,
        rounding: Rounding,
    ) -> Result<Self, ConversionError>
    where
        U: Reads<O>,
    {
        let () = GaugeCheck::<U, O>::READS;
        Self::load(point.value, rounding)
    }

    /// Goes by way of `f64` where `W` cannot hold the number, since it may hold the result.
    #[inline]
    fn stored_as_float<W: Float>(self) -> W {
        let wide = to_f64(self.value);
        let narrow: W = constant::from_f64(wide);
        if narrow.__to_f64() == wide {
            Readings::<U>::store(narrow)
        } else {
            constant::from_f64(Readings::<U>::store(wide))
        }
    }

    #[inline]
    fn store<W: ToDigits>(self, rounding: Rounding) -> Result<W, ConversionError> {
        let distance = |stored| floats_apart(&self.value, &Readings::<U>::load(stored));
        recode_written::<V, W, Storing<U>>(self.value, rounding, distance)
    }

    fn load<W: ToDigits>(stored: W, rounding: Rounding) -> Result<Self, ConversionError> {
        let distance = |count| floats_apart(&stored, &Readings::<U>::store(count));
        recode_written::<W, V, Loading<U>>(stored, rounding, distance).map(Self::raw)
    }
}

/// Checks, when the program is built, that an integer `V` stays whole from `U` to `T`.
pub(crate) struct Rescales<U, T, V>(PhantomData<(U, T, V)>);

impl<U: Unit, T: Unit, V: ToDigits> Rescales<U, T, V> {
    pub(crate) const FAULT: Fault = {
        let is_shifted = Readings::<U>::SHIFTED || Readings::<T>::SHIFTED;
        let is_whole = match Between::<U, T>::LINE {
            Some((_, _, divisor)) => divisor == 1,
            None => !is_shifted && Between::<U, T>::FACTOR.is_whole(),
        };
        let cause = "this conversion could leave a fraction, which an integer would lose";
        let cure = ": use `try_rescale` or `try_value_in`, and say how to round";
        Fault::unless(is_whole || !V::WHOLE, &[cause, cure])
    };
    pub(crate) const WHOLE: () = Self::FAULT.report();
}

impl<U, V: Clone> Clone for InUnit<U, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::raw(self.value.clone())
    }
}

impl<U, V: Copy> Copy for InUnit<U, V> {}

impl<U: Unit, V: ToDigits> Default for InUnit<U, V> {
    #[inline]
    fn default() -> Self {
        Self::raw(V::default())
    }
}
