//! Printing in several units at once: `5 ft 11 in`.

use crate::engine::kind::Kind;
use crate::exact::fault::Fault;
use crate::exact::natural::{div_rem, product};
use crate::in_unit::InUnit;
use crate::number::Precision;
use crate::number::constant;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use crate::text::write::amount::Amount;
use crate::text::write::layout::write_with_unit;
use crate::text::write::number::{self, Flags};
use crate::text::write::padding::{Sink, padded};
use crate::text::write::unit::{Outline, Style, write_suffix};
use crate::text::write::unit_list::{ListedUnit, UnitList};
use crate::unit::LinearUnit;
use core::fmt::{self, Alignment, Write};
use core::marker::PhantomData;

/// A quantity that prints as a sum of units. [`Quantity::display_mixed`] makes one.
#[must_use]
pub struct DisplayMixed<K, V> {
    amount: Amount<V>,
    units: &'static [ListedUnit],
    long: bool,
    kind: PhantomData<fn() -> K>,
}

impl<K: Kind, V: Primitive> Quantity<K, V> {
    /// Prints as a sum of these units, each of which is a whole number of the next. Any other list
    /// does not build.
    ///
    /// The precision is that of the last part, and its rounding carries. Parts that are zero are left
    /// out at the front. One minus stands for the whole sum. A part with no symbol joins the next. An
    /// integer is [exact](crate::text::DisplayIn).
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
        DisplayMixed::new(Amount::of_quantity(self), U::UNITS)
    }
}

impl<U: LinearUnit, V: Primitive> InUnit<U, V> {
    /// Prints as a sum of these units, as [`Quantity::display_mixed`] does.
    ///
    /// ```
    /// use units_si::{InUnit, units::{min, ms, s}};
    ///
    /// assert_eq!(InUnit::<ms, u32>::new(90_250).display_mixed((min, s)).to_string(), "1 min 30.25 s");
    /// ```
    pub fn display_mixed<L: UnitList<U::Kind>>(self, _units: L) -> DisplayMixed<U::Kind, V> {
        const { misorder(L::UNITS).report() };
        DisplayMixed::new(Amount::of_number(self), L::UNITS)
    }
}

const fn misorder(mut units: &[ListedUnit]) -> Fault {
    let mut is_in_order = true;
    while let [larger, rest @ ..] = units {
        if let [smaller, ..] = rest {
            let ratio = larger.factor.over(smaller.factor);
            is_in_order &= ratio.is_whole() && !ratio.is_one();
        }
        units = rest;
    }
    let rule =
        "each unit of `display_mixed` must be a whole number of the next, as in `(h, min, s)`";
    Fault::unless(is_in_order, &[rule])
}

impl<K, V> DisplayMixed<K, V> {
    fn new(amount: Amount<V>, units: &'static [ListedUnit]) -> Self {
        Self { amount, units, long: false, kind: PhantomData }
    }

    /// Prints the units in words.
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

/// How many of `last` make one `unit`, if that fits.
fn size_in(last: &ListedUnit, unit: &ListedUnit) -> Option<u128> {
    unit.factor.over(last.factor).to_ratio().map(|(size, _)| size)
}

/// Writes the number of the last unit, with no exponent.
fn write_total<V: Primitive>(
    out: &mut dyn Write,
    amount: Amount<V>,
    units: &[ListedUnit],
    flags: Flags,
) -> fmt::Result {
    let (last, larger) = units.split_last().ok_or(fmt::Error)?;
    if const { V::WHOLE } {
        return amount.write_number(out, last.factor, flags);
    }
    let from_last = amount.conversion_from(last.factor);
    let rough = amount.value.scale(&from_last.reversed()).__to_f64();
    let is_whole = rough as i64 as f64 == rough;
    // A float may be too coarse for the last unit, and the shortest decimal of 32 MiB in bytes is
    // no whole number of mebibytes.
    let of_larger = |unit| product(whole_count(amount, unit)?, size_in(last, unit)?);
    if let Some(total) = larger.iter().filter(|_| is_whole).find_map(of_larger) {
        let sign = match (rough < 0.0, flags.plus) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        };
        return match flags.precision {
            None | Some(0) => write!(out, "{sign}{total}"),
            Some(places) => write!(out, "{sign}{total}.{:0<places$}", ""),
        };
    }
    // Each digit before the decimal mark shows in some part.
    let places = flags.precision.or(is_whole.then_some(0));
    number::positional(out, &amount.float(&from_last, Precision::of(places, false)).value, flags)
}

/// The size of the whole number of `unit` that gives exactly this float, if there is one but zero.
fn whole_count<V: Primitive>(amount: Amount<V>, unit: &ListedUnit) -> Option<u128> {
    let from_unit = amount.conversion_from(unit.factor);
    let size = amount.value.__abs();
    let count = (size.scale(&from_unit.reversed()).__to_f64() + 0.5) as u64;
    let float = |count: u64| constant::from_f64::<V>(count as f64).scale(&from_unit);
    let is_only_one =
        count != 0 && float(count - 1) != size && float(count.checked_add(1)?) != size;
    (is_only_one && float(count) == size).then_some(count.into())
}

/// Takes the text of the total, and writes it in parts. They are made with whole numbers, so no
/// part has a rounding of its own.
struct Parts<'a> {
    out: &'a mut dyn Write,
    units: &'static [ListedUnit],
    short: Style,
    long: bool,
    sign: Option<char>,
    /// The number before the decimal mark, so far. It is `None` for a total that has no parts,
    /// since it is too long or not finite.
    whole: Option<u128>,
    is_past_mark: bool,
}

impl Parts<'_> {
    fn style(&self, is_one: bool) -> Style {
        if self.long { Style::Long { plural: !is_one } } else { self.short }
    }

    fn take(&mut self, c: char) -> fmt::Result {
        let Some(whole) = self.whole else { return Ok(()) };
        match c {
            _ if self.is_past_mark => self.out.write_char(c)?,
            '+' | '-' => self.sign = Some(c),
            '.' => {
                self.is_past_mark = true;
                self.write_wholes(whole)?;
                self.out.write_char(c)?;
            }
            _ => {
                let digit = c.to_digit(10).map(u128::from);
                self.whole = product(whole, 10).zip(digit).and_then(|(a, b)| a.checked_add(b));
            }
        }
        Ok(())
    }

    /// Writes all that comes before the last part's decimal mark, and gives that part's number.
    fn write_wholes(&mut self, whole: u128) -> Result<u128, fmt::Error> {
        let (last, larger) = self.units.split_last().ok_or(fmt::Error)?;
        self.sign.map_or(Ok(()), |sign| self.out.write_char(sign))?;
        let mut rest = whole;
        for unit in larger {
            let outline = Outline::of(unit.spelling);
            // With no symbol between them, two numbers would read as one.
            let is_written = |&size: &u128| size <= whole && !outline.is_empty();
            let Some(size) = size_in(last, unit).filter(is_written) else { continue };
            let count;
            (count, rest) = div_rem(rest, size);
            let style = self.style(count == 1);
            write!(self.out, "{count}")?;
            write_suffix(self.out, unit.spelling, style)?;
            self.out.write_str(if outline.stands_close(style) { "" } else { " " })?;
        }
        write!(self.out, "{rest}").map(|()| rest)
    }

    fn finish(mut self, whole: u128) -> fmt::Result {
        let is_one = !self.is_past_mark && self.write_wholes(whole)? == 1;
        let style = self.style(is_one);
        write_suffix(self.out, self.units.last().ok_or(fmt::Error)?.spelling, style)
    }
}

impl<K: Kind, V: Primitive> fmt::Display for DisplayMixed<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { amount, units, long, .. } = *self;
        let flags = Flags::of(f);
        let short = Style::of(f);
        padded(f, Alignment::Right, &|out| {
            let mut parts =
                Parts { out, units, short, long, sign: None, whole: Some(0), is_past_mark: false };
            let mut sink = Sink(|text: &str| text.chars().try_for_each(|c| parts.take(c)));
            write_total(&mut sink, amount, units, flags)?;
            if let Some(whole) = parts.whole {
                return parts.finish(whole);
            }
            let first = units.first().ok_or(fmt::Error)?;
            let numeral = |out: &mut dyn Write| amount.write_number(out, first.factor, flags);
            write_with_unit(out, &numeral, first.spelling, short, long)
        })
    }
}

impl<K: Kind, V: Primitive> fmt::Debug for DisplayMixed<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
