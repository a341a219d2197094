//! Keeps plain units from reading the points of a `relative` origin.
//!
//! No bound can, since generic code may read a point from any `Origin` in a plain unit. So these are
//! checked when the program is built. Name the const in the function that the user calls.

use crate::engine::check::Message;
use crate::engine::origin::Anchor;
use crate::table::system::OriginInfo;
use crate::unit::Unit;
use core::marker::PhantomData;

pub(crate) struct GaugeCheck<U, T>(PhantomData<(U, T)>);

impl<U: Unit, O: Anchor> GaugeCheck<U, O> {
    /// The unit `U` reads points from `O`.
    pub(crate) const READS: () = if U::ORIGIN.is_none() {
        refuse_gauge(O::__SCALES_FROM);
    };
}

impl<U: Unit, T: Unit> GaugeCheck<U, T> {
    /// Numbers of `U` are restated in `T`.
    pub(crate) const CONVERTS: () = match (U::ORIGIN, T::ORIGIN) {
        (origin, None) | (None, origin) => refuse_gauge(origin),
        _ => {}
    };
}

/// Fails for a `relative` origin.
#[track_caller]
pub(crate) const fn refuse_gauge(origin: Option<&OriginInfo>) {
    if let Some(OriginInfo { name, qualifier: Some(_) }) = origin {
        Message::of(&[
            "a gauge reading does not go with a plain unit, since only you know where `",
            name,
            "` lies: use one of its scales, or write `(reading - ",
            name,
            ") + ambient` for the absolute value, and `",
            name,
            " + (absolute - ambient)` for the reading",
        ])
        .fail();
    }
}
