//! A whole array under one unit, with arithmetic element by element.

mod elements;

use crate::number::Number;
use crate::number::composite::Composite;
use crate::number::conversion::Conversion;
use ndarray::{Array, Dimension};

impl<T: Number, D: Dimension> Number for Array<T, D> {
    const WHOLE: bool = T::WHOLE;
    const __SHAPED: bool = true;

    fn one(&self) -> Self {
        self.map(T::one)
    }

    fn scale(self, by: &Conversion) -> Self {
        self.mapv_into(|element| element.scale(by))
    }

    fn whole_power(self, exponent: i32) -> Self {
        self.mapv_into(|element| element.whole_power(exponent))
    }

    fn __assert_assignable(&self, other: &Self) {
        assert!(
            other.broadcast(self.raw_dim()).is_some(),
            "could not broadcast an array of shape {:?} to the shape {:?}",
            other.shape(),
            self.shape(),
        );
    }
}

impl<T: Number, D: Dimension> Composite for Array<T, D> {
    type Part = T;

    #[inline]
    fn scale_parts(self, scale: impl Fn(T) -> T) -> Self {
        self.mapv_into(scale)
    }
}
