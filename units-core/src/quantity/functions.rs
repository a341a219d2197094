//! Exponentials and logarithms of a dimensionless quantity. Each is written out, since the compiler
//! quotes its signature to a user who calls it on a length.

use crate::engine::kind::Kind;
use crate::number::elementary::Elementary;
use crate::quantity::Quantity;
use crate::unit::measure::Unitless;

/// Functions of a dimensionless quantity. Each gives a bare number. For floats they need the `std` or
/// the `libm` feature.
impl<K: Kind, V: Elementary> Quantity<K, V> {
    /// e to this power.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let left: Voltage = V!(5.0) * (-ms!(2.0) / ms!(1.0)).exp();
    /// assert_eq!(format!("{left:.2}"), "0.68 V");
    /// ```
    #[inline]
    #[must_use]
    pub fn exp(self) -> V
    where
        K: Unitless,
    {
        self.value.__exp()
    }

    /// 2 to this power.
    #[inline]
    #[must_use]
    pub fn exp2(self) -> V
    where
        K: Unitless,
    {
        self.value.__exp2()
    }

    /// `exp() - 1`, which keeps its precision near zero.
    #[inline]
    #[must_use]
    pub fn exp_m1(self) -> V
    where
        K: Unitless,
    {
        self.value.__exp_m1()
    }

    /// The natural logarithm.
    #[inline]
    #[must_use]
    pub fn ln(self) -> V
    where
        K: Unitless,
    {
        self.value.__ln()
    }

    /// The natural logarithm of 1 more than this, which keeps its precision near zero.
    #[inline]
    #[must_use]
    pub fn ln_1p(self) -> V
    where
        K: Unitless,
    {
        self.value.__ln_1p()
    }

    /// The logarithm to any base.
    #[inline]
    #[must_use]
    pub fn log(self, base: V) -> V
    where
        K: Unitless,
    {
        self.value.__log(base)
    }

    /// The logarithm to the base 2.
    #[inline]
    #[must_use]
    pub fn log2(self) -> V
    where
        K: Unitless,
    {
        self.value.__log2()
    }

    /// The logarithm to the base 10.
    #[inline]
    #[must_use]
    pub fn log10(self) -> V
    where
        K: Unitless,
    {
        self.value.__log10()
    }

    /// This number to any power.
    #[inline]
    #[must_use]
    pub fn powf(self, power: V) -> V
    where
        K: Unitless,
    {
        self.value.__powf(power)
    }

    /// The hyperbolic sine.
    #[inline]
    #[must_use]
    pub fn sinh(self) -> V
    where
        K: Unitless,
    {
        self.value.__sinh()
    }

    /// The hyperbolic cosine.
    #[inline]
    #[must_use]
    pub fn cosh(self) -> V
    where
        K: Unitless,
    {
        self.value.__cosh()
    }

    /// The hyperbolic tangent.
    #[inline]
    #[must_use]
    pub fn tanh(self) -> V
    where
        K: Unitless,
    {
        self.value.__tanh()
    }

    /// The inverse hyperbolic sine.
    #[inline]
    #[must_use]
    pub fn asinh(self) -> V
    where
        K: Unitless,
    {
        self.value.__asinh()
    }

    /// The inverse hyperbolic cosine.
    #[inline]
    #[must_use]
    pub fn acosh(self) -> V
    where
        K: Unitless,
    {
        self.value.__acosh()
    }

    /// The inverse hyperbolic tangent.
    #[inline]
    #[must_use]
    pub fn atanh(self) -> V
    where
        K: Unitless,
    {
        self.value.__atanh()
    }
}
