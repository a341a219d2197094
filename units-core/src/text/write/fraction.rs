//! An integer in another unit, as decimal digits. They come one by one from a long division, so no
//! precision is too long. The *place* of a digit is the power of ten that it counts.

use crate::exact::natural::div_rem;
use crate::number::Precision;
use crate::text::write::line::Line;
use crate::text::write::natural::Natural;
use crate::text::write::number::Flags;
use core::cmp::Ordering;
use core::fmt::{self, Write};

/// The least significant digits of a fraction that does not end.
const LEAST_DIGITS: i32 = 6;

pub(super) struct Fraction<'a> {
    negative: bool,
    dividend: Natural,
    line: &'a Line,
    /// The place of the first digit that is not zero. For zero itself, it is 0.
    first: i32,
    /// The place of the last such digit, if the fraction ends.
    last: Option<i32>,
}

impl<'a> Fraction<'a> {
    /// `count` is a sign and a magnitude.
    pub(super) fn of(count: (bool, u128), line: &'a Line) -> Self {
        let (negative, dividend) = line.dividend(count);
        let mut fraction = Self { negative, dividend, line, first: 0, last: Some(0) };
        if dividend.digit_count() == 0 {
            return fraction;
        }
        // The divisor is prime to ten, so a quotient that ends does so where the dividend does.
        let mut places = fraction.digits().filter(|&(_, digit)| digit != 0).map(|(place, _)| place);
        let first = places.next().unwrap_or_default();
        let mut last = Some(first).filter(|_| first >= line.ten && line.is_exact);
        for place in places {
            last = last.and((place >= line.ten).then_some(place));
            if last.is_none() {
                break;
            }
        }
        (fraction.first, fraction.last) = (first, last);
        fraction
    }

    /// Whether its size is at least 1.
    pub(super) fn has_one(&self) -> bool {
        self.first >= 0 && self.dividend.digit_count() != 0
    }

    /// Whether its size, as it prints, is at least that of `limit`.
    pub(super) fn reaches(&self, limit: &Self, precision: Option<Precision>) -> bool {
        let rounded = self.rounded(precision);
        let top = rounded.first().max(limit.first);
        let limit_digits = limit.digits_between(top, rounded.last).map(|(_, digit)| digit);
        match rounded.digits(top, rounded.last).cmp(limit_digits) {
            Ordering::Equal => limit.last.is_some_and(|last| last >= rounded.last),
            order => order.is_gt(),
        }
    }

    /// `marker` is the letter of the exponent, if there is to be one.
    pub(super) fn write(
        &self,
        out: &mut dyn Write,
        flags: Flags,
        marker: Option<char>,
    ) -> fmt::Result {
        let rounded = self.rounded(Precision::of(flags.precision, marker.is_some()));
        let first = rounded.first();
        let (top, before_mark, bottom) = match marker {
            // A carry into a new first digit leaves the number of digits as it was.
            Some(_) => (first, first, rounded.last + first - self.first),
            None => (first.max(0), 0, rounded.last.min(0)),
        };
        if self.negative || flags.plus {
            out.write_char(if self.negative { '-' } else { '+' })?;
        }
        for (digit, place) in rounded.digits(top, bottom).zip((bottom..=top).rev()) {
            if place == before_mark - 1 {
                out.write_char('.')?;
            }
            out.write_char(char::from(b'0' + digit))?;
        }
        marker.map_or(Ok(()), |marker| write!(out, "{marker}{first}"))
    }

    /// Each place with its digit, from the first of the dividend until nothing is left.
    fn digits(&self) -> impl Iterator<Item = (i32, u8)> {
        let mut index = self.dividend.digit_count() as i32;
        let mut rest = 0;
        core::iter::from_fn(move || {
            if index <= 0 && rest == 0 {
                return None;
            }
            index -= 1;
            let next = usize::try_from(index).map_or(0, |index| self.dividend.digit(index));
            let digit;
            (digit, rest) = match self.line.divisor {
                1 => (next.into(), 0),
                divisor => div_rem(10 * rest + u128::from(next), divisor),
            };
            Some((index + self.line.ten, digit as u8))
        })
    }

    /// Every place from `top` down to `bottom`, with its digit.
    fn digits_between(&self, top: i32, bottom: i32) -> impl Iterator<Item = (i32, u8)> {
        let mut own = self.digits().skip_while(move |&(place, _)| place > top).peekable();
        (bottom..=top)
            .rev()
            .map(move |place| own.next_if(|own| own.0 == place).unwrap_or((place, 0)))
    }

    fn rounded(&self, precision: Option<Precision>) -> Rounded<'_> {
        let below = |place: i32, places: usize| place - places.min(1 << 30) as i32;
        let last = match precision {
            Some(Precision::Places(places)) => below(0, places),
            Some(Precision::Significant(digits)) => below(self.first + 1, digits),
            None => self.last.unwrap_or_else(|| {
                let step = Fraction::of((false, 1), &self.line.of_steps()).first;
                (self.first + 1 - LEAST_DIGITS).min(step).min(-1)
            }),
        };
        let loses_nothing = self.last.is_some_and(|own| own >= last);
        Rounded { exact: self, last, raised: if loses_nothing { None } else { self.raised(last) } }
    }

    /// The place of the digit that goes up, if rounding at `last` makes one.
    fn raised(&self, last: i32) -> Option<i32> {
        let mut raised = last;
        let mut is_odd = false;
        for (place, digit) in self.digits_between((self.first + 1).max(last), last - 1) {
            if place < last {
                let is_tie = digit == 5 && self.last == Some(place);
                return (digit >= 5 && (is_odd || !is_tie)).then_some(raised);
            }
            raised = if digit == 9 { raised } else { place };
            is_odd = digit % 2 == 1;
        }
        None
    }
}

/// A fraction that is rounded at the place `last`.
struct Rounded<'a> {
    exact: &'a Fraction<'a>,
    last: i32,
    /// The digit at this place is one more than the fraction's, and those after it are zeros.
    raised: Option<i32>,
}

impl Rounded<'_> {
    fn first(&self) -> i32 {
        self.exact.first.max(self.raised.unwrap_or(i32::MIN))
    }

    fn digits(&self, top: i32, bottom: i32) -> impl Iterator<Item = u8> {
        self.exact.digits_between(top, bottom).map(|(place, digit)| match self.raised {
            Some(raised) if place == raised => digit + 1,
            Some(raised) if place < raised => 0,
            _ => digit,
        })
    }
}
