//! The parts of a complex quantity.

use crate::engine::kind::Kind;
use crate::number::Number;
use crate::quantity::Quantity;
use core::ops::Neg;
use num_complex::Complex;
#[cfg(any(feature = "std", feature = "libm"))]
use {
    crate::engine::algebra::Derive, crate::number::conversion::Conversion,
    crate::number::float::Float, crate::quantity::bounds::marked_factor,
};

/// Complex numbers, with the `num-complex` feature.
impl<K: Kind, T: Number> Quantity<K, Complex<T>> {
    /// The real part.
    #[inline]
    pub fn re(self) -> Quantity<K, T> {
        Quantity::raw(self.value.re)
    }

    /// The imaginary part.
    #[inline]
    pub fn im(self) -> Quantity<K, T> {
        Quantity::raw(self.value.im)
    }

    /// The complex conjugate.
    #[inline]
    pub fn conj(self) -> Self
    where
        T: Neg<Output = T>,
    {
        Self::raw(Complex::new(self.value.re, -self.value.im))
    }
}

/// The polar form of a complex number, with the `num-complex` feature and `std` or `libm`.
#[cfg(any(feature = "std", feature = "libm"))]
impl<K: Kind, T: Float> Quantity<K, Complex<T>> {
    /// The absolute value.
    #[inline]
    pub fn norm(self) -> Quantity<K, T> {
        self.re().hypot(self.im())
    }

    /// The phase, from minus half a turn to half a turn.
    ///
    /// It is the `Angle` of the system that has the bases of `K`. If that system marks no base
    /// with `radians`, it is a dimensionless number of radians.
    #[inline]
    pub fn arg(self) -> Quantity<<K as Derive>::Angle, T> {
        let from_radians =
            const { &Conversion::by(marked_factor::<<K as Derive>::Angle>(true)).reversed() };
        Quantity::raw(self.value.im.__atan2(self.value.re).scale(from_radians))
    }
}
