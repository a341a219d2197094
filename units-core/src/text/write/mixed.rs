//! Printing in several units at once: `5 ft 11 in`.

use crate::engine::kind::Kind;
use crate::exact::fault::Fault;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::text::write::layout::write_quantity;
use crate::text::write::number;
use crate::text::write::padding::{Sink, padded};
use crate::text::write::unit::{Style, stands_close, write_suffix};
use crate::text::write::unit_list::{ListedUnit, UnitList};
use core::fmt::{self, Alignment, Write};

/// A quantity that prints as a sum of units. [`Quantity::display_mixed`] makes one.
#[must_use]
pub struct DisplayMixed<K, V> {
    quantity: Quantity<K, V>,
    units: &'static [ListedUnit],
    long: bool,
}

impl<K: Kind, V: Float> Quantity<K, V> {
    /// Prints as a sum of these units, each of which is a whole number of the next. Any other list
    /// does not build.
    ///
    /// The precision is that of the last part, and its rounding carries. Parts that are zero are left
    /// out at the front. One minus stands for the whole sum.
    ///
    /// ```
    /// use units_si::prelude::*;
    /// use units_si::units::{ft, inch};
    ///
    /// assert_eq!(inch!(71.0).display_mixed((ft, inch)).to_string(), "5 ft 11 in");
    /// assert_eq!(format!("{:.0}", inch!(71.8).display_mixed((ft, inch))), "6 ft 0 in");
    /// ```
    pub fn display_mixed<U: UnitList<K>>(self, _units: U) -> DisplayMixed<K, V> {
        const { misorder(U::UNITS).report() };
        DisplayMixed { quantity: self, units: U::UNITS, long: false }
    }
}

const fn misorder(mut units: &[ListedUnit]) -> Fault {
    let mut is_in_order = true;
    while let [larger, rest @ ..] = units {
        if let [smaller, ..] = rest {
            let ratio = larger.to_stored.factor.over(smaller.to_stored.factor);
            is_in_order &= ratio.is_whole() && !ratio.is_one();
        }
        units = rest;
    }
    let rule =
        "each unit of `display_mixed` must be a whole number of the next, as in `(h, min, s)`";
    Fault::unless(is_in_order, &[rule])
}

impl<K, V> DisplayMixed<K, V> {
    /// Prints the units in words.
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

/// The size of a quantity in the last unit, as it prints. Its digits are parted with whole numbers,
/// so no part has a rounding of its own.
struct Total<V> {
    size: V,
    precision: Option<usize>,
}

impl<V: Float> Total<V> {
    /// Calls `visit` with each character.
    fn digits(&self, mut visit: impl FnMut(char) -> fmt::Result) -> fmt::Result {
        let mut sink = Sink(|text: &str| text.chars().try_for_each(&mut visit));
        match self.precision {
            Some(places) => write!(sink, "{:.places$}", self.size),
            None => write!(sink, "{}", self.size),
        }
    }

    /// The number before the decimal mark, and whether there is a mark.
    fn whole(&self) -> Option<(u128, bool)> {
        let mut whole = Some(0_u128);
        let mut has_places = false;
        let read = self.digits(|c| {
            has_places |= c == '.';
            if !has_places {
                whole = whole
                    .and_then(|whole| whole.checked_mul(10)?.checked_add(c.to_digit(10)?.into()));
            }
            Ok(())
        });
        read.ok().and(whole).map(|whole| (whole, has_places))
    }

    fn write_places(&self, out: &mut dyn Write) -> fmt::Result {
        let mut is_past_mark = false;
        self.digits(|c| {
            is_past_mark |= c == '.';
            if is_past_mark { out.write_char(c) } else { Ok(()) }
        })
    }
}

impl<K: Kind, V: Float> fmt::Display for DisplayMixed<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stored = self.quantity.value;
        let (last, larger) = self.units.split_last().ok_or(fmt::Error)?;
        let number = last.number(stored);
        let total = Total { size: number.__abs(), precision: f.precision() };
        // A number that is not finite, or is far past the digits of a float, has no parts.
        let Some((whole, has_places)) = total.whole() else {
            let first = &self.units[0];
            return write_quantity::<K, V>(
                f,
                &first.number(stored),
                number::display,
                first.spelling,
                self.long,
            );
        };
        let sign = match number.__to_f64().is_sign_negative() {
            true => "-",
            false if f.sign_plus() => "+",
            false => "",
        };
        let short = Style::of(f);
        let style = |is_one: bool| if self.long { Style::Long { plural: !is_one } } else { short };
        padded(f, Alignment::Right, &|out| {
            out.write_str(sign)?;
            let mut rest = whole;
            for unit in larger {
                let ratio = unit.to_stored.factor.over(last.to_stored.factor).to_ratio();
                let Some((size, _)) = ratio.filter(|&(size, _)| size <= whole) else { continue };
                let count = rest / size;
                rest %= size;
                write!(out, "{count}")?;
                write_suffix(out, unit.spelling, style(count == 1))?;
                out.write_str(if stands_close(unit.spelling, style(false)) { "" } else { " " })?;
            }
            write!(out, "{rest}")?;
            total.write_places(out)?;
            write_suffix(out, last.spelling, style(rest == 1 && !has_places))
        })
    }
}

impl<K: Kind, V: Float> fmt::Debug for DisplayMixed<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
