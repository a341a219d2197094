//! The grammar of numbers as people write them.

use crate::table::characters::{
    char_at, is_letter, is_minus, is_numeral, is_slash, is_space, is_times,
};
use crate::text::read::MAX_NUMBER;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use crate::text::read::numeral::{Form, Numeral};
use crate::text::read::short_decimal::ShortDecimal;

const VULGAR: [(char, u64, u64); 18] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅕', 1, 5),
    ('⅖', 2, 5),
    ('⅗', 3, 5),
    ('⅘', 4, 5),
    ('⅙', 1, 6),
    ('⅚', 5, 6),
    ('⅐', 1, 7),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅑', 1, 9),
    ('⅒', 1, 10),
];

/// Whether a number with no sign starts here.
pub(crate) fn starts(mut cursor: Cursor<'_>) -> bool {
    cursor.sees(|c| VULGAR.iter().any(|&(glyph, ..)| glyph == c)) || {
        cursor.eat(".");
        cursor.sees_digit()
    }
}

impl<'a> Numeral<'a> {
    /// Reads a number. In a list, `commas` is false, since there they part the numbers.
    #[cfg_attr(feature = "std", inline(always))]
    pub(crate) fn read(cursor: &mut Cursor<'a>, commas: bool) -> Result<Self, ParseError> {
        match ShortDecimal::take(cursor.rest()) {
            Some((negative, size, rest)) if ends_number(rest, commas) => {
                cursor.position = cursor.text.len() - rest.len();
                Ok(Self { negative, form: Form::Short(size) })
            }
            _ => Self::read_any_form(cursor, commas).map(|(numeral, _)| numeral),
        }
    }

    /// Also gives where the number's power of ten starts, which is its end if it has none. A decimal
    /// keeps its digits as they were written.
    #[inline(never)]
    pub(crate) fn read_any_form(
        cursor: &mut Cursor<'a>,
        commas: bool,
    ) -> Result<(Self, usize), ParseError> {
        let negative = cursor.sign();
        cursor.spaces();
        let start = cursor.position;
        let mut digits_end = None;
        let form = if cursor.eat_word(&["inf", "infinity"]) || cursor.eat("∞") {
            Form::Special(f64::INFINITY)
        } else if cursor.eat_word(&["nan"]) {
            Form::Special(f64::NAN)
        } else if !starts(*cursor) {
            return fail(start..start, Problem::MissingNumber(cursor.peek()));
        } else if let Some((whole, numerator, denominator)) = cursor.attempt(fraction) {
            let terms =
                (whole.parse::<u64>(), numerator.parse::<u64>(), denominator.parse::<u64>());
            match terms {
                (Ok(whole), Ok(numerator), Ok(denominator @ 1..))
                    if whole == 0 || numerator < denominator =>
                {
                    Form::Fraction {
                        numerator: u128::from(whole) * u128::from(denominator)
                            + u128::from(numerator),
                        denominator,
                    }
                }
                _ => {
                    let cause = "a fraction needs a divisor above zero, terms of up to 19 digits, and to be less than 1 after a whole number";
                    return fail(start..cursor.position, Problem::Number(cause));
                }
            }
        } else if let Some(form) = cursor.attempt(vulgar) {
            form
        } else if let Some(ten) = cursor.attempt(power_of_ten) {
            Form::Decimal { whole: "1", places: "", ten }
        } else {
            let (whole, places) = decimal(cursor, commas)?;
            digits_end = Some(cursor.position);
            Form::Decimal { whole, places, ten: cursor.attempt(exponent).unwrap_or(0) }
        };
        if cursor.position - start > MAX_NUMBER {
            return fail(
                start..cursor.position,
                Problem::Limit("the number is past the limit of 512 bytes"),
            );
        }
        Ok((Self { negative, form }, digits_end.unwrap_or(cursor.position)))
    }
}

/// Whether `rest` is sure to be no more of the number, whichever short decimal it follows. An `e`
/// or an `x` may start a power of ten.
#[inline(always)]
pub(crate) fn ends_number(rest: &str, commas: bool) -> bool {
    match rest.as_bytes() {
        [] | [b' '] | [b']', ..] => true,
        [b',', ..] => !commas,
        [b'e' | b'E', next, ..] => next.is_ascii_alphabetic() || *next == b'/',
        [b' ', b'1', b'/', unit @ ..]
        | [b' ', b'/', unit @ ..]
        | [b' ' | b'/', unit @ ..]
        | unit => starts_unit(unit),
    }
}

fn starts_unit(text: &[u8]) -> bool {
    match text {
        [b'x' | b'X', next, ..] => next.is_ascii_alphabetic(),
        _ => char_at(text, 0).is_some_and(|c| {
            is_letter(c) && !is_numeral(c) && c != '_' || matches!(c, '(' | '√' | '′' | '″' | '"')
        }),
    }
}

/// `1/2`, `1 1/2` or `1-1/2`, as its three terms.
fn fraction<'a>(cursor: &mut Cursor<'a>) -> Option<(&'a str, &'a str, &'a str)> {
    let first = Some(cursor.digits()).filter(|digits| !digits.is_empty())?;
    let (whole, numerator) = if cursor.eat_one(is_minus) || cursor.spaces() && cursor.sees_digit() {
        (first, cursor.digits())
    } else {
        ("0", first)
    };
    let slash = cursor.eat_one(is_slash);
    cursor.spaces();
    let denominator = cursor.digits();
    (slash && !numerator.is_empty() && !denominator.is_empty()).then_some((
        whole,
        numerator,
        denominator,
    ))
}

/// `½` or `1 ½`
fn vulgar<'a>(cursor: &mut Cursor<'a>) -> Option<Form<'a>> {
    let whole = cursor.digits();
    let whole: u64 = if whole.is_empty() { 0 } else { whole.parse().ok()? };
    cursor.spaces();
    let next = cursor.eat_if(|_| true)?;
    let &(_, numerator, denominator) = VULGAR.iter().find(|&&(glyph, ..)| glyph == next)?;
    Some(Form::Fraction {
        numerator: u128::from(whole) * u128::from(denominator) + u128::from(numerator),
        denominator,
    })
}

/// `10³`, `10^3` or `10^(-3)`
fn power_of_ten(cursor: &mut Cursor<'_>) -> Option<i32> {
    cursor.eat("10").then_some(())?;
    cursor.superscript().or_else(|| {
        (cursor.eat("^") || cursor.eat("**")).then_some(())?;
        let (ten, denominator) = cursor.bracketed_ratio().or_else(|| cursor.ratio(false))?;
        (denominator == 1).then_some(ten as i32)
    })
}

/// `e3` or `× 10³`. An `e` with no digit after it starts a unit, as in `5eV`.
pub(crate) fn exponent(cursor: &mut Cursor<'_>) -> Option<i32> {
    if cursor.eat_one(|c| matches!(c, 'e' | 'E')) {
        return cursor.integer();
    }
    cursor.spaces();
    (cursor.eat_one(is_times) || cursor.eat_one(|c| matches!(c, 'x' | 'X')))
        .then(|| cursor.spaces())?;
    power_of_ten(cursor)
}

/// Takes a separator and a group of digits of one of these lengths.
fn group(
    cursor: &mut Cursor<'_>,
    lengths: core::ops::RangeInclusive<usize>,
    apostrophes: bool,
) -> Option<usize> {
    cursor.attempt(|cursor| {
        let separator = cursor.eat_if(|c| {
            is_space(c) && c != '\t' && c != '\n'
                || c == '_'
                || apostrophes && matches!(c, '\'' | '’')
        })?;
        let length = cursor.digits().len();
        // `5 1/s` has a unit here, and `5'100"` has inches.
        let other = is_space(separator) && cursor.sees(is_slash) && length == 1
            || matches!(separator, '\'' | '’') && is_inches(*cursor);
        (lengths.contains(&length) && !other).then_some(length)
    })
}

/// Whether the sign of inches ends the digits that are next.
fn is_inches(mut cursor: Cursor<'_>) -> bool {
    cursor.eat_while(|c| is_numeral(c) || is_space(c) || is_slash(c) || is_minus(c) || c == '.');
    cursor.sees(|c| matches!(c, '"' | '”' | '″'))
}

/// The digits before and after the decimal mark.
fn decimal<'a>(cursor: &mut Cursor<'a>, commas: bool) -> Result<(&'a str, &'a str), ParseError> {
    let start = cursor.position;
    let first = cursor.digits();
    let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let mut spaced = false;
    while leads && group(cursor, 3..=3, true).is_some() {
        spaced = true;
    }
    let marks_from = cursor.position;
    let is_mark = |c| c == '.' || commas && c == ',';
    while cursor
        .attempt(|cursor| cursor.eat_if(is_mark).filter(|_| !cursor.digits().is_empty()))
        .is_some()
    {}
    let text = cursor.since(start);
    let marked = cursor.since(marks_from);
    let Some(last) = text.rfind(is_mark) else {
        cursor.eat(".");
        return Ok((text, ""));
    };
    let whole = &text[..last];
    let mark = text.as_bytes()[last];
    let places = &text[last + 1..];
    // Marks that part thousands are all alike, and have three digits after each.
    let grouped = |groups: &str| {
        let separator = groups.as_bytes()[0];
        leads
            && !spaced
            && groups.as_bytes().chunks(4).all(|group| {
                group.len() == 4
                    && group[0] == separator
                    && group[1..].iter().all(u8::is_ascii_digit)
            })
    };
    let earlier = &marked[..marked.len() - places.len() - 1];
    if earlier.is_empty() {
        if mark == b',' && grouped(marked) {
            return fail(start..cursor.position, Problem::Comma(excerpt(text)));
        }
    } else if grouped(marked) {
        return Ok((text, ""));
    } else if !grouped(earlier) || earlier.as_bytes()[0] == mark {
        return fail(
            start..cursor.position,
            Problem::Number(
                "a number has one decimal mark, and three digits in each group before it",
            ),
        );
    }
    let mut length = Some(places.len());
    while length == Some(3) {
        length = group(cursor, 1..=4, false);
    }
    Ok((whole, cursor.since(start + last + 1)))
}
