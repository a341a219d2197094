//! What a parsed unit means, apart from how it is written.

use crate::dynamic::error::{Cause, DimensionError};
use crate::dynamic::steps::Steps;
use crate::exact::factor::Factor;
use crate::exact::step::Step;
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::number::reading::stepped;
use crate::number::scaling::Scaling;
use crate::table::found::Found;
use crate::table::measurand::Measurand;
use crate::table::system::{OriginInfo, QuantityRow};
use crate::table::unit_row::Zero;

#[derive(Clone, Copy)]
pub(crate) struct Measure {
    pub(crate) factor: Factor,
    pub(crate) measurand: Measurand,
    pub(crate) zero: Zero,
    pub(crate) source: Source,
}

/// Where a measure comes from.
#[derive(Clone, Copy)]
pub(crate) enum Source {
    Unit(Found),
    /// The symbol that this quantity prints with, which no table of units has.
    Printer(&'static QuantityRow),
    /// A compound that has the dimension of a scale in it.
    Steps(Steps),
    Compound,
}

impl Measure {
    pub(crate) fn of_unit(unit: Found) -> Self {
        let row = unit.row;
        Self {
            factor: unit.factor(),
            measurand: *row.measurand,
            zero: row.options.zero,
            source: Source::Unit(unit),
        }
    }

    pub(crate) fn of_printer(row: &'static QuantityRow) -> Self {
        Self {
            source: Source::Printer(row),
            ..Self::of_compound(Factor::ONE, Measurand::of_row(row))
        }
    }

    pub(crate) fn of_compound(factor: Factor, measurand: Measurand) -> Self {
        Self { factor, measurand, zero: Zero::Nothing, source: Source::Compound }
    }

    pub(crate) fn steps(&self) -> Option<Steps> {
        if let Source::Steps(steps) = self.source { Some(steps) } else { None }
    }

    /// Whether a number of this unit is the same number of the other.
    pub(crate) fn means_the_same(&self, other: &Self) -> bool {
        self.factor.equals(&other.factor)
            && self.measurand == other.measurand
            && self.zero == other.zero
    }

    /// Checks that this unit measures `measurand`, or with an origin, that it reads points from
    /// there.
    pub(crate) fn check(
        &self,
        measurand: &Measurand,
        origin: Option<&'static OriginInfo>,
    ) -> Result<(), DimensionError> {
        if !measurand.fits(&self.measurand) && !self.is_printed_by(measurand) {
            return Err(DimensionError::mismatch(*measurand, self.measurand));
        }
        Err(DimensionError(match (self.zero, origin) {
            (Zero::Level(_), _) => Cause::Level,
            (Zero::Reading(found, _), None) if found.qualifier.is_some() => {
                Cause::Gauge(found.name)
            }
            (Zero::Nothing, Some(expected)) if expected.qualifier.is_some() => {
                Cause::NotGauge(expected.name)
            }
            (Zero::Reading(..), None) => Cause::Reading,
            (Zero::Interval, Some(_)) => self.steps().map_or(Cause::Interval, Cause::Steps),
            (Zero::Reading(found, _), Some(expected)) if found != expected => {
                Cause::OtherOrigin { expected: expected.name, found: found.name }
            }
            _ => return Ok(()),
        }))
    }

    /// Whether `measurand` is a kind that prints with this one symbol, which another quantity owns.
    #[cold]
    fn is_printed_by(&self, measurand: &Measurand) -> bool {
        let is_stored_unit =
            measurand.dimension == self.measurand.dimension && self.factor.is_one();
        let Some(kind) = measurand.kind.filter(|_| is_stored_unit) else { return false };
        let (head, tail) = match self.source {
            Source::Unit(unit) => {
                (unit.prefix().map_or("", |prefix| prefix.symbol), unit.row.label.symbol())
            }
            Source::Printer(row) => ("", row.symbol[0]),
            Source::Steps(_) | Source::Compound => return false,
        };
        let is_this = |printed: &str| printed.strip_prefix(head) == Some(tail);
        let system = measurand.dimension.system;
        match kind.symbol[0] {
            "" => (0..system.base_count()).any(|axis| is_this(system.base(axis).symbol)),
            symbol => is_this(symbol),
        }
    }

    pub(crate) fn scaling(&self) -> Scaling {
        let zero = if let Zero::Reading(_, offset) = self.zero { Some(*offset) } else { None };
        Scaling::of(self.factor, zero)
    }

    /// A stored number in this unit.
    pub(crate) fn load<V: Float>(&self, stored: V) -> V {
        self.scaling().load(stored)
    }

    /// `store` for a unit that is no scale. A program that reads only amounts needs no more.
    pub(crate) fn store_amount<V: Primitive>(&self, number: V) -> V {
        stepped(number, Step::of(self.factor))
    }

    /// The inverse of `load`, for a float.
    pub(crate) fn store<V: Primitive>(&self, number: V) -> V {
        self.scaling().store(number)
    }
}
