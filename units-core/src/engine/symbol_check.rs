//! Holds the symbol that a quantity prints to its stored unit, while the program is checked.

use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::table::dimension::Dimension;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::unit_row::Zero;

/// One way to split a symbol into words, and what those words must amount to.
pub struct SymbolReading {
    /// Each with its power in twelfths.
    pub words: &'static [(&'static str, i16)],
    /// Whether the symbol is that one word and no more.
    pub is_one_word: bool,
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
    const fn unit_of(&self, word: &str, tables: &Tables) -> Option<Found> {
        // The compiler takes milliseconds for a full lookup.
        match tables.find_shortcut(word.as_bytes()) {
            Some((length, unit)) if length == word.len() => return Some(unit),
            _ => {}
        }
        let meanings = tables.meanings(word, word.len());
        // A symbol of one word is its quantity's, unless a table has it as an established one.
        match (meanings.established, meanings.newer[0]) {
            _ if meanings.length < word.len() => None,
            (Some(meaning), _) => Some(meaning.unit),
            (None, Some(meaning)) if !self.is_one_word => Some(meaning.unit),
            (None, _) => None,
        }
    }

    const fn is_stored_unit(&self, tables: &Tables) -> Option<bool> {
        // These start as what is expected, and each word is divided out.
        let mut factor = self.factor;
        let mut dimension = Dimension::from_twelfths(tables.system, self.twelfths);
        let mut words = self.words;
        while let [(word, twelfths), rest @ ..] = words {
            let Some(unit) = self.unit_of(word, tables) else { return None };
            let zero = unit.row.options.zero;
            let is_reading = zero.offset().size.is_some() || zero.gauge().is_some();
            if self.is_one_word && is_reading || matches!(zero, Zero::Level(_)) {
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
        Some(factor.is_one() && dimension.is_dimensionless())
    }
}
