//! The error of arithmetic on dimensions and kinds at run time.

use crate::dynamic::steps::Steps;
use crate::exact::exponent::PAST_LIMIT;
use crate::table::dimension::Dimension;
use crate::table::measurand::Measurand;
use crate::table::system::SystemInfo;
use core::fmt;

/// Why quantities or dimensions that are known only at run time do not go together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DimensionError(pub(crate) Cause);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cause {
    Mismatch {
        expected: Measurand,
        found: Measurand,
    },
    Unrelated(&'static str, &'static str),
    TooManyExponents {
        system: &'static str,
        bases: usize,
    },
    PastLimit,
    Reading,
    Interval,
    Steps(Steps),
    Level,
    /// A reading from this `relative` origin, where a plain amount is expected.
    Gauge(&'static str),
    /// The reverse.
    NotGauge(&'static str),
    OtherOrigin {
        expected: &'static str,
        found: &'static str,
    },
}

/// The cause of a [`DimensionError`], to match on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DimensionErrorKind {
    /// The dimensions differ, as for a length and a time.
    WrongDimension,
    /// The dimensions agree but the kinds do not, as for a gray and a sievert.
    WrongKind,
    /// Neither system extends the other.
    UnrelatedSystems,
    /// An exponent is past ±16 or finer than twelfths, or there are more exponents than bases.
    PastLimit,
    /// A reading on a scale and a difference, readings from two origins, or a level and a unit.
    WrongScale,
}

impl DimensionError {
    pub(crate) const PAST_LIMIT: Self = Self(Cause::PastLimit);

    pub(crate) fn too_many(system: &SystemInfo) -> Self {
        Self(Cause::TooManyExponents { system: system.name, bases: system.base_count() })
    }

    pub(crate) fn of_product(a: &Dimension, b: &Dimension) -> Self {
        match a.system.join(b.system) {
            Some(_) => Self::PAST_LIMIT,
            None => Self(Cause::Unrelated(a.system.name, b.system.name)),
        }
    }

    pub(crate) fn mismatch(expected: Measurand, found: Measurand) -> Self {
        Self(Cause::Mismatch { expected, found })
    }

    /// The cause.
    #[must_use]
    pub fn kind(&self) -> DimensionErrorKind {
        match self.0 {
            Cause::Mismatch { expected, found } if expected.dimension == found.dimension => {
                DimensionErrorKind::WrongKind
            }
            Cause::Mismatch { .. } => DimensionErrorKind::WrongDimension,
            Cause::Unrelated(..) => DimensionErrorKind::UnrelatedSystems,
            Cause::TooManyExponents { .. } | Cause::PastLimit => DimensionErrorKind::PastLimit,
            Cause::Reading
            | Cause::Interval
            | Cause::Steps(_)
            | Cause::Level
            | Cause::Gauge(_)
            | Cause::NotGauge(_)
            | Cause::OtherOrigin { .. } => DimensionErrorKind::WrongScale,
        }
    }
}

impl fmt::Display for DimensionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Cause::Mismatch { expected, found } => write!(f, "expected {expected}, found {found}"),
            Cause::Unrelated(a, b) => {
                write!(f, "the systems {a} and {b} cannot be mixed: neither extends the other")
            }
            Cause::TooManyExponents { system, bases } => {
                write!(f, "too many exponents: {system} has {bases} bases")
            }
            Cause::PastLimit => f.write_str(PAST_LIMIT),
            Cause::Reading => f.write_str("expected a difference, found a reading on a scale"),
            Cause::Interval => f.write_str("expected a reading on a scale, found a difference"),
            Cause::Steps(steps) => write!(f, "{steps}"),
            Cause::Level => f.write_str("expected a linear unit, found a level"),
            Cause::Gauge(origin) => write!(
                f,
                "this is a gauge reading, and no plain amount: read it as a point from {origin}, and add the ambient value"
            ),
            Cause::NotGauge(origin) => write!(
                f,
                "expected a gauge reading, on a scale from {origin}, found a plain amount"
            ),
            Cause::OtherOrigin { expected, found } => {
                write!(f, "expected a reading from {expected}, found one from {found}")
            }
        }
    }
}

impl Eq for DimensionError {}

impl core::error::Error for DimensionError {}
