//! A unit that is known only at run time.

use crate::dynamic::error::{Cause, DimensionError};
use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::number::conversion::Conversion;
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::number::reading::Reading;
use crate::table::dimension::Dimension;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::system::{OriginInfo, SystemInfo};
use crate::table::term::{Term, Word};
use crate::table::unit_row::{Prefix, UnitRow, Zero};
use core::ptr;

/// The most units in one compound.
pub(crate) const MAX_UNITS: usize = 16;

/// A unit that was parsed. [`Registry::unit`](crate::Registry::unit) makes one, and `try_display`
/// prints a quantity in it.
///
/// ```
/// use units_si::REGISTRY;
///
/// let unit = REGISTRY.unit("kilometres per hour")?;
/// assert_eq!(unit.to_string(), "km/h");
/// assert_eq!(unit.factor().to_ratio(), Some((5, 18)));
/// # Ok::<(), units_si::ParseError>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyUnit {
    pub(crate) terms: [Term; MAX_UNITS],
    pub(crate) length: usize,
    pub(crate) factor: Factor,
    pub(crate) measurand: Measurand,
    pub(crate) zero: Zero,
    /// Its row, unless it is a compound.
    pub(crate) row: Option<&'static UnitRow>,
}

impl AnyUnit {
    /// The size in stored units.
    #[must_use]
    pub fn factor(&self) -> Factor {
        self.factor
    }

    /// The exponents of the bases.
    #[must_use]
    pub fn dimension(&self) -> Dimension {
        self.measurand.dimension
    }

    /// The name of the quantity that it measures, or `None` if the dimension has no name.
    #[must_use]
    pub fn quantity(&self) -> Option<&'static str> {
        self.measurand.row().map(|row| row.name)
    }

    pub(crate) fn one(system: &'static SystemInfo) -> Self {
        Self {
            length: 0,
            ..Self::bare("", Measurand::loose(Dimension::from_twelfths(system, &[])))
        }
    }

    pub(crate) fn bare(symbol: &'static str, measurand: Measurand) -> Self {
        let terms = [Term::bare(symbol, 12); MAX_UNITS];
        Self { terms, length: 1, factor: Factor::ONE, measurand, zero: Zero::Nothing, row: None }
    }

    pub(crate) fn of(found: Found) -> Self {
        let (row, term) =
            (found.row, Term::of(found.prefix(), found.row.label, found.is_spelled()));
        Self {
            terms: [term; MAX_UNITS],
            length: 1,
            factor: found.factor(),
            measurand: row.measurand,
            zero: row.zero,
            row: Some(row),
        }
    }

    /// This unit with its first word under no prefix, and under each prefix that passes `test`.
    pub(crate) fn with_each_prefix(
        self,
        tables: &Tables,
        test: impl Fn(Factor) -> bool,
    ) -> impl Iterator<Item = Self> {
        let Term { word, power, .. } = self.terms[0];
        let (old, row) = match word {
            Word::Unit { prefix, label, .. } if self.length > 0 && power > 0 => {
                (prefix, tables.find(label.symbol).found.map(|found| found.row))
            }
            _ => (None, None),
        };
        let power = Exponent { twelfths: power };
        let places = row.into_iter().flat_map(|row| {
            (0..=row.words.prefixes.len()).map(move |at| Found { row, prefix: at.checked_sub(1) })
        });
        places.filter(move |found| found.prefix().is_none_or(|prefix| test(prefix.factor))).map(
            move |found| {
                let size =
                    |prefix: Option<&Prefix>| prefix.map_or(Factor::ONE, |prefix| prefix.factor);
                let change = size(found.prefix())
                    .over(size(old))
                    .raised(power.numerator(), power.denominator() as u32);
                let mut unit = self;
                unit.factor = unit.factor.times(change);
                unit.terms[0].word = Self::of(found).terms[0].word;
                unit
            },
        )
    }

    pub(crate) fn offset(&self) -> Offset {
        if let Zero::Reading(_, offset) = self.zero { offset } else { Offset::NONE }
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
            (Zero::Reading(..), None) => Cause::Reading,
            (Zero::Interval, Some(_)) => Cause::Interval,
            (Zero::Reading(found, _), Some(expected)) if !ptr::eq(found, expected) => {
                Cause::OtherOrigin { expected: expected.name, found: found.name }
            }
            _ => return Ok(()),
        }))
    }

    /// Whether `measurand` is a kind that prints with this one symbol, which another quantity owns.
    fn is_printed_by(&self, measurand: &Measurand) -> bool {
        let Some(kind) = measurand
            .kind
            .filter(|_| measurand.dimension == self.measurand.dimension && self.factor.is_one())
        else {
            return false;
        };
        let symbol = match self.terms[..self.length] {
            [Term { word: Word::Bare(symbol), .. }] => ("", symbol),
            [Term { word: Word::Unit { prefix, label, .. }, .. }] => {
                (prefix.map_or("", |it| it.symbol), label.symbol)
            }
            _ => return false,
        };
        let is = |printed: &str| printed.strip_prefix(symbol.0) == Some(symbol.1);
        let system = measurand.dimension.system;
        is(kind.symbol[0])
            || kind.symbol[0].is_empty()
                && (0..system.base_count()).any(|axis| is(system.base(axis).symbol))
    }

    /// A stored number in this unit.
    pub(crate) fn load<V: Float>(&self, stored: V) -> V {
        match self.offset().size {
            Some(_) => Reading::of(self.factor, self.offset()).load(stored),
            None => stored.scale(&Conversion::by(self.factor).reversed()),
        }
    }

    /// The inverse of `load`, for a float.
    pub(crate) fn store<V: Primitive>(&self, number: V) -> V {
        match self.offset().size {
            Some(_) => Reading::of(self.factor, self.offset()).store(number),
            None => number.scale(&Conversion::by(self.factor)),
        }
    }
}
