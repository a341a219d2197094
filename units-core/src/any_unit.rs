//! A unit that is known only at run time.

use crate::error::Cause;
use crate::number::Reading;
use crate::registry::{Found, OriginInfo, Sort, SystemInfo, Tables, UnitRow, Zero};
use crate::text::MAX_UNITS;
use crate::text::error::Problem;
use crate::text::print::{self, Style, Term, Terms, Word};
use crate::unit::Offset;
use crate::{Conversion, Dimension, DimensionError, Exponent, Factor, Float};
use core::{fmt, ptr};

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
    terms: [Term; MAX_UNITS],
    length: usize,
    factor: Factor,
    pub(crate) sort: Sort,
    pub(crate) zero: Zero,
    /// Its row, unless it is a compound.
    pub(crate) row: Option<&'static UnitRow>,
}

const TOO_MANY: Problem = Problem::Limit("the compound is past the limit of 16 units");

impl AnyUnit {
    /// The size in stored units.
    #[must_use]
    pub fn factor(&self) -> Factor {
        self.factor
    }

    /// The exponents of the bases.
    #[must_use]
    pub fn dimension(&self) -> Dimension {
        self.sort.dimension
    }

    /// The name of the quantity that it measures, or `None` if the dimension has no name.
    #[must_use]
    pub fn quantity(&self) -> Option<&'static str> {
        self.sort.row().map(|row| row.name)
    }

    pub(crate) fn one(system: &'static SystemInfo) -> Self {
        Self { length: 0, ..Self::bare("", Sort::loose(Dimension::from_twelfths(system, &[]))) }
    }

    pub(crate) fn bare(symbol: &'static str, sort: Sort) -> Self {
        let terms = [Term::bare(symbol, 12); MAX_UNITS];
        Self { terms, length: 1, factor: Factor::ONE, sort, zero: Zero::Nothing, row: None }
    }

    pub(crate) fn of(found: Found) -> Self {
        let (row, term) =
            (found.row, Term::of(found.prefix(), found.row.label, found.is_spelled()));
        Self {
            terms: [term; MAX_UNITS],
            length: 1,
            factor: found.factor(),
            sort: row.sort,
            zero: row.zero,
            row: Some(row),
        }
    }

    /// This unit as an operand, in which a scale is its step.
    fn in_compound(self) -> Self {
        let is_compound = self.row.is_none() && (self.length != 1 || self.terms[0].power != 12);
        let sort = if is_compound { self.sort } else { self.sort.in_compound() };
        Self { sort, zero: Zero::Nothing, row: None, ..self }
    }

    /// The product, or with `divides` the quotient.
    pub(crate) fn joined(self, other: &Self, divides: bool) -> Result<Self, Problem> {
        let (mut unit, other) = (self.in_compound(), other.in_compound());
        let added = unit.terms.get_mut(unit.length..unit.length + other.length).ok_or(TOO_MANY)?;
        for (place, term) in added.iter_mut().zip(other.terms) {
            *place = Term { power: if divides { -term.power } else { term.power }, ..term };
        }
        let sort = if divides { unit.sort.over(&other.sort) } else { unit.sort.times(&other.sort) };
        let factor = unit.factor.times(if divides { other.factor.recip() } else { other.factor });
        Ok(Self {
            length: unit.length + other.length,
            factor,
            sort: sort.map_err(Problem::Mismatch)?,
            ..unit
        })
    }

    pub(crate) fn raised(self, power: Exponent) -> Result<Self, Problem> {
        let (above, below) = (power.numerator(), power.denominator());
        if (above, below) == (1, 1) {
            return Ok(self);
        }
        let mut unit = self.in_compound();
        // Each unit's own power is held to the limit too, which bounds the factor.
        for term in &mut unit.terms[..unit.length] {
            let power = Exponent::new(i32::from(term.power) * above, 12 * below);
            term.power = power.ok_or(Problem::Mismatch(DimensionError::PAST_LIMIT))?.twelfths;
        }
        let sort = unit.sort.raised(above, below).map_err(Problem::Mismatch)?;
        Ok(Self { factor: unit.factor.raised(above, below as u32), sort, ..unit })
    }

    /// `count` of this unit, which is one word: the `100 km` of `L/100 km`.
    pub(crate) fn counted(self, count: u32) -> Result<Self, Problem> {
        let mut unit = self.in_compound();
        match &mut unit.terms[..unit.length] {
            [term @ Term { power: 12, count: 1, .. }] => term.count = count,
            _ => {
                return Err(Problem::Sum(
                    "a number inside a unit can count only one unit with no power, as in `L/100 km`",
                ));
            }
        }
        Ok(Self { factor: unit.factor.times(Factor::whole(count.into())), ..unit })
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
                let size = |prefix: Option<&crate::registry::Prefix>| {
                    prefix.map_or(Factor::ONE, |prefix| prefix.factor)
                };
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

    /// Checks that this unit measures `sort`, or with an origin, that it reads points from there.
    pub(crate) fn check(
        &self,
        sort: &Sort,
        origin: Option<&'static OriginInfo>,
    ) -> Result<(), DimensionError> {
        if !sort.fits(&self.sort) && !self.is_printed_by(sort) {
            return Err(DimensionError::mismatch(*sort, self.sort));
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

    /// Whether `sort` is a kind that prints with this one symbol, which another quantity owns.
    fn is_printed_by(&self, sort: &Sort) -> bool {
        let Some(kind) =
            sort.kind.filter(|_| sort.dimension == self.sort.dimension && self.factor.is_one())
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
        let system = sort.dimension.system;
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
    pub(crate) fn store<V: crate::Primitive>(&self, number: V) -> V {
        match self.offset().size {
            Some(_) => Reading::of(self.factor, self.offset()).store(number),
            None => number.scale(&Conversion::by(self.factor)),
        }
    }

    /// As `load`, with the conversion's rounding taken out of the digits.
    pub(crate) fn shortest<V: Float>(&self, stored: V) -> V {
        crate::text::write::shortest(self.load(stored), &stored, |number| self.store(number))
    }
}

impl Terms for AnyUnit {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        self.terms[..self.length].iter().copied().try_for_each(visit)
    }
}

impl fmt::Display for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        print::padded_unit(f, self, style)
    }
}

impl fmt::Debug for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AnyUnit({self})")
    }
}
