//! Dimensions and measurands as text.

use crate::table::dimension::{Dimension, MAX_BASES};
use crate::table::measurand::Measurand;
use crate::table::term::Term;
use crate::text::write::unit::{Style, Terms, padded_unit};
use core::fmt;

impl Dimension {
    /// The stored unit, in a form that keeps none of the system's tables in the binary.
    pub(crate) const fn in_bases(&self) -> BaseUnits {
        let mut symbols = [""; MAX_BASES];
        let mut axis = 0;
        while axis < self.system.base_count() {
            symbols[axis] = self.system.base(axis).symbol;
            axis += 1;
        }
        BaseUnits { symbols, twelfths: self.twelfths }
    }
}

/// A product of powers of base units.
#[derive(Clone, Copy)]
pub(crate) struct BaseUnits {
    symbols: [&'static str; MAX_BASES],
    twelfths: [i16; MAX_BASES],
}

impl Terms for BaseUnits {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        let mut powers = self.symbols.iter().zip(self.twelfths).filter(|&(_, power)| power != 0);
        powers.try_for_each(|(symbol, power)| visit(Term::bare(symbol, power)))
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        padded_unit(f, &self.in_bases(), style)
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dimension({self})")
    }
}

impl fmt::Display for Measurand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.row() {
            Some(row) => f.write_str(row.name),
            None => write!(f, "a quantity in {}", self.dimension),
        }
    }
}

impl fmt::Debug for Measurand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
