//! `powi` takes a number type's own power.

use ndarray::array;
use std::ops::{Add, Div, Mul, Sub};
use units_si::prelude::*;
use units_si::{Conversion, Number};

/// A number that records the exponent that its own power was last given.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Traced(f64, Option<i32>);

macro_rules! operators {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait for Traced {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0), None)
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl Number for Traced {
    fn one(&self) -> Self {
        Self(1.0, None)
    }

    fn scale(self, by: &Conversion) -> Self {
        Self(self.0.scale(by), self.1)
    }

    fn whole_power(self, exponent: i32) -> Self {
        Self(self.0.powi(exponent), Some(exponent))
    }
}

#[test]
fn every_exponent_goes_to_the_types_own_power() {
    let side = m!(Traced(2.0, None));
    assert_eq!(side.powi::<2>().stored(), Traced(4.0, Some(2)));
    assert_eq!(side.powi::<-3>().stored(), Traced(0.125, Some(-3)));
}

#[test]
fn an_array_takes_the_power_of_its_elements() {
    let sides = m!(array![Traced(2.0, None)]);
    assert_eq!(sides.powi::<3>().into_stored(), array![Traced(8.0, Some(3))]);
}
