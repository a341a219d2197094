//! `Display` and its relatives, for `Level` and its units.

use crate::level::{Level, SameQuantity, restate};
use crate::number::float::Float;
use crate::table::term::Term;
use crate::text::write::display_in::DisplayIn;
use crate::text::write::layout::write_quantity;
use crate::text::write::number;
use crate::text::write::shortest::tidy;
use crate::text::write::unit::{Style, Terms, padded_unit};
use crate::unit::log_scale::{LevelDefinition, LevelUnit, LogScale};
use core::fmt;

/// Printing. `{}` prints the number in `U`, and reads back bit for bit.
impl<U: LevelUnit, V: Float> Level<U, V> {
    /// Prints in `unit`.
    ///
    /// ```
    /// use units_si::levels::{literals::*, units::dBm};
    ///
    /// assert_eq!(dBW!(-29.9).display(dBm).to_string(), "0.1 dBm");
    /// ```
    pub fn display<T: LevelUnit>(&self, unit: T) -> DisplayIn<T::Kind, V, Level<T, V>>
    where
        U::Kind: SameQuantity<T::Kind>,
    {
        DisplayIn::new(
            self.value,
            Level::raw(self.value_in(unit)),
            |number, converted, precision| {
                tidy(converted.value, &number, restate::<T, U, V>, precision)
            },
        )
    }
}

/// A level stands for its unit here, since the impl for every `Unit` rules out one for every
/// `LevelUnit`.
impl<U: LevelUnit, V> Terms for Level<U, V> {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        U::SPELLING.each(visit)
    }
}

macro_rules! formats {
    ($($trait:ident $notation:ident,)*) => {$(
        impl<U: LevelUnit, V: Float + fmt::$trait> fmt::$trait for Level<U, V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_quantity::<U::Kind, V>(f, &self.value, number::$notation, U::SPELLING, false)
            }
        }
    )*};
}

formats! {
    Display display,
    Debug debug,
    LowerExp lower_exp,
    UpperExp upper_exp,
}

impl<D: LevelDefinition> fmt::Display for LogScale<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        padded_unit(f, Self::SPELLING, Style::Plain)
    }
}

impl<D: LevelDefinition> fmt::Debug for LogScale<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
