//! The words of a parsed unit, each with its power.

use crate::dynamic::error::DimensionError;
use crate::dynamic::measure::Measure;
use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::table::dimension::{Dimension, MAX_BASES};
use crate::table::found::Found;
use crate::table::system::{QuantityRow, SystemInfo};
use crate::table::term::Term;
use crate::table::unit_row::Zero;

/// The most units in one compound.
pub(crate) const MAX_UNITS: usize = 16;

/// What one word stands for.
#[derive(Clone, Copy)]
pub(crate) enum Atom<'a> {
    Unit(Found),
    /// The stored unit of the quantity that prints with this word.
    Printer(&'static QuantityRow),
    /// A word of a glossary.
    Defined(&'a Measure),
    /// It counts as 1, so that the rest of the text can tell what it should have been.
    Unknown,
}

#[derive(Clone, Copy)]
pub(crate) struct Part<'a> {
    pub(crate) atom: Atom<'a>,
    /// In twelfths.
    pub(crate) power: i16,
    /// Whether it prints its long name, since its symbol would be read as something else.
    pub(crate) is_spelled_out: bool,
    /// The 100 of `L/100 km`.
    pub(crate) count: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Parts<'a> {
    parts: [Part<'a>; MAX_UNITS],
    length: usize,
}

impl Atom<'_> {
    pub(crate) fn measure(self) -> Option<Measure> {
        match self {
            Self::Unit(unit) => Some(Measure::of_unit(unit)),
            Self::Printer(row) => Some(Measure::of_printer(row)),
            Self::Defined(measure) => Some(*measure),
            Self::Unknown => None,
        }
    }

    /// The row that declares its kind, or `None` for a plain quantity.
    pub(crate) fn kind(self) -> Option<&'static QuantityRow> {
        match self {
            Self::Unit(unit) => unit.row.measurand.kind,
            _ => self.measure()?.measurand.kind,
        }
    }
}

impl<'a> Part<'a> {
    pub(crate) const fn of(atom: Atom<'a>) -> Self {
        Self { atom, power: 12, is_spelled_out: false, count: 1 }
    }

    pub(crate) fn term(&self) -> Term {
        let term = match self.atom {
            Atom::Unit(unit) => Term::of(unit.prefix(), &unit.row.label, self.is_spelled_out),
            Atom::Printer(row) => Term::bare(row.symbol[0], 12),
            // A glossary gives out no units, and a unit with an unknown word is an error.
            Atom::Defined(_) | Atom::Unknown => Term::bare("", 12),
        };
        let is_scale = match self.atom {
            Atom::Unit(unit) => matches!(unit.row.options.zero, Zero::Reading(..)),
            _ => false,
        };
        let is_reading = is_scale && self.count != 1;
        Term { power: self.power, count: self.count, is_reading, ..term }
    }
}

impl<'a> Parts<'a> {
    pub(crate) const EMPTY: Self = Self { parts: [Part::of(Atom::Unknown); MAX_UNITS], length: 0 };

    pub(crate) fn as_slice(&self) -> &[Part<'a>] {
        &self.parts[..self.length]
    }

    pub(crate) fn as_mut_slice(&mut self) -> &mut [Part<'a>] {
        &mut self.parts[..self.length]
    }

    pub(crate) fn len(&self) -> usize {
        self.length
    }

    /// Gives `None` if there is no room.
    pub(crate) fn push(&mut self, atom: Atom<'a>) -> Option<()> {
        *self.parts.get_mut(self.length)? = Part::of(atom);
        self.length += 1;
        Some(())
    }

    pub(crate) fn clear(&mut self) {
        self.length = 0;
    }
}

/// The size and the dimension of a product of parts. The dimension may be past the limit.
pub(crate) fn product(
    parts: &[Part<'_>],
    system: &'static SystemInfo,
) -> Result<(Factor, Dimension), DimensionError> {
    let mut product = Product { factor: Factor::ONE, twelfths: [0; MAX_BASES], system };
    for part in parts {
        match part.atom {
            Atom::Unit(unit) => {
                product.include(unit.factor(), &unit.row.measurand.dimension, part)?
            }
            atom => match atom.measure() {
                Some(measure) => {
                    product.include(measure.factor, &measure.measurand.dimension, part)?
                }
                None => continue,
            },
        }
    }
    Ok((product.factor, Dimension::from_axes(product.system, product.twelfths)))
}

struct Product {
    factor: Factor,
    /// A sum that wraps around is still far past the limit.
    twelfths: [i16; MAX_BASES],
    system: &'static SystemInfo,
}

impl Product {
    fn include(
        &mut self,
        factor: Factor,
        dimension: &Dimension,
        part: &Part<'_>,
    ) -> Result<(), DimensionError> {
        if self.system.id != dimension.system.id {
            let so_far = Dimension::from_axes(self.system, self.twelfths);
            let joined = so_far.system.join(dimension.system);
            self.system = joined.ok_or_else(|| DimensionError::of_product(&so_far, dimension))?;
        }
        if part.power.abs() != 12 || part.count != 1 {
            return self.include_raised(factor, dimension, part);
        }
        self.add(dimension, part.power / 12);
        self.factor = self.factor.times(if part.power < 0 { factor.recip() } else { factor });
        Ok(())
    }

    #[inline(never)]
    fn include_raised(
        &mut self,
        factor: Factor,
        dimension: &Dimension,
        part: &Part<'_>,
    ) -> Result<(), DimensionError> {
        let power = Exponent { twelfths: part.power };
        if part.power % 12 == 0 {
            self.add(dimension, part.power / 12);
        } else {
            self.add(
                &dimension.scaled(part.power.into(), 12).ok_or(DimensionError::PAST_LIMIT)?,
                1,
            );
        }
        let counted = factor.times(Factor::whole(part.count.into()));
        self.factor =
            self.factor.times(counted.raised(power.numerator(), power.denominator() as u32));
        Ok(())
    }

    fn add(&mut self, dimension: &Dimension, times: i16) {
        for (sum, twelfths) in self.twelfths.iter_mut().zip(dimension.twelfths) {
            *sum = sum.wrapping_add(twelfths.wrapping_mul(times));
        }
    }
}
