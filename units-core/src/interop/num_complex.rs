//! Complex numbers as scalars.

mod parts;

use crate::number::Number;
use crate::number::composite::Composite;
use crate::number::conversion::Conversion;
use core::ops::{Add, Div, Mul, Sub};
use num_complex::Complex;

impl<T: Number> Number for Complex<T>
where
    Self: Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>,
{
    const WHOLE: bool = T::WHOLE;

    #[inline]
    fn one(&self) -> Self {
        Self::new(self.re.one(), self.re.one() - self.re.one())
    }

    #[inline]
    fn scale(self, by: &Conversion) -> Self {
        Self::new(self.re.scale(by), self.im.scale(by))
    }
}

impl<T: Number> Composite for Complex<T>
where
    Self: Number,
{
    type Part = T;

    #[inline]
    fn scale_parts(self, scale: impl Fn(T) -> T) -> Self {
        Self::new(scale(self.re), scale(self.im))
    }
}
