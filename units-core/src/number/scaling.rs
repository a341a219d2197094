//! A unit that is known only at run time, made ready for floats.

use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::step::Step;
use crate::number::primitive::Primitive;
use crate::number::reading::{Reading, stepped};

/// The way between a float in some unit and the stored number. It gives the bits that the typed unit
/// gives. Working one out takes far longer than applying it, so it is kept for many numbers.
#[derive(Clone, Copy)]
pub(crate) enum Scaling {
    Linear(Step),
    Scale(Reading),
}

impl Scaling {
    /// Only a scale has a `zero`, even if that lies on its origin.
    pub(crate) const fn of(factor: Factor, zero: Option<Offset>) -> Self {
        match zero {
            Some(offset) => Self::Scale(Reading::of(factor, offset)),
            None => Self::Linear(Step::of(factor)),
        }
    }

    /// The stored number of a float `P` in the unit.
    #[inline]
    pub(crate) const fn store<P: Primitive>(&self, number: P) -> P {
        match self {
            Self::Linear(step) => stepped(number, *step),
            Self::Scale(reading) => reading.store(number),
        }
    }

    /// The inverse of `store`.
    #[inline]
    pub(crate) fn load<P: Primitive>(&self, stored: P) -> P {
        match self {
            Self::Linear(step) => stepped(stored, step.reversed()),
            Self::Scale(reading) => reading.load(stored),
        }
    }
}
