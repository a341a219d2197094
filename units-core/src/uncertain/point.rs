//! Points that hold an `Uncertain`.

use crate::engine::algebra::Product;
use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::uncertain::error::UncertaintyError;
use crate::uncertain::number::{Measured, Uncertain};
use crate::uncertain::write::{Notation, Styled};

/// Making a measurement, with the `uncertainty` feature.
impl<O: Origin> Point<O, f64> {
    /// A new measurement of this point, which is independent of all others. Its uncertainty is a
    /// difference.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let room = degC!(20.0).with_uncertainty(K!(0.5));
    /// assert_eq!(room.display(q!(degF)).to_string(), "(68.00 ± 0.90) °F");
    /// ```
    ///
    /// # Panics
    /// If `uncertainty` is negative or not finite.
    /// [`try_with_uncertainty`](Self::try_with_uncertainty) returns the error.
    #[track_caller]
    pub fn with_uncertainty(self, uncertainty: Quantity<O::Kind>) -> Point<O, Uncertain> {
        Point::raw(Uncertain::new(self.value, uncertainty.value))
    }

    /// A new measurement of this point, which is independent of all others.
    ///
    /// # Errors
    /// If `uncertainty` is negative or not finite.
    pub fn try_with_uncertainty(
        self,
        uncertainty: Quantity<O::Kind>,
    ) -> Result<Point<O, Uncertain>, UncertaintyError> {
        Uncertain::try_new(self.value, uncertainty.value).map(Point::raw)
    }

    /// This point with no uncertainty, to stand in a formula beside measurements.
    pub const fn exact(self) -> Point<O, Uncertain> {
        Point::raw(Uncertain::exact(self.value))
    }
}

/// Measurements and their results, with the `uncertainty` feature.
impl<O: Origin> Point<O, Uncertain> {
    /// The best estimate.
    pub const fn nominal(&self) -> Point<O> {
        Point::raw(self.value.nominal())
    }

    /// The standard uncertainty, which is a difference.
    pub fn uncertainty(&self) -> Quantity<O::Kind> {
        Quantity::raw(self.value.uncertainty())
    }

    /// The covariance with a quantity. For another point, pass its difference from any exact one.
    pub fn covariance<B: Kind>(
        &self,
        other: &Quantity<B, Uncertain>,
    ) -> Quantity<Product<O::Kind, B>> {
        Quantity::<O::Kind, _>::raw(self.value.clone()).covariance(other)
    }

    /// The correlation coefficient with a quantity, a point or a number, as in
    /// [`Uncertain::correlation`].
    #[must_use]
    pub fn correlation(&self, other: &impl Measured) -> f64 {
        self.value.correlation(other)
    }

    /// The uncertainty that this would have if only `input` were uncertain, as in
    /// [`Uncertain::contribution_of`].
    pub fn contribution_of(&self, input: &impl Measured) -> Quantity<O::Kind> {
        Quantity::raw(self.value.contribution_of(input))
    }

    /// The fraction of the variance that comes from `input`, as in [`Uncertain::share_of`].
    #[must_use]
    pub fn share_of(&self, input: &impl Measured) -> f64 {
        self.value.share_of(input)
    }

    /// The same point, to be printed in another notation.
    pub fn styled(&self, notation: Notation) -> Point<O, Styled> {
        Point::raw(self.value.styled(notation))
    }
}

impl<O> Measured for Point<O, Uncertain> {
    fn __number(&self) -> &Uncertain {
        &self.value
    }
}
