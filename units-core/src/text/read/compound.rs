//! Builds a compound unit as its text is read.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::DimensionError;
use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::table::term::Term;
use crate::table::unit_row::Zero;
use crate::text::read::error::Problem;

const TOO_MANY: Problem = Problem::Limit("the compound is past the limit of 16 units");

impl AnyUnit {
    /// This unit as an operand, in which a scale is its step.
    fn in_compound(self) -> Self {
        let is_compound = self.row.is_none() && (self.length != 1 || self.terms[0].power != 12);
        let measurand = if is_compound { self.measurand } else { self.measurand.in_compound() };
        Self { measurand, zero: Zero::Nothing, row: None, ..self }
    }

    /// The product, or with `divides` the quotient.
    pub(crate) fn joined(self, other: &Self, divides: bool) -> Result<Self, Problem> {
        let (mut unit, other) = (self.in_compound(), other.in_compound());
        let added = unit.terms.get_mut(unit.length..unit.length + other.length).ok_or(TOO_MANY)?;
        for (place, term) in added.iter_mut().zip(other.terms) {
            *place = Term { power: if divides { -term.power } else { term.power }, ..term };
        }
        let measurand = if divides {
            unit.measurand.over(&other.measurand)
        } else {
            unit.measurand.times(&other.measurand)
        };
        let factor = unit.factor.times(if divides { other.factor.recip() } else { other.factor });
        Ok(Self {
            length: unit.length + other.length,
            factor,
            measurand: measurand.map_err(Problem::Mismatch)?,
            ..unit
        })
    }

    pub(crate) fn raised(self, power: Exponent) -> Result<Self, Problem> {
        let (numerator, denominator) = (power.numerator(), power.denominator());
        if (numerator, denominator) == (1, 1) {
            return Ok(self);
        }
        let mut unit = self.in_compound();
        // Each unit's own power is held to the limit too, which bounds the factor.
        for term in &mut unit.terms[..unit.length] {
            let power = Exponent::new(i32::from(term.power) * numerator, 12 * denominator);
            term.power = power.ok_or(Problem::Mismatch(DimensionError::PAST_LIMIT))?.twelfths;
        }
        let measurand = unit.measurand.raised(numerator, denominator).map_err(Problem::Mismatch)?;
        Ok(Self { factor: unit.factor.raised(numerator, denominator as u32), measurand, ..unit })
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
}
