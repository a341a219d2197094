//! `Uncertain`: how one is made, read and compared.

use crate::number::abs::Abs;
use crate::number::composite::Composite;
use crate::number::conversion::Conversion;
use crate::number::unit_change::UnitChange;
use crate::number::{ConstZero, Number};
use crate::uncertain::contributions::{Contributions, root_sum_square};
use crate::uncertain::error::UncertaintyError;
use core::cmp::Ordering;

/// An `f64` with a standard uncertainty, which arithmetic propagates to first order (JCGM 100,
/// clause 5).
///
/// It knows which independent measurements it was computed from, so a measurement that enters a
/// formula twice is counted rightly. That keeps it from being `Copy`. A clone takes constant time,
/// and is the same measurement.
///
/// ```
/// use units_si::Uncertain;
///
/// let part = Uncertain::new(3.0, 0.1);
/// let rest = Uncertain::new(1.0, 0.1);
/// let fraction = &part / (&part + &rest);
/// assert_eq!(fraction.to_string(), "(0.750 ± 0.020)");
/// assert_eq!(format!("{:.2}", fraction.share_of(&rest)), "0.90");
/// ```
#[derive(Clone)]
#[must_use]
pub struct Uncertain {
    pub(super) nominal: f64,
    pub(super) contributions: Contributions,
}

impl Uncertain {
    /// A new measurement, which is independent of all others.
    ///
    /// # Panics
    /// If `uncertainty` is negative or not finite. [`try_new`](Self::try_new) returns the error.
    #[track_caller]
    pub fn new(nominal: f64, uncertainty: f64) -> Self {
        match Self::try_new(nominal, uncertainty) {
            Ok(measurement) => measurement,
            Err(error) => panic!("{error}, and this one is {uncertainty}"),
        }
    }

    /// A new measurement, which is independent of all others.
    ///
    /// # Errors
    /// If `uncertainty` is negative or not finite.
    pub fn try_new(nominal: f64, uncertainty: f64) -> Result<Self, UncertaintyError> {
        UncertaintyError::check(uncertainty)?;
        Ok(Self { nominal, contributions: Contributions::independent(uncertainty) })
    }

    /// A number with no uncertainty.
    pub const fn exact(value: f64) -> Self {
        Self { nominal: value, contributions: Contributions::NONE }
    }

    /// The best estimate: what the same formula gives for plain floats.
    #[must_use]
    pub const fn nominal(&self) -> f64 {
        self.nominal
    }

    /// The standard uncertainty.
    #[must_use]
    pub fn uncertainty(&self) -> f64 {
        self.contributions.norm()
    }

    /// The standard uncertainty over the size of the value. It is not finite if the value is zero.
    #[must_use]
    pub fn relative_uncertainty(&self) -> f64 {
        self.uncertainty() / self.nominal.abs()
    }

    /// The covariance. That of a number with itself is its variance.
    #[must_use]
    pub fn covariance(&self, other: &Self) -> f64 {
        self.fold_shared(other, |sum, own, others| sum + own * others)
    }

    /// The correlation coefficient, from -1 to 1. It is 0 if either number is exact.
    #[must_use]
    pub fn correlation(&self, other: &impl Measured) -> f64 {
        let own_norm = self.uncertainty();
        let other_norm = other.__number().uncertainty();
        self.fold_shared(other, |sum, own, others| sum + (own / own_norm) * (others / other_norm))
            .clamp(-1.0, 1.0)
    }

    /// The uncertainty that this number would have if only `input` were uncertain. If `input` was
    /// itself computed, all the measurements behind it count, by whatever way they came here.
    #[must_use]
    pub fn contribution_of(&self, input: &impl Measured) -> f64 {
        self.fold_shared(input, |norm, own, _| root_sum_square(norm, own))
    }

    /// The fraction of this number's variance that comes from `input`, as in
    /// [`contribution_of`](Self::contribution_of). The shares of all its measurements add up to 1.
    /// An exact number has a share of 0 from anything.
    #[must_use]
    pub fn share_of(&self, input: &impl Measured) -> f64 {
        let norm = self.uncertainty();
        self.fold_shared(input, |sum, own, _| sum + (own / norm) * (own / norm)).clamp(0.0, 1.0)
    }

    /// Folds the pairs of contributions of the measurements that are behind both numbers.
    fn fold_shared(&self, other: &impl Measured, step: impl Fn(f64, f64, f64) -> f64) -> f64 {
        let mut result = 0.0;
        self.contributions.each_shared(&other.__number().contributions, &mut |own, others| {
            result = step(result, own, others);
        });
        result
    }

    /// The absolute value.
    pub fn abs(&self) -> Self {
        self.chained(self.nominal.abs(), self.nominal.signum())
    }

    /// `1 / self`.
    pub fn recip(&self) -> Self {
        1.0 / self
    }

    /// This number to a whole power.
    pub fn powi(&self, exponent: i32) -> Self {
        let power = self.nominal.whole_power(exponent);
        let scaled = self.contributions.times(exponent.into());
        let contributions = if exponent > 0 {
            scaled.times(self.nominal.whole_power(exponent - 1))
        } else {
            // The next lower power could overflow where the uncertainty does not.
            scaled.scaled(&|amount| amount / self.nominal * power)
        };
        Self { nominal: power, contributions }
    }

    /// A function of this number, from its value and its derivative here.
    pub(super) fn chained(&self, nominal: f64, derivative: f64) -> Self {
        Self { nominal, contributions: self.contributions.times(derivative) }
    }
}

/// An [`Uncertain`], or a quantity or a point that holds one. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no uncertainty",
    note = "`with_uncertainty` makes a measurement of a quantity or a point"
)]
pub trait Measured {
    #[doc(hidden)]
    fn __number(&self) -> &Uncertain;
}

impl Measured for Uncertain {
    fn __number(&self) -> &Uncertain {
        self
    }
}

impl<T: Measured + ?Sized> Measured for &T {
    fn __number(&self) -> &Uncertain {
        T::__number(self)
    }
}

#[diagnostic::do_not_recommend]
impl Number for Uncertain {
    fn one(&self) -> Self {
        Self::exact(1.0)
    }

    fn scale(self, by: &Conversion) -> Self {
        let contributions = self.contributions.scaled(&|amount| amount.scale(by));
        Self { nominal: self.nominal.scale(by), contributions }
    }

    fn whole_power(self, exponent: i32) -> Self {
        self.powi(exponent)
    }

    fn change_unit(self, by: &impl UnitChange) -> Self {
        Self { nominal: by.apply(self.nominal), ..self.scale(by.slope()) }
    }

    fn __with_estimate(self, stored: &Self, convert: impl FnOnce(f64) -> f64) -> Self {
        Self { nominal: convert(stored.nominal), ..self }
    }
}

#[diagnostic::do_not_recommend]
impl Composite for Uncertain {
    type Part = f64;

    fn scale_parts(self, scale: impl Fn(f64) -> f64) -> Self {
        Self { nominal: scale(self.nominal), contributions: self.contributions.scaled(&scale) }
    }
}

#[diagnostic::do_not_recommend]
impl Abs for Uncertain {
    fn abs(self) -> Self {
        Self::abs(&self)
    }
}

impl ConstZero for Uncertain {
    const ZERO: Self = Self::exact(0.0);
}

/// An exact zero.
impl Default for Uncertain {
    fn default() -> Self {
        Self::ZERO
    }
}

/// The number is exact.
impl From<f64> for Uncertain {
    fn from(value: f64) -> Self {
        Self::exact(value)
    }
}

impl From<&Self> for Uncertain {
    fn from(number: &Self) -> Self {
        number.clone()
    }
}

/// Two numbers are equal if their difference is an exact zero. So two measurements are not, even
/// where they have the same value and the same uncertainty.
impl PartialEq for Uncertain {
    fn eq(&self, other: &Self) -> bool {
        self.nominal == other.nominal && (self - other).uncertainty() == 0.0
    }
}

/// Numbers are ordered by their values. Unequal numbers of one value have no order.
impl PartialOrd for Uncertain {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.nominal.partial_cmp(&other.nominal).filter(|order| order.is_ne() || self == other)
    }
}
