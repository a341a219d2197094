//! The commonest texts, such as `12.5 km` and `9.81 m/s^2`: a short decimal and plain symbols. The
//! result is the reader's, to the bit, and all that is in doubt is left to the reader.

use crate::dynamic::part::{Atom, Part, product};
use crate::exact::factor::Factor;
use crate::number::constant;
use crate::number::conversion::Conversion;
use crate::number::primitive::Primitive;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::unit_row::Zero;
use crate::text::read::short_decimal::{ShortDecimal, exact_power_of_ten};

#[inline]
pub(super) fn read_fast<V: Primitive>(
    mut text: &[u8],
    tables: &Tables,
    measurand: &Measurand,
) -> Option<V> {
    if V::WHOLE {
        return None;
    }
    let (negative, size) = ShortDecimal::take(&mut text)?;
    let size: V = size.to_float()?;
    let number = if negative { size * constant::from_f64(-1.0) } else { size };
    text = text.strip_prefix(b" ").unwrap_or(text);
    let unit = take_symbol(&mut text, tables)?;
    if let [b'/', divisor @ ..] = text {
        return scaled(number, quotient(unit, divisor, tables, measurand)?);
    }
    if !text.is_empty()
        || !matches!(unit.row.options.zero, Zero::Nothing)
        || !measurand.fits(unit.row.measurand)
    {
        return None;
    }
    let factor = unit.factor();
    let power = factor.power_of_ten().unwrap_or(i32::MAX);
    match exact_power_of_ten::<V>(power.unsigned_abs()) {
        Some(by) if power < 0 => Some(number / by),
        Some(by) => Some(number * by),
        None => scaled(number, factor),
    }
}

#[inline(always)]
fn take_symbol(text: &mut &[u8], tables: &Tables) -> Option<Found> {
    let (word, rest) =
        text.split_at(text.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
    *text = rest;
    tables.find_direct(word)
}

/// The size of one plain unit over another, or over its square or cube.
#[inline]
fn quotient(
    dividend: Found,
    mut text: &[u8],
    tables: &Tables,
    measurand: &Measurand,
) -> Option<Factor> {
    let divisor = take_symbol(&mut text, tables)?;
    let power = match text {
        [] => 1,
        [b'^', digit @ (b'2' | b'3')] => i16::from(digit - b'0'),
        _ => return None,
    };
    let parts = [
        Part::of(Atom::Unit(dividend)),
        Part { power: -12 * power, ..Part::of(Atom::Unit(divisor)) },
    ];
    let (factor, dimension) = product(&parts, tables.system).ok()?;
    let is_plain = |Found { row, .. }| {
        row.measurand.kind.is_none() && matches!(row.options.zero, Zero::Nothing)
    };
    (is_plain(dividend) && is_plain(divisor) && dimension == measurand.dimension).then_some(factor)
}

#[inline(never)]
fn scaled<V: Primitive>(number: V, factor: Factor) -> Option<V> {
    let stored = number.scale(&Conversion::by(factor));
    (constant::is_finite(stored) && (stored != V::ZERO || number == V::ZERO)).then_some(stored)
}
