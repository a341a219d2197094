//! The commonest texts, such as `12.5 km`, `9.81 m/s^2` and `3 metres per second`: a short decimal,
//! and one unit or one over another. The result is the reader's, to the bit, and all that is in doubt
//! is left to the reader.

use crate::exact::factor::Factor;
use crate::exact::natural::reduced;
use crate::number::constant;
use crate::number::conversion::Conversion;
use crate::number::primitive::Primitive;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::shortcut::HAS_SHORTCUTS;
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
    if V::WHOLE || !HAS_SHORTCUTS {
        return None;
    }
    let mut rest = text.as_bytes();
    let (negative, size) = ShortDecimal::take(&mut rest)?;
    let size: V = size.to_float()?;
    let number = if negative { size * constant::from_f64(-1.0) } else { size };
    if let [b' ', after_space @ ..] = rest {
        rest = after_space;
    }
    match tables.find_shortcut(rest) {
        Some((length, unit)) if length == rest.len() => in_one_unit(number, unit, measurand),
        _ => in_words(number, text.get(text.len() - rest.len()..)?, tables, measurand),
    }
}

#[inline(always)]
fn in_one_unit<V: Primitive>(number: V, unit: Found, measurand: &Measurand) -> Option<V> {
    if !has_no_offset(unit) || !measurand.fits(unit.row.measurand) {
        return None;
    }
    let power = unit.power_of_ten().unwrap_or(i32::MAX);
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

#[inline(always)]
fn has_no_offset(unit: Found) -> bool {
    matches!(unit.row.options.zero, Zero::Nothing)
}

/// Takes a word of ASCII letters from `text`.
#[inline(always)]
fn take_unit(text: &mut &str, tables: &Tables) -> Option<Found> {
    let (length, unit) = match tables.find_shortcut(text.as_bytes()) {
        // After a space, the spelling may go on.
        Some((length, unit)) if text.as_bytes().get(length) != Some(&b' ') => (length, unit),
        _ => established(text, tables)?,
    };
    *text = text.get(length..)?;
    Some(unit)
}

/// The length and the one established meaning of the word that `text` starts with.
#[inline(never)]
fn established(text: &str, tables: &Tables) -> Option<(usize, Found)> {
    let meanings = tables.meanings(text, text.len());
    let is_clear = meanings.is_stem && meanings.rival.is_none() && !expression::is_grammar(text);
    meanings.established.filter(|_| is_clear).map(|meaning| (meanings.length, meaning.unit))
}

/// A number of one unit, or of one plain unit over another or over its square or cube.
#[inline(never)]
fn in_words<V: Primitive>(
    number: V,
    mut rest: &str,
    tables: &Tables,
    measurand: &Measurand,
) -> Option<V> {
    let dividend = take_unit(&mut rest, tables)?;
    if rest.is_empty() {
        return in_one_unit(number, dividend, measurand);
    }
    rest = rest.strip_prefix('/').or_else(|| rest.strip_prefix(" per "))?;
    let divisor = take_unit(&mut rest, tables)?;
    let power = match rest.as_bytes() {
        [] => 1,
        [b'^', digit @ (b'2' | b'3')] => i16::from(digit - b'0'),
        _ => return None,
    };
    let is_plain = |unit: Found| {
        let Measurand { dimension, kind, .. } = unit.row.measurand;
        has_no_offset(unit)
            && kind.is_none()
            && ptr::eq(dimension.system, measurand.dimension.system)
    };
    let [above, below] = [dividend.row.measurand, divisor.row.measurand];
    let twelfths = core::array::from_fn(|axis| {
        above.dimension.twelfths[axis] - power * below.dimension.twelfths[axis]
    });
    if !is_plain(dividend) || !is_plain(divisor) || measurand.dimension.twelfths != twelfths {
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
        let ten = unit.prefix().map_or(Some(0), |prefix| prefix.size.power_of_ten())?;
        let (terms, two, five, pi) = match unit.row.size {
            Size::PowerOfTen(power) => ((1, 1), power, power, 0),
            Size::Short { numerator, denominator, two, five, pi } => {
                ((numerator.into(), denominator.into()), two.into(), five.into(), pi.into())
            }
            Size::Long(_) => return None,
        };
        Some(Self { terms, two: two + ten, five: five + ten, pi })
    }

    #[inline(always)]
    fn over(self, other: Self) -> Option<Self> {
        let numerator = self.terms.0.checked_mul(other.terms.1)?;
        let denominator = self.terms.1.checked_mul(other.terms.0)?;
        let terms = if numerator == 1 || denominator == 1 {
            (numerator, denominator)
        } else {
            let (above, below) = reduced(numerator.into(), denominator.into());
            (above as u64, below as u64)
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
