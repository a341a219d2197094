//! Arithmetic on dimensions that reports what goes wrong.

use crate::dynamic::error::DimensionError;
use crate::engine::kind::System;
use crate::exact::error::or_panic;
use crate::exact::exponent::Exponent;
use crate::table::dimension::{Dimension, MAX_BASES};
use core::ops::{Div, Mul};

impl Dimension {
    /// The dimension with these exponents of the bases of `S`, in the order of their declaration.
    /// Missing ones at the end are zero.
    ///
    /// ```
    /// use units_si::{Dimension, Si, kind};
    ///
    /// let speed = Dimension::from_exponents::<Si>([0, 0, 0, 1, -1])?;
    /// assert_eq!(speed, Dimension::of::<kind::Speed>());
    /// # Ok::<(), units_si::DimensionError>(())
    /// ```
    ///
    /// # Errors
    /// If there are more exponents than bases, or one is past ±16.
    pub fn from_exponents<S: System>(
        exponents: impl IntoIterator<Item: TryInto<Exponent>>,
    ) -> Result<Self, DimensionError> {
        let mut twelfths = [0; MAX_BASES];
        let mut places = twelfths.iter_mut().take(S::INFO.base_count());
        for exponent in exponents {
            let place = places.next().ok_or(DimensionError::too_many(S::INFO))?;
            *place = exponent.try_into().map_err(|_| DimensionError::PAST_LIMIT)?.twelfths;
        }
        Ok(Self::from_twelfths(S::INFO, &twelfths))
    }

    /// The dimension of a product.
    ///
    /// # Errors
    /// If the two systems are unrelated, or an exponent of the result is past ±16.
    pub fn try_mul(self, other: Self) -> Result<Self, DimensionError> {
        self.with(&other, 1)
            .ok_or_else(|| DimensionError::of_product(&self, &other))?
            .within_limit()
    }

    /// The dimension of a quotient.
    ///
    /// # Errors
    /// If the two systems are unrelated, or an exponent of the result is past ±16.
    pub fn try_div(self, other: Self) -> Result<Self, DimensionError> {
        self.with(&other, -1)
            .ok_or_else(|| DimensionError::of_product(&self, &other))?
            .within_limit()
    }

    /// The dimension of a whole power.
    ///
    /// # Errors
    /// If an exponent of the result is past ±16.
    pub fn try_powi(self, power: i32) -> Result<Self, DimensionError> {
        self.scaled(power, 1).ok_or(DimensionError::PAST_LIMIT)?.within_limit()
    }

    /// The dimension of a root: `try_root(2)` halves each exponent.
    ///
    /// # Errors
    /// If `degree` is zero, or an exponent of the result is no multiple of 1/12.
    pub fn try_root(self, degree: u8) -> Result<Self, DimensionError> {
        self.scaled(1, degree.into()).ok_or(DimensionError::PAST_LIMIT)
    }

    /// Checks a final result. The steps on the way to a parsed unit may pass the limit, since a
    /// unit prints in another order than it was typed in.
    pub(crate) fn within_limit(self) -> Result<Self, DimensionError> {
        let fits = self.twelfths.iter().all(|twelfths| twelfths.abs() <= Exponent::LIMIT);
        if fits { Ok(self) } else { Err(DimensionError::PAST_LIMIT) }
    }
}

impl Mul for Dimension {
    type Output = Self;

    #[track_caller]
    fn mul(self, other: Self) -> Self {
        or_panic(self.try_mul(other))
    }
}

impl Div for Dimension {
    type Output = Self;

    #[track_caller]
    fn div(self, other: Self) -> Self {
        or_panic(self.try_div(other))
    }
}

impl TryFrom<i32> for Exponent {
    type Error = DimensionError;

    fn try_from(whole: i32) -> Result<Self, DimensionError> {
        Self::new(whole, 1).ok_or(DimensionError::PAST_LIMIT)
    }
}
