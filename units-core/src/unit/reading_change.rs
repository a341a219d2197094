//! The ways to and from a scale, as a number that converts itself sees them.

use crate::number::Number;
use crate::number::conversion::{Conversion, Converter};
use crate::number::digits::ToDigits;
use crate::number::unit_change::{Sealed, UnitChange, along};
use crate::unit::Unit;
use crate::unit::conversion::{FromStored, Loading, Readings, Storing, ToStored};

impl<U> Sealed for Storing<U> {}

impl<U: Unit> UnitChange for Storing<U> {
    #[inline]
    fn slope(&self) -> &Conversion {
        const { &ToStored::<U>::CONVERSION }
    }

    #[inline]
    fn apply<N: Number>(&self, reading: N) -> N {
        Readings::<U>::store(reading)
    }

    #[inline]
    fn exactly<N: ToDigits>(&self, reading: N) -> N {
        along::<N, Self>(reading)
    }

    #[inline]
    fn __in_steps<N: Number>(&self, reading: N) -> N {
        shift::<U, N>(reading.__convert::<ToStored<U>>(), U::OFFSET.negative)
    }
}

impl<U> Sealed for Loading<U> {}

impl<U: Unit> UnitChange for Loading<U> {
    #[inline]
    fn slope(&self) -> &Conversion {
        const { &FromStored::<U>::CONVERSION }
    }

    #[inline]
    fn apply<N: Number>(&self, stored: N) -> N {
        Readings::<U>::load(stored)
    }

    #[inline]
    fn exactly<N: ToDigits>(&self, stored: N) -> N {
        along::<N, Self>(stored)
    }

    #[inline]
    fn __in_steps<N: Number>(&self, stored: N) -> N {
        shift::<U, N>(stored, !U::OFFSET.negative).__convert::<FromStored<U>>()
    }
}

/// Adds or subtracts the size of the offset of `U`.
#[inline]
#[track_caller]
fn shift<U: Unit, N: Number>(value: N, down: bool) -> N {
    if !Readings::<U>::SHIFTED {
        return value;
    }
    let offset = value.one().__convert::<Readings<U>>();
    value.__shift(offset, down)
}
