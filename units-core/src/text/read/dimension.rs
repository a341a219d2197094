//! Dimension strings: `kgm2/s2`.

use crate::table::characters::{is_slash, is_times};
use crate::table::dimension::{Dimension, MAX_BASES};
use crate::table::system::SystemInfo;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, excerpt, fail};

/// Reads the bases' symbols, longest first, each with an optional power. Every symbol after
/// a `/` divides.
pub(crate) fn read_dimension(
    text: &str,
    system: &'static SystemInfo,
) -> Result<Dimension, ParseError> {
    let mut cursor = Cursor::start(text, MAX_LENGTH)?;
    let mut twelfths = [0; MAX_BASES];
    if !cursor.eat("1") {
        read_side(&mut cursor, system, &mut twelfths, 1, true)?;
    }
    cursor.spaces();
    while cursor.eat_one(is_slash) {
        cursor.spaces();
        let start = cursor.position;
        let bracketed = cursor.eat("(");
        read_side(&mut cursor, system, &mut twelfths, -1, bracketed)?;
        if bracketed && !cursor.eat(")") {
            return cursor.expected("`)`");
        }
        let end = cursor.position;
        cursor.spaces();
        if cursor.sees(is_times) {
            return fail(0..text.len(), Problem::Divisor(excerpt(text), start, end));
        }
    }
    if cursor.is_done() {
        Ok(Dimension::from_twelfths(system, &twelfths))
    } else {
        cursor.expected("the end")
    }
}

/// Reads the powers of the numerator or of a denominator. With `allows_times`, `*` may stand
/// between them.
fn read_side(
    cursor: &mut Cursor<'_>,
    system: &'static SystemInfo,
    twelfths: &mut [i16; MAX_BASES],
    sign: i16,
    allows_times: bool,
) -> Result<(), ParseError> {
    loop {
        cursor.spaces();
        let start = cursor.position;
        let symbol = |axis: &usize| system.base(*axis).symbol;
        let fitting =
            (0..system.base_count()).filter(|axis| cursor.rest().starts_with(symbol(axis)));
        let Some(axis) = fitting.max_by_key(|axis| symbol(axis).len()) else {
            return fail(
                start..start + cursor.peek().map_or(0, char::len_utf8),
                Problem::UnknownBase(system),
            );
        };
        cursor.eat(symbol(&axis));
        let power = match cursor.marked_power()? {
            Some(power) => power,
            None => {
                let ratio = cursor.bracketed_ratio().or_else(|| cursor.ratio(true));
                cursor.exponent(start, ratio.unwrap_or((1, 1)))?
            }
        };
        twelfths[axis] =
            cursor.exponent(start, ((twelfths[axis] + sign * power.twelfths).into(), 12))?.twelfths;
        cursor.spaces();
        let ends = cursor.is_done()
            || cursor.sees(|c| c == ')' || is_slash(c) || !allows_times && is_times(c));
        if ends {
            return Ok(());
        }
        cursor.eat_one(is_times);
    }
}
