//! The conversions of a `UnitOf`, as a number that converts itself sees them.

use crate::exact::error::or_panic;
use crate::exact::factor::Factor;
use crate::number::Number;
use crate::number::conversion::Conversion;
use crate::number::digits::ToDigits;
use crate::number::float::map_float;
use crate::number::reading::Reading;
use crate::number::recode::{from_exact, to_exact, usual_rounding};
use crate::number::rescale::STORED;
use crate::number::unit_change::{Sealed, UnitChange};
use crate::table::unit_row::Zero;

/// Between two units that share their zero.
pub(super) struct Linear(pub(super) Conversion);

impl Sealed for Linear {}

impl UnitChange for Linear {
    #[inline(always)]
    fn slope(&self) -> &Conversion {
        &self.0
    }

    #[inline(always)]
    fn apply<N: Number>(&self, number: N) -> N {
        number.change_unit(self)
    }

    fn exactly<N: ToDigits>(&self, number: N) -> N {
        self.0.exactly(number)
    }

    #[inline(always)]
    fn __in_steps<N: Number>(&self, number: N) -> N {
        number.scale(&self.0)
    }
}

/// From a scale to the stored unit if `STORES`, and else the way back.
#[derive(Clone, Copy)]
pub(super) struct OnScale<const STORES: bool> {
    pub(super) floats: Reading,
    pub(super) factor: Factor,
    pub(super) zero: Zero,
}

impl<const STORES: bool> OnScale<STORES> {
    /// Out of line, so that the compiler lifts the choice of a way out of a loop.
    #[inline(never)]
    pub(super) fn convert<N: Number>(self, number: N) -> N {
        let floats = &self.floats;
        let narrow = |x| if STORES { floats.store(x) } else { floats.load(x) };
        let wide = |x| if STORES { floats.store(x) } else { floats.load(x) };
        map_float(&number, narrow, wide).unwrap_or_else(|| {
            let to_stored = Conversion::by(self.factor);
            let slope = if STORES { to_stored } else { to_stored.reversed() };
            number.change_unit(&WithSlope(self, Linear(slope)))
        })
    }
}

/// A scale with the conversion of its step, which a float has no need of.
struct WithSlope<const STORES: bool>(OnScale<STORES>, Linear);

impl<const STORES: bool> Sealed for WithSlope<STORES> {}

impl<const STORES: bool> UnitChange for WithSlope<STORES> {
    fn slope(&self) -> &Conversion {
        self.1.slope()
    }

    fn apply<N: Number>(&self, number: N) -> N {
        self.0.convert(number)
    }

    fn exactly<N: ToDigits>(&self, number: N) -> N {
        let scale = (self.0.factor, self.0.zero.offset());
        let (from, to) = if STORES { (scale, STORED) } else { (STORED, scale) };
        let exact = to_exact(number).and_then(|exact| exact.rescaled(from, to));
        or_panic(exact.and_then(|exact| from_exact(exact, usual_rounding::<N>())))
    }

    fn __in_steps<N: Number>(&self, number: N) -> N {
        let Self(scale, step) = self;
        let offset = scale.zero.offset();
        let Some(size) = offset.size else { return step.apply(number) };
        let zero = Linear(Conversion::by(size)).apply(number.one());
        if STORES {
            step.apply(number).__shift(zero, offset.negative)
        } else {
            step.apply(number.__shift(zero, !offset.negative))
        }
    }
}
