//! Numbers with colons, as clocks and charts have them: `3:45:00`, `5:15 min/km`, `48:30:45°`.

use crate::dynamic::measure::Measure;
use crate::exact::factor::Factor;
use crate::table::characters::{is_letter, is_slash};
use crate::table::dimension::{Dimension, MAX_BASES};
use crate::table::measurand::Measurand;
use crate::table::system::{Mark, SystemInfo};
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use crate::text::read::numeral::{Form, Numeral};
use crate::text::read::sum::unit_after_number;
use crate::text::read::unit::Place;
use crate::text::read::vocabulary::Vocabulary;
use core::ops::Range;

pub(super) const MINUTE: Factor = Factor::whole(60);
pub(super) const HOUR: Factor = Factor::whole(3600);
/// π / 180
const DEGREE: Factor = Factor::from_parts(1, 9, -2, -1, 1);

const FIELDS: &str = "a number with colons is a whole number and one or two fields, each of two \
    digits and below 60";
const UNITS: &str =
    "colons count sixtieths of an hour or a degree, or with two fields, of a minute";

/// Whether a colon and a digit are next.
pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    cursor.eat(":") && cursor.sees_digit()
}

/// Reads the rest of the text: the number, its unit, and the unit's span.
#[cold]
#[inline(never)]
pub(super) fn read(
    cursor: &mut Cursor<'_>,
    vocabulary: Vocabulary<'_>,
    expected: Option<&Dimension>,
) -> Result<(Numeral<'static>, Measure, Range<usize>), ParseError> {
    let start = cursor.position;
    let Some((number, fields)) = cursor.attempt(number) else {
        cursor.sign();
        cursor.eat_while(|c| c.is_ascii_digit() || matches!(c, ':' | '.' | ','));
        return fail(start..cursor.position, Problem::Number(FIELDS));
    };
    let digits = start..cursor.position;
    let (unit, span) = unit_after_number(cursor, vocabulary, expected, Place::AfterNumber)?;
    if !cursor.is_done() {
        return cursor.expected("the end");
    }
    if span.is_empty() {
        let hours = hours(vocabulary.tables.system)
            .filter(|hours| expected.is_none_or(|wanted| *wanted == hours.measurand.dimension));
        return match hours {
            Some(hours) if fields == 3 => Ok((number, hours, digits)),
            Some(_) => fail(digits.clone(), Problem::Clock(excerpt(&cursor.text[digits]))),
            None => fail(digits, Problem::Number(UNITS)),
        };
    }
    // In a pace, the colons belong to the time.
    let mut time = Cursor { text: cursor.text, position: span.start };
    time.eat_while(is_letter);
    let end = time.position;
    time.spaces();
    let is_pace = time.sees(is_slash) || time.eat_word(&["per"]);
    let end = if is_pace { end } else { span.end };
    let mut head = Cursor { text: &cursor.text[..end], position: span.start };
    let counted = unit_after_number(&mut head, vocabulary, None, Place::AfterNumber);
    let has_sixtieths = |counted: &Measure| match counted.measurand.dimension.mark() {
        Mark::Time(stored) => {
            let seconds = counted.factor.times(stored);
            seconds.equals(&HOUR) || seconds.equals(&MINUTE) && fields == 2
        }
        Mark::Angle(stored) => counted.factor.times(stored).equals(&DEGREE),
        _ => false,
    };
    match counted {
        Ok((counted, _)) if has_sixtieths(&counted) => Ok((number, unit, span)),
        _ => fail(start..span.end, Problem::Number(UNITS)),
    }
}

/// The number, and how many fields it has. The last may have places.
fn number(cursor: &mut Cursor<'_>) -> Option<(Numeral<'static>, usize)> {
    let negative = cursor.sign();
    let mut numerator = u128::from(cursor.digits().parse::<u64>().ok()?);
    let mut denominator = 1_u64;
    let mut append = |base: u8, digit: u8| {
        denominator = denominator.checked_mul(base.into())?;
        numerator = numerator * u128::from(base) + u128::from(digit);
        Some(())
    };
    let mut fields = 1;
    while cursor.eat(":") {
        let &[tens @ b'0'..=b'5', ones] = cursor.digits().as_bytes() else { return None };
        append(60, 10 * (tens - b'0') + (ones - b'0'))?;
        fields += 1;
    }
    if cursor.eat_one(|c| matches!(c, '.' | ',')) {
        cursor.digits().bytes().try_for_each(|digit| append(10, digit - b'0'))?;
    }
    let form = Form::Fraction { numerator, denominator };
    (2..=3).contains(&fields).then_some((Numeral { negative, form }, fields))
}

/// The hour of a system that marks its seconds.
fn hours(system: &'static SystemInfo) -> Option<Measure> {
    (0..system.base_count()).find_map(|axis| {
        let Mark::Time(stored) = system.base(axis).mark else { return None };
        let mut twelfths = [0; MAX_BASES];
        twelfths[axis] = 12;
        let time = Measurand::loose(Dimension::from_twelfths(system, &twelfths));
        Some(Measure::of_compound(HOUR.over(stored), time))
    })
}
