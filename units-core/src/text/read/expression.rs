//! Unit expressions: products, quotients, brackets and powers, in signs or in words.

use crate::dynamic::any_unit::AnyUnit;
use crate::exact::exponent::Exponent;
use crate::text::read::cursor::{Cursor, SLASH, TIMES};
use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use crate::text::read::word::Context;
use crate::text::read::{MAX_NESTING, word};

const ORDINALS: [&str; 5] = ["second", "third", "fourth", "fifth", "sixth"];

/// What stands between two operands.
#[derive(Clone, Copy, PartialEq)]
enum Link {
    Times,
    /// A space or a hyphen.
    Beside,
    Slash,
    Per,
}

/// Whether an operand starts here.
pub(super) fn starts(cursor: Cursor<'_>) -> bool {
    word::starts(cursor) || cursor.sees(|c| matches!(c, '(' | '√'))
}

/// Whether an expression starts here: also `/s`, or `1/s`.
pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    let one = cursor.eat("1");
    cursor.spaces();
    cursor.sees(|c| SLASH.contains(&c)) || !one && starts(cursor)
}

fn link(cursor: &mut Cursor<'_>) -> Option<Link> {
    // A full stop that no unit follows at once ends an abbreviation: `5 ft. 11 in.`
    if cursor.attempt(|cursor| (cursor.eat(".") && starts(*cursor)).then_some(())).is_some() {
        return Some(Link::Times);
    }
    cursor.attempt(|cursor| (cursor.eat(".") && !cursor.sees_digit()).then_some(()));
    cursor.attempt(|cursor| {
        if cursor.eat("-") {
            return starts(*cursor).then_some(Link::Beside);
        }
        cursor.spaces();
        let link = if cursor.eat_any(&SLASH) {
            Link::Slash
        } else if cursor.eat_word(&["per"]) {
            Link::Per
        } else if cursor.eat_any(&TIMES) || cursor.eat_word(&["times"]) {
            Link::Times
        } else {
            return (starts(*cursor) && !cursor.clone().eat_word(&["and"])).then_some(Link::Beside);
        };
        cursor.spaces();
        Some(link)
    })
}

impl Context {
    /// Reads as far as the text is a unit.
    pub(super) fn expression(
        &self,
        cursor: &mut Cursor<'_>,
        depth: usize,
    ) -> Result<AnyUnit, ParseError> {
        let start = cursor.position;
        let starts_below = cursor.sees(|c| SLASH.contains(&c)) || cursor.clone().eat_word(&["per"]);
        let mut unit =
            if starts_below { self.one() } else { self.operand(cursor, depth, depth > 0)? };
        // The last division and the span of its divisor; the same where a product first follows.
        let mut division: Option<(Link, usize, usize)> = None;
        let mut unclear: Option<(usize, usize)> = None;
        let mut end = cursor.position;
        while let Some(link) = link(cursor) {
            let operand_start = cursor.position;
            let mut divides = matches!(link, Link::Slash | Link::Per);
            let operand = self.operand(cursor, depth, divides)?;
            match (division, link) {
                (_, Link::Slash | Link::Per) => {
                    division = Some((link, operand_start, cursor.position))
                }
                // In words all after "per" divides: joule per kilogram kelvin.
                (Some((Link::Per, ..)), Link::Beside) => divides = true,
                (Some((_, from, to)), _) => unclear = unclear.or(Some((from, to))),
                (None, _) => {}
            }
            end = cursor.position;
            unit = unit
                .joined(&operand, divides)
                .map_err(|problem| ParseError::new(start..end, problem))?;
        }
        if let (0, Err(error)) = (depth, unit.dimension().within_limit()) {
            return fail(start..end, Problem::Mismatch(error));
        }
        match unclear {
            Some((from, to)) => fail(
                start..end,
                Problem::Divisor(excerpt(&cursor.text[start..end]), from - start, to - start),
            ),
            None => Ok(unit),
        }
    }

    pub(super) fn one(&self) -> AnyUnit {
        AnyUnit::one(self.tables.system)
    }

    /// A unit or a bracket, with its powers. With `counted`, a number may lead it: `L/100 km`.
    fn operand(
        &self,
        cursor: &mut Cursor<'_>,
        depth: usize,
        counted: bool,
    ) -> Result<AnyUnit, ParseError> {
        let start = cursor.position;
        if depth > MAX_NESTING {
            return fail(
                start..start,
                Problem::Limit("brackets and roots are nested past the limit of 16"),
            );
        }
        let located = |end| move |problem| ParseError::new(start..end, problem);
        if cursor.sees_digit() {
            let count = cursor.digits().parse::<u32>().ok().filter(|&count| count > 0);
            let mut ahead = *cursor;
            ahead.spaces();
            return match count {
                Some(count) if counted && word::starts(ahead) => {
                    *cursor = ahead;
                    // A name may start with a word for a power: cubic foot per minute.
                    let named = cursor.attempt(|cursor| self.powered(cursor, depth, false).ok());
                    let unit = named.map_or_else(|| self.operand(cursor, depth + 1, false), Ok)?;
                    unit.counted(count).map_err(located(cursor.position))
                }
                Some(1) => Ok(self.one()),
                _ => Cursor { position: start, ..*cursor }.expected("a unit"),
            };
        }
        if let Some(power) = cursor.attempt(leading_power) {
            let unit = if word::starts(*cursor) && leading_power(&mut cursor.clone()).is_none() {
                self.powered(cursor, depth, true)?
            } else {
                self.operand(cursor, depth + 1, false)?
            };
            return unit.raised(power).map_err(located(cursor.position));
        }
        self.powered(cursor, depth, false)
    }

    fn powered(
        &self,
        cursor: &mut Cursor<'_>,
        depth: usize,
        raised: bool,
    ) -> Result<AnyUnit, ParseError> {
        let start = cursor.position;
        let (unit, takes_digits) = if cursor.eat("(") {
            cursor.spaces();
            let unit = self.expression(cursor, depth + 1)?;
            cursor.spaces();
            if !cursor.eat(")") {
                return cursor.expected("`)`");
            }
            (unit, true)
        } else if word::starts(*cursor) {
            self.read(cursor, raised)?
        } else {
            return cursor.expected("a unit");
        };
        let power_start = cursor.position;
        let power = match cursor.marked_power()? {
            Some(power) => power,
            None => match cursor
                .attempt(|cursor| bare_power(cursor).filter(|_| takes_digits))
                .or_else(|| cursor.attempt(trailing_power))
            {
                Some(whole) => cursor.exponent(power_start, (whole.into(), 1))?,
                None => return Ok(unit),
            },
        };
        unit.raised(power).map_err(|problem| ParseError::new(start..cursor.position, problem))
    }
}

/// `√`, `sqrt`, `square`, `cubic` or `reciprocal`
fn leading_power(cursor: &mut Cursor<'_>) -> Option<Exponent> {
    let twelfths = if cursor.eat("√") || cursor.eat_word(&["sqrt"]) {
        6
    } else if cursor.eat_word(&["square", "sq"]) {
        24
    } else if cursor.eat_word(&["cubic", "cu"]) {
        36
    } else if cursor.eat_word(&["reciprocal", "inverse"]) {
        -12
    } else {
        return None;
    };
    cursor.eat_any(&['.', '-']);
    cursor.spaces();
    starts(*cursor).then_some(Exponent { twelfths })
}

/// The digits of `s2` or `s-2`. Those of `1h30min` or `5ft1.5in` start the next part of a sum.
fn bare_power(cursor: &mut Cursor<'_>) -> Option<i32> {
    let (signed, plus) = (!cursor.sees_digit(), cursor.sees(|c| c == '+'));
    let power = cursor.integer()?;
    let mut ahead = *cursor;
    let goes_on = ahead.eat_any(&['.', '/']) && ahead.sees_digit() || word::starts(*cursor);
    (!plus && (signed || !goes_on)).then_some(power)
}

/// `squared`, `cubed` or `to the fourth power`
fn trailing_power(cursor: &mut Cursor<'_>) -> Option<i32> {
    let mut next = |words: &[&str]| {
        cursor.attempt(|cursor| (cursor.spaces() && cursor.eat_word(words)).then_some(()))
    };
    if next(&["squared"]).is_some() {
        return Some(2);
    }
    if next(&["cubed"]).is_some() {
        return Some(3);
    }
    next(&["to"])?;
    next(&["the"])?;
    let place = ORDINALS.iter().position(|ordinal| next(&[ordinal]).is_some())?;
    next(&["power"]);
    Some(place as i32 + 2)
}
