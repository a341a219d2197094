//! Numbers as people write them.

use crate::exact::error::ConversionError;
#[cfg(feature = "alloc")]
use crate::exact::factor::Factor;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::primitive::Primitive;
use crate::table::characters::{
    char_at, is_letter, is_minus, is_numeral, is_slash, is_space, is_times,
};
use crate::text::read::MAX_NUMBER;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use crate::text::read::short_decimal::{ShortDecimal, nearest_float};

/// A number as it was written, with no digit lost.
#[derive(Clone, Copy)]
pub(crate) struct Numeral<'a> {
    pub(crate) negative: bool,
    pub(crate) form: Form<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum Form<'a> {
    /// The digits before and after the decimal mark, with their separators, and a power of ten.
    Decimal {
        whole: &'a str,
        places: &'a str,
        ten: i32,
    },
    /// The usual decimal, which is read with no second look at its digits.
    Short(ShortDecimal<'a>),
    Fraction {
        numerator: u128,
        denominator: u64,
    },
    /// Infinity or NaN.
    Special(f64),
    /// A finite size that was worked out, and not written.
    Computed(f64),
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

    /// A size that was worked out.
    pub(crate) fn of_size(size: f64) -> Self {
        let form = if size.is_finite() { Form::Computed(size) } else { Form::Special(size) };
        Self { negative: false, form }
    }

    pub(crate) fn is_zero(&self) -> bool {
        match self.form {
            Form::Decimal { whole, places, .. } => {
                digits(whole).chain(digits(places)).all(|digit| digit == b'0')
            }
            Form::Short(size) => size.digits == 0,
            Form::Fraction { numerator, .. } => numerator == 0,
            Form::Special(_) => false,
            Form::Computed(size) => size == 0.0,
        }
    }

    /// The nearest float, with its sign. `None` for a fraction, which is no decimal.
    #[cfg_attr(feature = "std", inline(always))]
    pub(crate) fn to_float<F: Primitive>(self) -> Option<F> {
        let quick = if let Form::Short(size) = self.form { size.to_float() } else { None };
        let size = quick.or_else(|| Self { negative: false, ..self }.any_form_to_float())?;
        Some(with_sign(self.negative, size))
    }

    #[inline(never)]
    fn any_form_to_float<F: Primitive>(self) -> Option<F> {
        match self.form {
            Form::Decimal { whole, places, ten } if cfg!(feature = "std") => nearest_float(
                &mut digits(whole).chain(digits(places)),
                ten - digits(places).count() as i32,
            ),
            Form::Short(_) | Form::Decimal { .. } => self.to_float_exactly(),
            Form::Special(value) | Form::Computed(value) => Some(constant::from_f64(value)),
            Form::Fraction { .. } => None,
        }
    }

    /// Gives `None` for a number that is too large.
    #[inline(never)]
    fn to_float_exactly<F: Primitive>(self) -> Option<F> {
        F::__from_exact(self.to_exact().ok()?, Rounding::Nearest).ok()
    }

    /// The size as a factor, unless it is zero, not finite, or has more than 38 digits.
    #[cfg(feature = "alloc")]
    pub(crate) fn to_factor(self) -> Option<Factor> {
        let whole_factor = |whole: u128| (whole > 0).then(|| Factor::whole(whole));
        let (whole, ten) = match self.form {
            Form::Short(size) => (size.digits.into(), size.ten),
            Form::Decimal { whole, places, ten } => {
                let (whole, zeros) = significand(digits(whole).chain(digits(places)))?;
                (whole, ten + zeros - digits(places).count() as i32)
            }
            Form::Fraction { numerator, denominator } => {
                return Some(whole_factor(numerator)?.over(whole_factor(denominator.into())?));
            }
            Form::Special(_) | Form::Computed(_) => return None,
        };
        Some(whole_factor(whole)?.times(Factor::ten_to_the(ten)))
    }

    #[inline(never)]
    pub(crate) fn to_exact(self) -> Result<Exact, ConversionError> {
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
            Form::Short(size) => {
                let ten = if size.digits == 0 { 0 } else { size.ten };
                Exact::whole(self.negative, size.digits.into()).times_power(10, ten)
            }
            Form::Fraction { numerator, denominator } => {
                Exact::whole(self.negative, 1).times_ratio(numerator, denominator.into())
            }
            Form::Computed(size) => Exact::of_f64(size),
            Form::Special(_) => Err(ConversionError::NotFinite),
        }
    }
}

#[inline(always)]
pub(super) fn with_sign<F: Primitive>(negative: bool, size: F) -> F {
    if negative { size * constant::from_f64(-1.0) } else { size }
}

/// Whether `rest` is sure to be no more of the number, whichever short decimal it follows. An `e`
/// or an `x` may start a power of ten.
#[inline(always)]
pub(super) fn ends_number(rest: &str, commas: bool) -> bool {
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

/// The number that some digits make without the zeros at their end, and how many those are.
#[cfg(feature = "alloc")]
fn significand(mut digits: impl Iterator<Item = u8>) -> Option<(u128, i32)> {
    digits.try_fold((0_u128, 0), |(whole, zeros), digit| match digit {
        b'0' => Some((whole, zeros + 1)),
        _ if whole == 0 => Some(((digit - b'0').into(), 0)),
        _ => {
            let shifted = whole.checked_mul(10_u128.checked_pow(zeros as u32 + 1)?)?;
            Some((shifted.checked_add((digit - b'0').into())?, 0))
        }
    })
}

fn digits(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(u8::is_ascii_digit)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::seeded;
    use crate::text::read::error::ParseErrorKind;
    use proptest::prelude::*;
    use std::format;

    /// The numeral at the start of the text, and what follows it.
    fn read(text: &str, commas: bool) -> Result<(Numeral<'_>, &str), ParseError> {
        let mut cursor = Cursor::start(text, usize::MAX)?;
        Numeral::read(&mut cursor, commas).map(|numeral| (numeral, cursor.rest()))
    }

    fn nearest(numeral: Numeral<'_>) -> f64 {
        let exact = numeral.to_exact().unwrap();
        exact.to_float(f64::MANTISSA_DIGITS, f64::MAX_EXP, Rounding::Nearest).unwrap()
    }

    /// Checks the value, and what the number leaves of the text.
    #[track_caller]
    fn assert_leaves(text: &str, value: f64, rest: &str) {
        let (numeral, left) = read(text, true).unwrap();
        assert_eq!((nearest(numeral), left), (value, rest), "for {text}");
    }

    #[track_caller]
    fn assert_all_are(value: f64, texts: &[&str]) {
        for text in texts {
            assert_leaves(text, value, "");
        }
    }

    #[track_caller]
    fn assert_all_fail(kind: ParseErrorKind, texts: &[&str]) {
        for text in texts {
            assert_eq!(read(text, true).err().map(|error| error.kind()), Some(kind), "for {text}");
        }
    }

    #[test]
    fn a_sign_has_several_forms() {
        assert_all_are(-5.0, &["-5", "\u{2212}5", "\u{2013}5", "- 5"]);
        assert_all_are(5.0, &["+5"]);
    }

    #[test]
    fn the_decimal_mark_is_a_point_or_a_comma() {
        assert_all_are(0.5, &["0.5", ".5", "0,5", "0,500"]);
        assert_all_are(1234.567, &["1234,567", "1 234,567"]);
        assert_all_are(5.0, &["5."]);
    }

    #[test]
    fn thousands_can_be_grouped() {
        let texts = ["1 234 567", "1_234_567", "1'234'567", "1,234,567", "1.234.567"];
        assert_all_are(1_234_567.0, &texts);
        assert_all_are(1234.5, &["1,234.5", "1.234,5", "1\u{202F}234.5"]);
    }

    #[test]
    fn decimals_can_be_grouped() {
        assert_all_are(0.123_456_7, &["0.123 456 7", "0.123 4567", "0.123_456_7"]);
    }

    #[test]
    fn digits_that_are_no_group_are_left() {
        assert_leaves("1 23", 1.0, " 23");
        assert_leaves("1234 567", 1234.0, " 567");
        assert_leaves("0 123", 0.0, " 123");
        assert_leaves("1\t234", 1.0, "\t234");
        assert_leaves("1\n234", 1.0, "\n234");
        assert_leaves("0.12 3", 0.12, " 3");
    }

    #[test]
    fn the_digits_of_a_unit_are_left() {
        assert_leaves("0.125 1/s", 0.125, " 1/s");
        assert_leaves("5'100\"", 5.0, "'100\"");
    }

    #[test]
    fn a_comma_that_could_be_either_mark_is_refused() {
        assert_all_fail(ParseErrorKind::Ambiguous, &["1,234", "999,000"]);
    }

    #[test]
    fn a_comma_in_a_list_ends_the_number() {
        let (numeral, rest) = read("1,234", false).unwrap();
        assert_eq!((nearest(numeral), rest), (1.0, ",234"));
    }

    #[test]
    fn uneven_groups_are_refused() {
        let texts = ["1.2.3", "1,23,456", "1,234,5", "1234,567.8", "1 234,567.8", "1,234.567,8"];
        assert_all_fail(ParseErrorKind::InvalidNumber, &texts);
    }

    #[test]
    fn a_power_of_ten_has_several_forms() {
        assert_all_are(0.002, &["2e-3", "2E-3", "2×10⁻³", "2 x 10^-3", "2*10**-3", "2·10^(-3)"]);
        assert_all_are(1000.0, &["10³", "10^3"]);
    }

    #[test]
    fn what_is_no_whole_power_of_ten_is_left() {
        assert_leaves("5eV", 5.0, "eV");
        assert_leaves("5 x 3", 5.0, " x 3");
        assert_leaves("10^0.5", 10.0, "^0.5");
    }

    #[test]
    fn a_fraction_has_several_forms() {
        assert_all_are(2.75, &["11/4", "2 3/4", "2-3/4", "2 3⁄4", "2¾", "2 ¾"]);
    }

    #[test]
    fn each_vulgar_fraction_has_its_value() {
        let fractions = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10";
        for (glyph, fraction) in "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒".chars().zip(fractions.split(' '))
        {
            let (numerator, denominator) = fraction.split_once('/').unwrap();
            let value = numerator.parse::<f64>().unwrap() / denominator.parse::<f64>().unwrap();
            assert_leaves(&format!("{glyph}"), value, "");
        }
    }

    #[test]
    fn a_bad_fraction_is_refused() {
        let texts = ["1/0", "1 3/2", "1 2/2", "1/99999999999999999999"];
        assert_all_fail(ParseErrorKind::InvalidNumber, &texts);
    }

    #[test]
    fn a_fraction_is_no_decimal() {
        assert_eq!(read("1/2", true).unwrap().0.to_float::<f64>(), None);
    }

    #[test]
    fn infinity_and_nan_are_floats_with_no_exact_form() {
        for (text, expected) in [("∞", "inf"), ("-Infinity", "-inf"), ("NaN", "NaN")] {
            let numeral = read(text, true).unwrap().0;
            assert_eq!(format!("{}", numeral.to_float::<f64>().unwrap()), expected);
            assert_eq!(numeral.to_exact().err(), Some(ConversionError::NotFinite));
        }
    }

    #[test]
    fn a_word_is_no_number() {
        assert_all_fail(ParseErrorKind::MissingNumber, &["m", ".", "-", "info"]);
    }

    #[test]
    fn zero_is_known_in_every_form() {
        let is_zero = |text| read(text, true).unwrap().0.is_zero();
        assert_eq!(["0", "0.00e5", "0/3"].map(is_zero), [true; 3]);
        assert_eq!(["10", "0.01", "1/3", "inf"].map(is_zero), [false; 4]);
    }

    #[test]
    fn zero_takes_any_power_of_ten() {
        assert_all_are(0.0, &["0e99999", "0e-99999"]);
    }

    #[test]
    fn a_number_has_at_most_512_bytes() {
        let longest = format!("-{:0>512}", 7);
        assert_leaves(&longest, -7.0, "");
        assert_eq!(read(&longest, true).unwrap().0.to_float(), Some(-7.0));
        assert_all_fail(ParseErrorKind::PastLimit, &[&format!("{longest}0")]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_decimal_is_the_float_that_rust_reads(
            text in r"-?[0-9]{1,30}(\.[0-9]{1,30})?(e-?[0-9]{1,2})?",
        ) {
            let (numeral, rest) = read(&text, true).unwrap();
            assert_eq!(rest, "");
            assert_eq!(numeral.to_float::<f32>(), text.parse().ok());
            assert_eq!(numeral.to_float_exactly(), text.parse::<f32>().ok().filter(|it| it.is_finite()));
            assert_eq!(nearest(numeral), text.parse::<f64>().unwrap());
        }

        #[test]
        fn a_numeral_that_is_read_has_one_value(text in "[-+]?[0-9.,_' e/½]{1,12}") {
            let Ok((numeral, _)) = read(&text, true) else { return Ok(()) };
            if let Some(float) = numeral.to_float::<f64>().filter(|float| float.is_normal()) {
                assert_eq!(nearest(numeral), float);
            }
        }
    }
}
