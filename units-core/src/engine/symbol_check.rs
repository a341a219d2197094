//! Holds the symbol that a quantity prints to its stored unit, while the program is checked.

use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::unit_row::Zero;

/// One way to split a symbol into words, and what those words must amount to.
pub struct SymbolReading {
    /// Each with its power in twelfths.
    pub words: &'static [(&'static str, i16)],
    /// Their size in stored units.
    pub factor: Factor,
    /// Their dimension.
    pub twelfths: &'static [i16],
}

/// Fails with `complaint` if the first reading whose words are all known is not the stored unit.
/// A symbol with an unknown word passes, since it cannot be misread.
#[track_caller]
pub const fn check_symbol(tables: &Tables, mut readings: &[SymbolReading], complaint: &str) {
    while let [reading, others @ ..] = readings {
        match reading.is_stored_unit(tables) {
            Some(true) => return,
            Some(false) => panic!("{}", complaint),
            None => readings = others,
        }
    }
}

impl SymbolReading {
    const fn is_stored_unit(&self, tables: &Tables) -> Option<bool> {
        // These start as what is expected, and each word is divided out.
        let mut factor = self.factor;
        let mut dimension = Dimension::from_twelfths(tables.system, self.twelfths);
        let mut words = self.words;
        while let [(word, twelfths), rest @ ..] = words {
            let Some(unit) = tables.find_const(word) else { return None };
            let has_offset =
                matches!(unit.row.zero, Zero::Reading(_, offset) if offset.size.is_some());
            if has_offset && matches!(self.words, [(_, 12)]) {
                return Some(false);
            }
            let Some(power) = unit.row.measurand.dimension.scaled(*twelfths as i32, 12) else {
                return Some(false);
            };
            let Some(quotient) = dimension.with(&power, -1) else { return Some(false) };
            let exponent = Exponent { twelfths: *twelfths };
            factor = factor
                .over(unit.factor().raised(exponent.numerator(), exponent.denominator() as u32));
            dimension = quotient;
            words = rest;
        }
        Some(
            factor.is_one()
                && matches!(dimension.twelfths, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
        )
    }
}
