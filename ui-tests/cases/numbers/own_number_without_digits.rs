// says: FromDigits
use std::ops::{Add, Div, Mul, Sub};
use units_si::{Conversion, Number, prelude::*};

#[derive(Clone, Copy)]
struct Own(f64);

macro_rules! operators {
    ($($trait:ident $method:ident)*) => {$(
        impl $trait for Own {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}

operators!(Add add Sub sub Mul mul Div div);

impl Number for Own {
    fn one(&self) -> Self {
        Self(1.0)
    }

    fn scale(self, by: &Conversion) -> Self {
        Self(self.0.scale(by))
    }
}

fn main() {
    let _: Length<Own> = "5 m".parse().unwrap();
}
