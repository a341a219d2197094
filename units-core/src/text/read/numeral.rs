//! Numbers as people write them.

use crate::exact::error::ConversionError;
use crate::exact::rational::Exact;
use crate::table::spelling::is_space;
use crate::text::read::cursor::{Cursor, MINUS, SLASH, TIMES};
use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use crate::text::write::buffer::Buffer;
use core::fmt::Write;
use core::str::FromStr;

/// The most bytes in a number, so that `Exact` has room for all its digits and for a unit's factor.
const MAX_NUMBER: usize = 512;

/// A number as it was written, with no digit lost.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    pub(super) negative: bool,
    pub(super) form: Form<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Form<'a> {
    /// The digits before and after the decimal mark, with their separators, and a power of ten.
    Decimal {
        whole: &'a str,
        places: &'a str,
        ten: i32,
    },
    Fraction {
        numerator: u128,
        denominator: u64,
    },
    /// Infinity or NaN.
    Special(f64),
}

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
pub(super) fn starts(mut cursor: Cursor<'_>) -> bool {
    cursor.sees(|c| VULGAR.iter().any(|&(glyph, ..)| glyph == c)) || {
        cursor.eat(".");
        cursor.sees_digit()
    }
}

impl<'a> Numeral<'a> {
    /// Reads a number. In a list, `commas` is false, since there they part the numbers.
    pub(super) fn read(cursor: &mut Cursor<'a>, commas: bool) -> Result<Self, ParseError> {
        let negative = cursor.sign();
        cursor.spaces();
        let start = cursor.position;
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
            Form::Decimal { whole, places, ten: cursor.attempt(exponent).unwrap_or(0) }
        };
        if cursor.position - start > MAX_NUMBER {
            return fail(
                start..cursor.position,
                Problem::Limit("the number is past the limit of 512 bytes"),
            );
        }
        Ok(Self { negative, form })
    }

    pub(super) fn is_zero(&self) -> bool {
        match self.form {
            Form::Decimal { whole, places, .. } => {
                digits(whole).chain(digits(places)).all(|digit| digit == b'0')
            }
            Form::Fraction { numerator, .. } => numerator == 0,
            Form::Special(_) => false,
        }
    }

    /// The nearest float, with its sign. `None` for a fraction, which is no decimal.
    pub(super) fn to_float<F: FromStr>(self) -> Option<F> {
        let mut text = Buffer::<{ MAX_NUMBER + 16 }>::new();
        text.write_str(if self.negative { "-" } else { "" }).ok()?;
        match self.form {
            Form::Decimal { whole, places, ten } => {
                digits(whole)
                    .chain([b'.'])
                    .chain(digits(places))
                    .try_for_each(|byte| text.write_char(byte.into()))
                    .ok()?;
                write!(text, "e{ten}").ok()?;
            }
            Form::Special(value) => write!(text, "{value}").ok()?,
            Form::Fraction { .. } => return None,
        }
        text.as_str().parse().ok()
    }

    pub(super) fn to_exact(self) -> Result<Exact, ConversionError> {
        match self.form {
            Form::Decimal { whole, places, ten } => {
                let places = places.trim_end_matches('0');
                let push = |number: Exact, digit| number.push_digit(digit - b'0');
                let number = digits(whole)
                    .chain(digits(places))
                    .try_fold(Exact::whole(self.negative, 0), push)?;
                if self.is_zero() {
                    Ok(number)
                } else {
                    number.times_power(10, ten - digits(places).count() as i32)
                }
            }
            Form::Fraction { numerator, denominator } => {
                Exact::whole(self.negative, 1).times_ratio(numerator, denominator.into())
            }
            Form::Special(_) => Err(ConversionError::NotFinite),
        }
    }
}

fn digits(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(u8::is_ascii_digit)
}

/// `1/2`, `1 1/2` or `1-1/2`, as its three terms.
fn fraction<'a>(cursor: &mut Cursor<'a>) -> Option<(&'a str, &'a str, &'a str)> {
    let first = Some(cursor.digits()).filter(|digits| !digits.is_empty())?;
    let (whole, numerator) = if cursor.eat_any(&MINUS) || cursor.spaces() && cursor.sees_digit() {
        (first, cursor.digits())
    } else {
        ("0", first)
    };
    let slash = cursor.eat_any(&SLASH);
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
fn exponent(cursor: &mut Cursor<'_>) -> Option<i32> {
    if cursor.eat_any(&['e', 'E']) {
        return cursor.integer();
    }
    cursor.spaces();
    (cursor.eat_any(&TIMES) || cursor.eat_any(&['x', 'X'])).then(|| cursor.spaces())?;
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
        let other = is_space(separator) && cursor.sees(|c| SLASH.contains(&c)) && length == 1
            || matches!(separator, '\'' | '’') && cursor.rest().contains(['"', '”', '″']);
        (lengths.contains(&length) && !other).then_some(length)
    })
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
