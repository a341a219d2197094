//! The commonest texts, such as `12.5 km`, `9.81 m/s^2` and `3 metres per second`: a short decimal,
//! and one unit or one over another. The result is the reader's, to the bit, and all that is in doubt
//! is left to the reader.

use crate::exact::factor::{Factor, gcd};
use crate::number::constant;
use crate::number::conversion::Conversion;
use crate::number::primitive::Primitive;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::unit_row::{Size, Zero};
use crate::text::read::expression;
use crate::text::read::short_decimal::{ShortDecimal, exact_power_of_ten};
use core::ptr;

#[inline]
pub(super) fn read_fast<V: Primitive>(
    text: &str,
    tables: &Tables,
    measurand: &Measurand,
) -> Option<V> {
    if V::WHOLE {
        return None;
    }
    let mut rest = text.as_bytes();
    let (negative, size) = ShortDecimal::take(&mut rest)?;
    let size: V = size.to_float()?;
    let number = if negative { size * constant::from_f64(-1.0) } else { size };
    rest = rest.strip_prefix(b" ").unwrap_or(rest);
    let unit = take_unit(text, &mut rest, tables)?;
    if !rest.is_empty() {
        return in_quotient(number, unit, text, rest, tables, measurand);
    }
    if !measurand.fits(unit.row.measurand) {
        return None;
    }
    let power = Short::of(unit).and_then(|size| size.factor().power_of_ten()).unwrap_or(i32::MAX);
    match exact_power_of_ten::<V>(power.unsigned_abs()) {
        Some(by) if power < 0 => Some(number / by),
        Some(by) => Some(number * by),
        None => in_unit(number, unit),
    }
}

#[inline(never)]
fn in_unit<V: Primitive>(number: V, unit: Found) -> Option<V> {
    scaled(number, unit.factor())
}

/// Takes a word of ASCII letters from `rest`, which is the end of `text`. Its unit has no offset.
#[inline(always)]
fn take_unit(text: &str, rest: &mut &[u8], tables: &Tables) -> Option<Found> {
    let start = text.len() - rest.len();
    let (length, direct) = tables.find_direct(rest);
    *rest = &rest[length..];
    // After a space, the spelling may go on.
    let unit = match direct.filter(|_| rest.first() != Some(&b' ')) {
        Some(unit) => unit,
        None => established(text.get(start..)?, length, tables)?,
    };
    matches!(unit.row.options.zero, Zero::Nothing).then_some(unit)
}

/// The one established meaning of the `length` bytes that `text` starts with.
#[inline(never)]
fn established(text: &str, length: usize, tables: &Tables) -> Option<Found> {
    let meanings = tables.meanings(text, text.len());
    let is_clear = meanings.length == length && meanings.rival.is_none();
    meanings.established.filter(|_| is_clear && !expression::is_grammar(text)).map(|it| it.unit)
}

/// A number of one plain unit over another, or over its square or cube.
#[inline(never)]
fn in_quotient<V: Primitive>(
    number: V,
    dividend: Found,
    text: &str,
    rest: &[u8],
    tables: &Tables,
    measurand: &Measurand,
) -> Option<V> {
    let mut rest = rest.strip_prefix(b"/").or_else(|| rest.strip_prefix(b" per "))?;
    let divisor = take_unit(text, &mut rest, tables)?;
    let power = match rest {
        [] => 1,
        [b'^', digit @ (b'2' | b'3')] => i16::from(digit - b'0'),
        _ => return None,
    };
    let is_plain = |unit: &Measurand| {
        unit.kind.is_none() && ptr::eq(unit.dimension.system, measurand.dimension.system)
    };
    let [above, below] = [dividend.row.measurand, divisor.row.measurand];
    let twelfths = core::array::from_fn(|axis| {
        above.dimension.twelfths[axis] - power * below.dimension.twelfths[axis]
    });
    if !is_plain(above) || !is_plain(below) || measurand.dimension.twelfths != twelfths {
        return None;
    }
    let by = Short::of(divisor)?;
    let mut size = Short::of(dividend)?;
    for _ in 0..power {
        size = size.over(by)?;
    }
    scaled(number, size.factor())
}

/// A factor that fits in registers. With `Factor`s, a quotient would take half as long again.
#[derive(Clone, Copy)]
struct Short {
    terms: (u64, u64),
    two: i32,
    five: i32,
    pi: i32,
}

impl Short {
    #[inline(always)]
    fn of(unit: Found) -> Option<Self> {
        let Size::Short { numerator, denominator, two, five, pi } = unit.row.size else {
            return None;
        };
        let ten = match unit.prefix() {
            Some(prefix) => prefix.factor.power_of_ten()?,
            None => 0,
        };
        let terms = (numerator.into(), denominator.into());
        Some(Self { terms, two: i32::from(two) + ten, five: i32::from(five) + ten, pi: pi.into() })
    }

    #[inline(always)]
    fn over(self, other: Self) -> Option<Self> {
        let numerator = self.terms.0.checked_mul(other.terms.1)?;
        let denominator = self.terms.1.checked_mul(other.terms.0)?;
        let is_reduced = numerator == 1 || denominator == 1;
        let common = if is_reduced { 1 } else { gcd(numerator.into(), denominator.into()) as u64 };
        let terms = if common == 1 {
            (numerator, denominator)
        } else {
            (numerator / common, denominator / common)
        };
        Some(Self {
            terms,
            two: self.two - other.two,
            five: self.five - other.five,
            pi: self.pi - other.pi,
        })
    }

    #[inline(always)]
    fn factor(self) -> Factor {
        Factor::from_parts(self.terms.0.into(), self.terms.1.into(), self.two, self.five, self.pi)
    }
}

#[inline(always)]
fn scaled<V: Primitive>(number: V, factor: Factor) -> Option<V> {
    let stored = number.scale(&Conversion::by(factor));
    (constant::is_finite(stored) && (stored != V::ZERO || number == V::ZERO)).then_some(stored)
}
