//! The way from a reading to the stored number and back, for each component of a point.

use crate::engine::value::NumberMap;
use crate::number::Number;
use crate::unit::Unit;
use crate::unit::conversion::Readings;
use core::marker::PhantomData;

/// From a reading in `U` to the stored number.
pub(super) struct Store<U>(PhantomData<U>);

impl<U: Unit> NumberMap for Store<U> {
    #[inline(always)]
    fn apply<N: Number>(reading: N) -> N {
        Readings::<U>::store(reading)
    }
}

/// From the stored number to a reading in `U`.
pub(super) struct Load<U>(PhantomData<U>);

impl<U: Unit> NumberMap for Load<U> {
    #[inline(always)]
    fn apply<N: Number>(stored: N) -> N {
        Readings::<U>::load(stored)
    }
}
