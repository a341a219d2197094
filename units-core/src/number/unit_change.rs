//! A conversion as a number that converts itself sees it, zeros and all.

use crate::exact::error::or_panic;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::number::Number;
use crate::number::conversion::{Conversion, Converter};
use crate::number::digits::ToDigits;
use crate::number::recode::{from_exact, recode, to_exact, usual_rounding};
use crate::number::rescale::{Route, STORED};
use core::marker::PhantomData;

/// What [`Number::change_unit`] is given: the way from one unit to another, which for a reading on a
/// scale also moves the zero. This trait is sealed.
pub trait UnitChange: Sealed {
    /// The conversion of a difference, such as an uncertainty or a derivative.
    fn slope(&self) -> &Conversion;

    /// Converts a number of another type, such as the float that yours wraps.
    #[track_caller]
    fn apply<N: Number>(&self, number: N) -> N;

    /// Works the result out in integers that are wide enough, and rounds it once to the nearest.
    ///
    /// # Panics
    /// If the result is outside the type's range, in every build.
    #[track_caller]
    fn exactly<N: ToDigits>(&self, number: N) -> N;

    /// By `scale`, and a sum for the zero.
    #[doc(hidden)]
    #[track_caller]
    fn __in_steps<N: Number>(&self, number: N) -> N;
}

pub trait Sealed {}

/// The conversion `C`, between units that share their zero.
pub(super) struct Linear<C>(pub(super) PhantomData<C>);

impl<C> Sealed for Linear<C> {}

impl<C: Converter> Route for Linear<C> {
    const FROM: (Factor, Offset) = (C::CONVERSION.factor, Offset::NONE);
    const TO: (Factor, Offset) = STORED;
}

impl<C: Converter> UnitChange for Linear<C> {
    #[inline(always)]
    fn slope(&self) -> &Conversion {
        const { &C::CONVERSION }
    }

    #[inline(always)]
    fn apply<N: Number>(&self, number: N) -> N {
        number.__convert::<C>()
    }

    #[inline]
    fn exactly<N: ToDigits>(&self, number: N) -> N {
        along::<N, Self>(number)
    }

    #[inline(always)]
    fn __in_steps<N: Number>(&self, number: N) -> N {
        number.scale(const { &C::CONVERSION })
    }
}

/// [`UnitChange::exactly`] for the route `R`.
#[inline]
#[track_caller]
pub(crate) fn along<N: ToDigits, R: Route>(number: N) -> N {
    or_panic(recode::<N, N, R>(number, const { usual_rounding::<N>() }))
}

impl Conversion {
    /// Multiplies by the exact factor, and rounds once to the nearest. It works in long arithmetic;
    /// [`UnitChange::exactly`] gives the same result sooner, since the compiler knows its factor.
    ///
    /// # Panics
    /// If the result is outside the type's range, in every build.
    #[must_use]
    #[track_caller]
    pub fn exactly<N: ToDigits>(&self, number: N) -> N {
        let product = to_exact(number).and_then(|exact| exact.times(self.factor));
        or_panic(product.and_then(|product| from_exact(product, usual_rounding::<N>())))
    }
}
