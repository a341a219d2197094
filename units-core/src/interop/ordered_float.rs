//! Floats with a total order. They convert, print and parse as the floats inside them do.

use crate::interop::left_operand::number_on_the_left;
use crate::number::abs::Abs;
use crate::number::composite::Composite;
use crate::number::conversion::Conversion;
use crate::number::digits::{FromDigits, ToDigits};
use crate::number::elementary::{Functions, for_elementary_functions};
use crate::number::float::{Float, FloatValue, Sqrt};
use crate::number::unit_change::UnitChange;
use crate::number::{ConstZero, Number};
use ordered_float::{FloatCore, NotNan, OrderedFloat};

/// What differs between the two types.
trait Wrapper<F>: Sized {
    fn try_wrap(float: F) -> Option<Self>;

    /// As the operators of `NotNan` do, it panics for a NaN.
    #[inline]
    #[track_caller]
    fn wrap(float: F) -> Self {
        Self::try_wrap(float).expect("the result is NaN, which a `NotNan` cannot hold")
    }
}

impl<F> Wrapper<F> for OrderedFloat<F> {
    #[inline]
    fn try_wrap(float: F) -> Option<Self> {
        Some(Self(float))
    }
}

impl<F: FloatCore> Wrapper<F> for NotNan<F> {
    #[inline]
    fn try_wrap(float: F) -> Option<Self> {
        Self::new(float).ok()
    }
}

impl<F: Float> ConstZero for OrderedFloat<F> {
    const ZERO: Self = Self(F::ZERO);
}

macro_rules! forward {
    ($($hidden:ident $name:ident($($operand:ident)?),)*) => {$(
        #[inline]
        #[track_caller]
        fn $name(self $(, $operand: Self)?) -> Self {
            Self::wrap(Functions::$name(*self $(, *$operand)?))
        }
    )*};
}

macro_rules! wrappers {
    ($($type:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<F: Float + FloatCore> Number for $type<F> {
            #[inline]
            fn one(&self) -> Self {
                Self::wrap(F::of(1.0))
            }

            #[inline]
            fn scale(self, by: &Conversion) -> Self {
                Self::wrap((*self).scale(by))
            }

            #[inline]
            fn change_unit(self, by: &impl UnitChange) -> Self {
                Self::wrap(by.apply(*self))
            }

            #[inline]
            fn wrapped_float(&self) -> Option<FloatValue> {
                F::wrapped_float(self)
            }

            #[inline]
            fn from_wrapped_float(float: FloatValue) -> Option<Self> {
                Self::try_wrap(F::from_wrapped_float(float)?)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Float + FloatCore> FromDigits for $type<F> {
            type Digits = F;

            #[inline]
            fn from_digits(float: F, _: u32) -> Option<Self> {
                Self::try_wrap(float)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Float + FloatCore> ToDigits for $type<F> {
            #[inline]
            fn to_digits(self) -> (F, u32) {
                (*self, 0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Float + FloatCore> Composite for $type<F> {
            type Part = F;

            #[inline]
            fn scale_parts(self, scale: impl Fn(F) -> F) -> Self {
                Self::wrap(scale(*self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Float + FloatCore> Abs for $type<F> {
            #[inline]
            fn abs(self) -> Self {
                Self::wrap(Abs::abs(*self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Float + FloatCore + Sqrt> Sqrt for $type<F> {
            #[inline]
            #[track_caller]
            fn sqrt(self) -> Self {
                Self::wrap(Sqrt::sqrt(*self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Float + FloatCore + Functions> Functions for $type<F> {
            for_elementary_functions!(forward);
        }

        number_on_the_left!([F: Float] $type<F>);
    )*};
}

wrappers!(OrderedFloat NotNan);

#[cfg(feature = "serde")]
mod stored {
    use crate::interop::ordered_float::Wrapper;
    use crate::interop::serde::storable::Storable;
    use ordered_float::{NotNan, OrderedFloat};
    use serde::de::{Deserializer, Error, Unexpected};

    macro_rules! storable {
        ($($type:ident<$float:ident>),*) => {$(
            /// As for the float, a number that is out of its range is an error.
            #[diagnostic::do_not_recommend]
            impl Storable for $type<$float> {
                fn read_stored<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    let nan = || Error::invalid_value(Unexpected::Float(f64::NAN), &"a number");
                    Self::try_wrap($float::read_stored(deserializer)?).ok_or_else(nan)
                }
            }
        )*};
    }

    storable!(OrderedFloat<f32>, OrderedFloat<f64>, NotNan<f32>, NotNan<f64>);
}
