//! A quantity whose dimension is known only at run time.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::DimensionError;
use crate::engine::kind::{Kind, System};
use crate::exact::error::or_panic;
use crate::number::constant;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// An `f64` in the stored unit, with its dimension and its kind as values. `S` is the system whose
/// units `parse` and serde use; `units_si::AnyQuantity` is this type for the SI.
///
/// Kinds follow the rules of the types, so a gray does not become a sievert. The operators panic
/// where their `try_` forms give an error.
///
/// ```
/// use units_si::{AnyQuantity, prelude::*};
///
/// let distance: AnyQuantity = "100 m".parse()?;
/// let speed = distance.try_div(s!(8.0).into())?;
/// assert_eq!(Speed::try_from(speed)?, q!(12.5 m/s));
/// assert!(distance.try_add(speed).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub struct AnyQuantity<S> {
    pub(crate) value: f64,
    pub(crate) measurand: Measurand,
    system: PhantomData<fn() -> S>,
}

impl<S: System> AnyQuantity<S> {
    pub(crate) fn of(value: f64, measurand: Measurand) -> Self {
        Self { value, measurand, system: PhantomData }
    }

    fn checked(value: f64, measurand: Measurand) -> Result<Self, DimensionError> {
        measurand.dimension.within_limit().map(|_| Self::of(value, measurand))
    }

    /// The quantity that is `value` times `unit`.
    ///
    /// # Errors
    /// If `unit` is a scale with an offset.
    pub fn new(value: f64, unit: AnyUnit) -> Result<Self, DimensionError> {
        let unit = unit.measure;
        unit.check(&unit.measurand, None).map(|()| Self::of(unit.store(value), unit.measurand))
    }

    /// `value` stored units of this dimension. It fits every kind of the dimension.
    pub fn from_stored(value: f64, dimension: Dimension) -> Self {
        Self::of(value, Measurand::loose(dimension))
    }

    /// The number in the stored unit.
    #[must_use]
    pub fn stored(self) -> f64 {
        self.value
    }

    /// The exponents of the bases.
    #[must_use]
    pub fn dimension(self) -> Dimension {
        self.measurand.dimension
    }

    /// The name of its kind, or `None` if the dimension has no name.
    #[must_use]
    pub fn name(self) -> Option<&'static str> {
        self.measurand.row().map(|row| row.name)
    }

    /// The same number, fitting every kind of its dimension.
    pub fn cast(self) -> Self {
        Self::from_stored(self.value, self.dimension())
    }

    /// The number of `unit`s in this quantity.
    ///
    /// # Errors
    /// If `unit` does not measure it.
    pub fn try_value_in(self, unit: AnyUnit) -> Result<f64, DimensionError> {
        unit.measure.check(&self.measurand, None).map(|()| unit.measure.load(self.value))
    }

    /// `self + other`
    ///
    /// # Errors
    /// If the dimensions or the kinds differ.
    pub fn try_add(self, other: Self) -> Result<Self, DimensionError> {
        Ok(Self::of(self.value + other.value, self.measurand.plus(&other.measurand)?))
    }

    /// `self - other`
    ///
    /// # Errors
    /// If the dimensions or the kinds differ.
    pub fn try_sub(self, other: Self) -> Result<Self, DimensionError> {
        self.try_add(-other)
    }

    /// `self * other`
    ///
    /// # Errors
    /// If the systems are unrelated, or an exponent of the result is past ±16.
    pub fn try_mul(self, other: Self) -> Result<Self, DimensionError> {
        Self::checked(self.value * other.value, self.measurand.times(&other.measurand)?)
    }

    /// `self / other`
    ///
    /// # Errors
    /// If the systems are unrelated, or an exponent of the result is past ±16.
    pub fn try_div(self, other: Self) -> Result<Self, DimensionError> {
        Self::checked(self.value / other.value, self.measurand.over(&other.measurand)?)
    }

    /// This quantity to a whole power.
    ///
    /// # Errors
    /// If an exponent of the result is past ±16.
    pub fn try_powi(self, power: i32) -> Result<Self, DimensionError> {
        let value = constant::powi(self.value, power);
        Self::checked(value, self.measurand.raised(power, 1)?)
    }

    /// The square root. It needs the `std` or the `libm` feature.
    ///
    /// # Errors
    /// If an exponent of the result is no multiple of 1/12.
    #[cfg(any(feature = "std", feature = "libm"))]
    pub fn try_sqrt(self) -> Result<Self, DimensionError> {
        Self::checked(self.value.__sqrt(), self.measurand.raised(1, 2)?)
    }
}

impl<S> Clone for AnyQuantity<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for AnyQuantity<S> {}

impl<S: System, K: Kind, V: Float> From<Quantity<K, V>> for AnyQuantity<S> {
    fn from(quantity: Quantity<K, V>) -> Self {
        Self::of(quantity.value.__to_f64(), Measurand::of::<K>())
    }
}

/// For another number type, go on with [`Quantity::try_into_number`], which says how to round.
impl<S: System, K: Kind> TryFrom<AnyQuantity<S>> for Quantity<K> {
    type Error = DimensionError;

    fn try_from(any: AnyQuantity<S>) -> Result<Self, DimensionError> {
        Measurand::of::<K>().plus(&any.measurand).map(|_| Self::raw(any.value))
    }
}

/// Quantities that cannot be added are unequal, and have no order.
impl<S> PartialEq for AnyQuantity<S> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<S> PartialOrd for AnyQuantity<S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value).filter(|_| self.measurand.fits(&other.measurand))
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $checked:ident $($number:ident)?,)*) => {$(
        impl<S: System> $trait for AnyQuantity<S> {
            type Output = Self;

            #[track_caller]
            fn $method(self, other: Self) -> Self {
                or_panic(self.$checked(other))
            }
        }

        $(impl<S: System> $trait<$number> for AnyQuantity<S> {
            type Output = Self;

            fn $method(self, number: $number) -> Self {
                Self { value: self.value.$method(number), ..self }
            }
        })?
    )*};
}

operators! {
    Add add try_add,
    Sub sub try_sub,
    Mul mul try_mul f64,
    Div div try_div f64,
}

impl<S: System> Mul<AnyQuantity<S>> for f64 {
    type Output = AnyQuantity<S>;

    fn mul(self, quantity: AnyQuantity<S>) -> AnyQuantity<S> {
        quantity * self
    }
}

impl<S: System> Neg for AnyQuantity<S> {
    type Output = Self;

    fn neg(self) -> Self {
        Self { value: -self.value, ..self }
    }
}
