//! Keeps plain units from reading the points of a `relative` origin.
//!
//! No bound can, since generic code may read a point from any `Origin` in a plain unit. So these are
//! checked when the program is built.

use crate::engine::origin::Anchor;
use crate::exact::fault::Fault;
use crate::table::system::OriginInfo;
use crate::unit::Unit;
use core::marker::PhantomData;

pub(crate) struct GaugeCheck<U, T>(PhantomData<(U, T)>);

impl<U: Unit, O: Anchor> GaugeCheck<U, O> {
    const MISREADS: Fault = plain_for(if U::ORIGIN.is_none() { O::__SCALES_FROM } else { None });
    /// The unit `U` reads points from `O`.
    pub(crate) const READS: () = Self::MISREADS.report();
}

impl<U: Unit, T: Unit> GaugeCheck<U, T> {
    const MISCONVERTS: Fault = match (U::ORIGIN, T::ORIGIN) {
        (origin, None) | (None, origin) => plain_for(origin),
        _ => Fault::NONE,
    };
    /// Numbers of `U` are restated in `T`.
    pub(crate) const CONVERTS: () = Self::MISCONVERTS.report();
}

/// The fault of a plain unit beside this origin, which it is only for a `relative` one.
pub(crate) const fn plain_for(origin: Option<&OriginInfo>) -> Fault {
    let Some(OriginInfo { name, qualifier: Some(_) }) = origin else { return Fault::NONE };
    Fault::new(&[
        "a gauge reading does not go with a plain unit, since only you know where `",
        name,
        "` lies: use one of its scales, or write `(reading - ",
        name,
        ") + ambient` for the absolute value, and `",
        name,
        " + (absolute - ambient)` for the reading",
    ])
}
