//! A place in the text that is being read, and the small things that every reader takes from it.

use crate::exact::exponent::{Exponent, PAST_LIMIT};
use crate::table::characters::{
    SUPERSCRIPTS, char_at, is_letter, is_minus, is_numeral, is_slash, is_space,
};
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::{MAX_LENGTH, truncated};

/// It is `Copy`, so a reader can look ahead on a copy, and keep the copy if the text matches.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub(crate) text: &'a str,
    pub(crate) position: usize,
}

impl<'a> Cursor<'a> {
    /// Starts at the first thing in the text.
    pub(crate) fn start(text: &'a str, limit: usize) -> Result<Self, ParseError> {
        if text.len() > limit {
            let past = truncated(text, limit).len();
            let cause = if limit == MAX_LENGTH {
                "the text is past the limit of 1024 bytes"
            } else {
                "the text is past the limit of 1024 bytes for each component"
            };
            return fail(past..text.len(), Problem::Limit(cause));
        }
        let mut cursor = Self { text, position: 0 };
        cursor.spaces();
        if cursor.is_done() { fail(0..text.len(), Problem::Empty) } else { Ok(cursor) }
    }

    #[cfg_attr(feature = "std", inline)]
    #[cfg_attr(not(feature = "std"), inline(never))]
    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub(crate) fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.position]
    }

    pub(crate) fn is_done(&self) -> bool {
        self.position == self.text.len()
    }

    #[cfg_attr(feature = "std", inline)]
    #[cfg_attr(not(feature = "std"), inline(never))]
    pub(crate) fn peek(&self) -> Option<char> {
        char_at(self.text.as_bytes(), self.position)
    }

    pub(crate) fn sees(&self, test: impl FnOnce(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    pub(crate) fn sees_digit(&self) -> bool {
        self.sees(|c| c.is_ascii_digit())
    }

    pub(crate) fn eat_if(&mut self, test: impl FnOnce(char) -> bool) -> Option<char> {
        let next = self.peek().filter(|&c| test(c))?;
        self.position += next.len_utf8();
        Some(next)
    }

    pub(crate) fn eat_one(&mut self, test: impl FnOnce(char) -> bool) -> bool {
        self.eat_if(test).is_some()
    }

    pub(crate) fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.position += if found { text.len() } else { 0 };
        found
    }

    pub(crate) fn eat_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let start = self.position;
        while self.eat_if(&test).is_some() {}
        self.since(start)
    }

    /// Takes one of these words of small letters, in any case, if it stands whole.
    pub(crate) fn eat_word(&mut self, words: &[&str]) -> bool {
        let Some(first) = self.text.as_bytes().get(self.position) else { return false };
        let first = first.to_ascii_lowercase();
        words.iter().any(|word| word.as_bytes()[0] == first && self.eat_whole(word))
    }

    #[inline(never)]
    fn eat_whole(&mut self, word: &str) -> bool {
        let after = Self { position: self.position + word.len(), ..*self };
        let typed = self.text.as_bytes().get(self.position..after.position);
        let is_next = typed.is_some_and(|typed| typed.eq_ignore_ascii_case(word.as_bytes()))
            && !after.sees(continues_keyword);
        if is_next {
            *self = after;
        }
        is_next
    }

    pub(crate) fn digits(&mut self) -> &'a str {
        self.eat_while(|c| c.is_ascii_digit())
    }

    /// Skips spaces, and tells whether there were any.
    #[cfg_attr(feature = "std", inline)]
    #[cfg_attr(not(feature = "std"), inline(never))]
    pub(crate) fn spaces(&mut self) -> bool {
        let start = self.position;
        while self.eat_one(is_space) {}
        self.position > start
    }

    /// Runs `read`, and goes back if it gives nothing.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    /// Takes a sign if there is one, and tells whether it is a minus.
    pub(crate) fn sign(&mut self) -> bool {
        self.eat_if(|c| c == '+' || is_minus(c)).is_some_and(|sign| sign != '+')
    }

    /// A whole number with an optional sign. One that is too long is held at a million.
    pub(crate) fn integer(&mut self) -> Option<i32> {
        self.attempt(|cursor| {
            let negative = cursor.sign();
            signed(negative, cursor.digits().bytes().map(|digit| i32::from(digit - b'0')))
        })
    }

    /// The same in superscripts.
    pub(crate) fn superscript(&mut self) -> Option<i32> {
        self.attempt(|cursor| {
            let negative = cursor.eat_if(|c| matches!(c, '⁻' | '⁺')) == Some('⁻');
            let digits = cursor.eat_while(|c| SUPERSCRIPTS.contains(&c)).chars();
            signed(
                negative,
                digits
                    .filter_map(|c| SUPERSCRIPTS.iter().position(|&digit| digit == c))
                    .map(|digit| digit as i32),
            )
        })
    }

    /// A power that is marked as one: `²`, `^2`, `**-2`, `^0.5`, `^(1/2)`.
    pub(crate) fn marked_power(&mut self) -> Result<Option<Exponent>, ParseError> {
        let start = self.position;
        if let Some(whole) = self.superscript() {
            return self.exponent(start, (whole.into(), 1)).map(Some);
        }
        let mark = |cursor: &mut Self| {
            cursor.spaces();
            (cursor.eat("^") || cursor.eat("**")).then(|| cursor.spaces())
        };
        if self.attempt(mark).is_none() {
            return Ok(None);
        }
        match self.bracketed_ratio().or_else(|| self.ratio(false)) {
            Some(ratio) => self.exponent(start, ratio).map(Some),
            None => self.expected("a power, such as `2`, `-1` or `(1/2)`"),
        }
    }

    /// Whether a power below zero is next, with a mark or without.
    pub(crate) fn sees_negative_power(mut self) -> bool {
        let marked = self.marked_power().ok().flatten().map(|power| power.twelfths.into());
        marked.or_else(|| self.integer()).is_some_and(|power| power < 0)
    }

    /// `(1/2)` or `{-2}`
    pub(crate) fn bracketed_ratio(&mut self) -> Option<(i64, i64)> {
        self.attempt(|cursor| {
            let close = if cursor.eat_if(|c| matches!(c, '(' | '{'))? == '(' { ")" } else { "}" };
            cursor.spaces();
            let ratio = cursor.ratio(true)?;
            cursor.spaces();
            cursor.eat(close).then_some(ratio)
        })
    }

    /// `-2` or `0.5`, and with `fractions` also `1/2`.
    pub(crate) fn ratio(&mut self, fractions: bool) -> Option<(i64, i64)> {
        let negative = self.sees(is_minus);
        let whole = i64::from(self.integer()?);
        let after = |marks: fn(char) -> bool| {
            move |cursor: &mut Self| {
                cursor.eat_one(marks).then(|| cursor.digits()).filter(|digits| !digits.is_empty())
            }
        };
        if let Some(places) = self.attempt(after(|c| c == '.')) {
            // No multiple of 1/12 has more than two places, so a longer one fails with its zero.
            let places = places.trim_end_matches('0');
            let denominator = if places.len() > 2 { 0 } else { 10_i64.pow(places.len() as u32) };
            let part = if denominator > 1 { places.parse().unwrap_or(0) } else { 0 };
            return Some((whole * denominator + if negative { -part } else { part }, denominator));
        }
        let denominator = if fractions { self.attempt(after(is_slash)) } else { None };
        Some((whole, denominator.map_or(1, |digits| digits.parse().unwrap_or(0))))
    }

    /// Checks a power that was read from `start` on.
    pub(crate) fn exponent(
        &self,
        start: usize,
        (numerator, denominator): (i64, i64),
    ) -> Result<Exponent, ParseError> {
        match Exponent::from_ratio(numerator, denominator) {
            Some(exponent) => Ok(exponent),
            None => fail(start..self.position, Problem::Limit(PAST_LIMIT)),
        }
    }

    /// The error for finding something else here.
    pub(crate) fn expected<T>(&self, what: &'static str) -> Result<T, ParseError> {
        Err(self.unexpected(what))
    }

    #[inline(never)]
    pub(super) fn unexpected(&self, expected: &'static str) -> ParseError {
        let found = self.peek();
        let end = self.position + found.map_or(0, char::len_utf8);
        ParseError::new(self.position..end, Problem::Syntax { expected, found })
    }
}

/// A sign such as `°` or `%` is a letter of a unit, but ends a word such as `per`.
fn continues_keyword(c: char) -> bool {
    let is_sign = c.is_ascii() || matches!(c, '°' | '‰' | '℃' | '℉' | '€' | '£' | '¥');
    c.is_ascii_alphabetic() || c == '_' || !is_sign && is_letter(c) && !is_numeral(c)
}

fn signed(negative: bool, mut digits: impl Iterator<Item = i32>) -> Option<i32> {
    let first = digits.next()?;
    let size = digits.fold(first, |size, digit| (size * 10 + digit).min(1_000_000));
    Some(if negative { -size } else { size })
}
