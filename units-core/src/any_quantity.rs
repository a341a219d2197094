//! A quantity whose dimension is known only at run time.

use crate::error::or_panic;
use crate::number::constant;
use crate::registry::{Sort, Tables};
use crate::text::print::{Symbol, Terms};
use crate::text::{self, DisplayIn, write};
use crate::{AnyUnit, Dimension, DimensionError, Float, Kind, ParseError, Quantity, System};
use core::cmp::Ordering;
use core::fmt;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};
use core::str::FromStr;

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
    value: f64,
    sort: Sort,
    system: PhantomData<fn() -> S>,
}

impl<S: System> AnyQuantity<S> {
    fn of(value: f64, sort: Sort) -> Self {
        Self { value, sort, system: PhantomData }
    }

    fn checked(value: f64, sort: Sort) -> Result<Self, DimensionError> {
        sort.dimension.within_limit().map(|_| Self::of(value, sort))
    }

    pub(crate) fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError> {
        text::read_any(text, tables).map(|(value, sort)| Self::of(value, sort))
    }

    /// The quantity that is `value` times `unit`.
    ///
    /// # Errors
    /// If `unit` is a scale with an offset.
    pub fn new(value: f64, unit: AnyUnit) -> Result<Self, DimensionError> {
        unit.check(&unit.sort, None).map(|()| Self::of(unit.store(value), unit.sort))
    }

    /// `value` stored units of this dimension. It fits every kind of the dimension.
    pub fn from_stored(value: f64, dimension: Dimension) -> Self {
        Self::of(value, Sort::loose(dimension))
    }

    /// The number in the stored unit.
    #[must_use]
    pub fn stored(self) -> f64 {
        self.value
    }

    /// The exponents of the bases.
    #[must_use]
    pub fn dimension(self) -> Dimension {
        self.sort.dimension
    }

    /// The name of its kind, or `None` if the dimension has no name.
    #[must_use]
    pub fn name(self) -> Option<&'static str> {
        self.sort.row().map(|row| row.name)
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
        unit.check(&self.sort, None).map(|()| unit.load(self.value))
    }

    /// Prints in `unit`.
    ///
    /// # Errors
    /// If `unit` does not measure it.
    pub fn try_display(
        self,
        unit: AnyUnit,
    ) -> Result<DisplayIn<S::One, f64, AnyUnit>, DimensionError> {
        unit.check(&self.sort, None).map(|()| DisplayIn::new(unit.shortest(self.value), unit))
    }

    /// `self + other`
    ///
    /// # Errors
    /// If the dimensions or the kinds differ.
    pub fn try_add(self, other: Self) -> Result<Self, DimensionError> {
        Ok(Self::of(self.value + other.value, self.sort.plus(&other.sort)?))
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
        Self::checked(self.value * other.value, self.sort.times(&other.sort)?)
    }

    /// `self / other`
    ///
    /// # Errors
    /// If the systems are unrelated, or an exponent of the result is past ±16.
    pub fn try_div(self, other: Self) -> Result<Self, DimensionError> {
        Self::checked(self.value / other.value, self.sort.over(&other.sort)?)
    }

    /// This quantity to a whole power.
    ///
    /// # Errors
    /// If an exponent of the result is past ±16.
    pub fn try_powi(self, power: i32) -> Result<Self, DimensionError> {
        let value = constant::powi(self.value, power);
        Self::checked(value, self.sort.raised(power, 1)?)
    }

    /// The square root.
    ///
    /// # Errors
    /// If an exponent of the result is no multiple of 1/12.
    #[cfg(any(feature = "std", feature = "libm"))]
    pub fn try_sqrt(self) -> Result<Self, DimensionError> {
        Self::checked(self.value.__sqrt(), self.sort.raised(1, 2)?)
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, notation: write::Notation<f64>) -> fmt::Result {
        // A quantity that fits every kind prints in base units, which do so too.
        let row = self.sort.row().filter(|row| !self.sort.loose && !row.symbol[0].is_empty());
        let (symbol, bases) = (
            row.map(|row| Symbol(row.symbol[usize::from(f.alternate())])),
            self.dimension().in_bases(),
        );
        let unit: &dyn Terms = if let Some(symbol) = &symbol { symbol } else { &bases };
        write::quantity::<S::One, f64>(f, &self.value, notation, unit, false)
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
        Self::of(quantity.value.__to_f64(), Sort::of::<K>())
    }
}

/// For another number type, go on with [`Quantity::try_into_number`], which says how to round.
impl<S: System, K: Kind> TryFrom<AnyQuantity<S>> for Quantity<K> {
    type Error = DimensionError;

    fn try_from(any: AnyQuantity<S>) -> Result<Self, DimensionError> {
        Sort::of::<K>().plus(&any.sort).map(|_| Self::raw(any.value))
    }
}

impl<S: System> FromStr for AnyQuantity<S> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, S::TABLES)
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
        self.value.partial_cmp(&other.value).filter(|_| self.sort.fits(&other.sort))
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

macro_rules! formats {
    ($($trait:ident $notation:ident,)*) => {$(
        impl<S: System> fmt::$trait for AnyQuantity<S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.write(f, write::$notation)
            }
        }
    )*};
}

formats! {
    Display display,
    Debug debug,
    LowerExp lower_exp,
}
