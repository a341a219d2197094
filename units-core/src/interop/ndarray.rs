//! A whole array under one unit, with arithmetic element by element.

use crate::number::Number;
use crate::number::conversion::Conversion;
use ndarray::{Array, Dimension};

impl<T: Number, D: Dimension> Number for Array<T, D> {
    const WHOLE: bool = T::WHOLE;

    fn one(&self) -> Self {
        self.map(T::one)
    }

    fn scale(self, by: &Conversion) -> Self {
        self.mapv_into(|element| element.scale(by))
    }
}
