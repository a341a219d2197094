//! Quantities that hold an `Uncertain`.

use crate::engine::algebra::Product;
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::quantity::Quantity;
use crate::uncertain::error::UncertaintyError;
use crate::uncertain::number::{Measured, Uncertain};
use crate::uncertain::write::{Notation, Styled};

/// Making a measurement, with the `uncertainty` feature.
impl<K: Kind> Quantity<K, f64> {
    /// A new measurement of this value, which is independent of all others.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(m!(1.0).with_uncertainty(mm!(2.0)).to_string(), "(1.0000 ± 0.0020) m");
    /// ```
    ///
    /// # Panics
    /// If `uncertainty` is negative or not finite.
    /// [`try_with_uncertainty`](Self::try_with_uncertainty) returns the error.
    #[track_caller]
    pub fn with_uncertainty(self, uncertainty: Self) -> Quantity<K, Uncertain> {
        Quantity::raw(Uncertain::new(self.value, uncertainty.value))
    }

    /// A new measurement of this value, which is independent of all others.
    ///
    /// # Errors
    /// If `uncertainty` is negative or not finite.
    pub fn try_with_uncertainty(
        self,
        uncertainty: Self,
    ) -> Result<Quantity<K, Uncertain>, UncertaintyError> {
        Uncertain::try_new(self.value, uncertainty.value).map(Quantity::raw)
    }

    /// This value with no uncertainty, to stand in a formula beside measurements.
    pub const fn exact(self) -> Quantity<K, Uncertain> {
        Quantity::raw(Uncertain::exact(self.value))
    }
}

/// Measurements and their results, with the `uncertainty` feature.
impl<K: Kind> Quantity<K, Uncertain> {
    /// The best estimate.
    pub const fn nominal(&self) -> Quantity<K> {
        Quantity::raw(self.value.nominal())
    }

    /// The standard uncertainty.
    pub fn uncertainty(&self) -> Quantity<K> {
        Quantity::raw(self.value.uncertainty())
    }

    /// The standard uncertainty over the size of the value. It is not finite if the value is zero.
    #[must_use]
    pub fn relative_uncertainty(&self) -> f64 {
        self.value.relative_uncertainty()
    }

    /// The covariance, which has the dimension of the product of the two.
    pub fn covariance<B: Kind>(&self, other: &Quantity<B, Uncertain>) -> Quantity<Product<K, B>> {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(self.value.covariance(&other.value))
    }

    /// The correlation coefficient with a quantity, a point or a number, as in
    /// [`Uncertain::correlation`].
    #[must_use]
    pub fn correlation(&self, other: &impl Measured) -> f64 {
        self.value.correlation(other)
    }

    /// The uncertainty that this would have if only `input` were uncertain, as in
    /// [`Uncertain::contribution_of`].
    pub fn contribution_of(&self, input: &impl Measured) -> Quantity<K> {
        Quantity::raw(self.value.contribution_of(input))
    }

    /// The fraction of the variance that comes from `input`, as in [`Uncertain::share_of`].
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let distance = m!(100.0).with_uncertainty(m!(1.0));
    /// let time = s!(10.0).with_uncertainty(s!(0.2));
    /// let speed = &distance / &time;
    /// assert_eq!(format!("{:.2}", speed.share_of(&time)), "0.80");
    /// ```
    #[must_use]
    pub fn share_of(&self, input: &impl Measured) -> f64 {
        self.value.share_of(input)
    }

    /// The same quantity, to be printed in another notation.
    ///
    /// ```
    /// use units_si::{prelude::*, uncertain::Notation};
    ///
    /// let mass = g!(5.0).with_uncertainty(mg!(20.0));
    /// assert_eq!(mass.styled(Notation::Concise).display(q!(g)).to_string(), "5.000(20) g");
    /// ```
    pub fn styled(&self, notation: Notation) -> Quantity<K, Styled> {
        Quantity::raw(self.value.styled(notation))
    }
}

impl<K> Measured for Quantity<K, Uncertain> {
    fn __number(&self) -> &Uncertain {
        &self.value
    }
}
