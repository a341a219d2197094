//! The grammar of a unit: products, quotients, brackets and powers, in signs or in words.

use crate::dynamic::error::DimensionError;
use crate::dynamic::part::{Atom, Part, product};
use crate::exact::exponent::Exponent;
use crate::table::characters::{is_minus, is_slash, is_space, is_superscript, is_times};
use crate::table::measurand::Measurand;
use crate::table::system::QuantityRow;
use crate::table::term::Multiplier;
use crate::text::read::MAX_NESTING;
use crate::text::read::choices::Doubt;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{Problem, excerpt};
use crate::text::read::false_product::Operand;
use crate::text::read::unit::{Place, Reader, Stop};
use crate::text::read::word;
use core::ops::Range;

const KEYWORDS: [&str; 9] =
    ["per", "times", "and", "squared", "cubed", "to", "inf", "infinity", "nan"];

const ORDINALS: [&str; 5] = ["second", "third", "fourth", "fifth", "sixth"];

/// What stands between two operands.
#[derive(Clone, Copy, PartialEq)]
enum Link {
    Times,
    /// The dot of `kg.m`.
    Dot,
    /// A space, a hyphen, or nothing.
    Beside,
    Slash,
    Per,
}

/// An operand, whose parts are the reader's from `first` on. Its size and its dimension follow from
/// those, but its kind depends on the order in which they were joined.
#[derive(Clone, Copy)]
pub(super) struct Group {
    first: usize,
    pub(super) kind: Option<&'static QuantityRow>,
    /// Whether all its units are plain, so that it fits every kind of its dimension.
    pub(super) is_loose: bool,
    /// Whether it is one word with no power.
    pub(super) is_word: bool,
}

/// What the operands of an expression so far mean for the next.
struct Chain {
    /// Where the expression starts in the text.
    start: usize,
    last: Operand,
    /// The first part of the operands that touch the last one, as in `kgm2`.
    joined: usize,
    /// The last division, and its divisor.
    division: Option<(Link, Range<usize>)>,
    /// The first divisor that a product follows, and the first part of that product.
    unclear: Option<(Range<usize>, usize)>,
}

/// Whether an operand starts here.
pub(super) fn starts(cursor: Cursor<'_>) -> bool {
    word::starts(cursor) || cursor.sees(|c| matches!(c, '(' | '√'))
}

pub(super) fn starts_text(text: &str) -> bool {
    starts(Cursor { text, position: 0 })
}

/// Whether an expression starts here: also `/s`, or `1/s`.
pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    let is_one = cursor.eat("1");
    cursor.spaces();
    cursor.sees(is_slash) || !is_one && starts(cursor)
}

/// Whether `text` starts with a word that is part of a number or of the grammar, whatever the tables
/// have.
pub(crate) fn is_grammar(text: &str) -> bool {
    let mut cursor = Cursor { text, position: 0 };
    cursor.eat_word(&KEYWORDS) || leading_power(&mut cursor).is_some()
}

impl<'a> Reader<'a, '_> {
    /// An expression, which may start with a number: `1e-3 kg`. After another number, such a unit
    /// stands in brackets.
    pub(super) fn whole_unit(&mut self) -> Result<Group, Stop> {
        self.multiplier = None;
        if self.cursor.sees(|c| c.is_ascii_digit() || c == '(') {
            self.multiplied()
        } else {
            self.expression(0)
        }
    }

    #[inline(never)]
    fn multiplied(&mut self) -> Result<Group, Stop> {
        let before = self.cursor;
        let is_alone = self.place == Place::Alone;
        let is_bracketed = self.cursor.eat("(");
        let opens = is_alone || is_bracketed && self.cursor.text[..before.position].ends_with(' ');
        let ends_text =
            !is_bracketed || self.cursor.rest().trim_end_matches(is_space).ends_with(')');
        self.multiplier = multiplier(&mut self.cursor, is_bracketed).filter(|_| opens && ends_text);
        if self.multiplier.is_none() {
            self.cursor = before;
            return self.expression(0);
        }
        self.cursor.spaces();
        let is_times = self.cursor.eat_one(is_times);
        self.cursor.spaces();
        let group = if is_times || is_next(self.cursor) { self.expression(0)? } else { self.one() };
        if is_bracketed {
            self.close_bracket()?;
        }
        Ok(group)
    }

    fn expression(&mut self, depth: usize) -> Result<Group, Stop> {
        let start = self.cursor.position;
        let starts_below = self.cursor.sees(is_slash) || self.cursor.clone().eat_word(&["per"]);
        let mut group = if starts_below { self.one() } else { self.operand(depth, depth > 0)? };
        let mut chain = Chain {
            start,
            last: Operand { first: group.first, span: start..self.cursor.position },
            joined: group.first,
            division: None,
            unclear: None,
        };
        while let Some(link) = link(&mut self.cursor) {
            let operand_start = self.cursor.position;
            let divides = matches!(link, Link::Slash | Link::Per);
            self.is_below |= divides;
            let operand = self.operand(depth, divides)?;
            group = self.append(&mut chain, group, link, operand, operand_start)?;
        }
        match chain.unclear {
            Some((_, first)) if self.is_lenient && self.must_divide(first) => Ok(group),
            Some((divisor, _)) => self.unclear_division(start..chain.last.span.end, divisor),
            None => Ok(group),
        }
    }

    /// Joins the operand that was just read, from `start` on, to the `group` of those before it.
    #[inline(never)]
    fn append(
        &mut self,
        chain: &mut Chain,
        group: Group,
        link: Link,
        operand: Group,
        start: usize,
    ) -> Result<Group, Stop> {
        let this = Operand { first: operand.first, span: start..self.cursor.position };
        if matches!(link, Link::Beside | Link::Dot) {
            self.refuse_false_product(group.first, &chain.last, &this)?;
        }
        let touches_last =
            start == chain.last.span.end && !self.cursor.since(start).starts_with('(');
        if !touches_last {
            chain.joined = operand.first;
        } else if self.is_lenient && !self.may_be_joined(chain.joined) {
            return self.stop_expecting("a sign between the units");
        }
        let divides = match (&chain.division, link) {
            (_, Link::Slash | Link::Per) => {
                chain.division = Some((link, this.span.clone()));
                true
            }
            // In words all after "per" divides: joule per kilogram kelvin.
            (Some((Link::Per, _)), Link::Beside) => true,
            (Some((_, divisor)), _) => {
                chain.unclear.get_or_insert((divisor.clone(), operand.first));
                self.is_lenient
            }
            (None, _) => false,
        };
        chain.last = this;
        self.join(group, operand, divides, chain.start)
    }

    #[cold]
    #[inline(never)]
    fn unclear_division(
        &mut self,
        span: Range<usize>,
        divisor: Range<usize>,
    ) -> Result<Group, Stop> {
        let text = excerpt(&self.cursor.text[span.clone()]);
        let problem = Problem::Divisor(text, divisor.start - span.start, divisor.end - span.start);
        self.stop(span, problem)
    }

    fn one(&self) -> Group {
        Group { first: self.parts.len(), kind: None, is_loose: true, is_word: false }
    }

    /// A unit or a bracket, with its powers. With `may_count`, a number may lead it: `L/100 km`.
    fn operand(&mut self, depth: usize, may_count: bool) -> Result<Group, Stop> {
        let start = self.cursor.position;
        if depth > MAX_NESTING {
            return self
                .stop_at_limit(start..start, "brackets and roots are nested past the limit of 16");
        }
        if self.cursor.sees_digit() {
            return self.counted(depth, may_count);
        }
        let Some(power) = self.cursor.attempt(leading_power) else {
            return self.powered(depth, false);
        };
        let is_word =
            word::starts(self.cursor) && leading_power(&mut self.cursor.clone()).is_none();
        let base =
            if is_word { self.powered(depth, true)? } else { self.operand(depth + 1, false)? };
        self.raise(base, power, start)
    }

    #[cold]
    #[inline(never)]
    pub(super) fn stop_at_limit<T>(
        &mut self,
        span: Range<usize>,
        limit: &'static str,
    ) -> Result<T, Stop> {
        self.stop(span, Problem::Limit(limit))
    }

    #[inline(never)]
    fn counted(&mut self, depth: usize, may_count: bool) -> Result<Group, Stop> {
        let before = self.cursor;
        let count = self.cursor.digits().parse::<u32>().ok().filter(|&count| count > 0);
        let after_digits = self.cursor;
        self.cursor.spaces();
        let Some(count) = count.filter(|_| may_count && word::starts(self.cursor)) else {
            self.cursor = if count == Some(1) { after_digits } else { before };
            return if count == Some(1) { Ok(self.one()) } else { self.stop_expecting("a unit") };
        };
        // A name may start with a word for a power: cubic foot per minute.
        let is_named = self.vocabulary.tables.meanings(self.cursor.rest(), usize::MAX).length > 0;
        let group =
            if is_named { self.powered(depth, false)? } else { self.operand(depth + 1, false)? };
        match &mut self.parts.as_mut_slice()[group.first..] {
            [part @ Part { power: 12, count: 1, .. }] => part.count = count,
            _ => return self.refuse_count(before.position),
        }
        Ok(Group { is_word: false, ..group })
    }

    #[cold]
    #[inline(never)]
    fn refuse_count(&mut self, start: usize) -> Result<Group, Stop> {
        let rule = "a number inside a unit can count only one unit with no power, as in `L/100 km`";
        self.stop(start..self.cursor.position, Problem::Sum(rule))
    }

    /// `is_raised` says that a word such as `square` stands before it.
    fn powered(&mut self, depth: usize, is_raised: bool) -> Result<Group, Stop> {
        let start = self.cursor.position;
        let group = if self.cursor.eat("(") {
            self.cursor.spaces();
            let inner = self.expression(depth + 1)?;
            self.close_bracket()?;
            inner
        } else if word::starts(self.cursor) {
            let atom = self.word(is_raised)?;
            self.push(atom, start)?
        } else {
            return self.stop_expecting("a unit");
        };
        if self.cursor.sees(may_start_power) { self.with_power(group, start) } else { Ok(group) }
    }

    fn close_bracket(&mut self) -> Result<(), Stop> {
        self.cursor.spaces();
        if self.cursor.eat(")") { Ok(()) } else { self.stop_expecting("`)`") }
    }

    fn push(&mut self, atom: Atom<'a>, start: usize) -> Result<Group, Stop> {
        let kind = atom.kind();
        let group =
            Group { first: self.parts.len(), kind, is_loose: kind.is_none(), is_word: true };
        match self.parts.push(atom) {
            Some(()) => Ok(group),
            None => self.stop_at_limit(
                start..self.cursor.position,
                "the compound is past the limit of 16 units",
            ),
        }
    }

    /// Takes the power that follows the operand at `start`, if one does.
    #[inline(never)]
    fn with_power(&mut self, group: Group, start: usize) -> Result<Group, Stop> {
        let written = self.cursor.since(start);
        let power_start = self.cursor.position;
        let marked = self.cursor.marked_power();
        let marked = self.keep(marked)?;
        // The digits after `°` or `'` are the next part of a sum.
        let takes_digits = !written.ends_with(['°', 'º', '˚']) && !word::is_quoted(written);
        let whole = match marked {
            Some(power) => return self.raise_or_split(group, power, start, written),
            None => {
                let may_be_sum = !self.is_lenient;
                self.cursor
                    .attempt(|cursor| bare_power(cursor, may_be_sum).filter(|_| takes_digits))
            }
        };
        let is_in_words = whole.is_none();
        let Some(whole) = whole.or_else(|| self.cursor.attempt(trailing_power)) else {
            return Ok(group);
        };
        // Nobody raises a unit to the power 0, so `a0` is a word of its own.
        if whole == 0 {
            self.unknown.get_or_insert(start..self.cursor.position);
        }
        let power = self.cursor.exponent(power_start, (whole.into(), 1));
        let power = self.keep(power)?;
        if is_in_words {
            self.raise(group, power, start)
        } else {
            self.raise_or_split(group, power, start, written)
        }
    }

    /// In `kNm²` the power may be the whole symbol's, or the metre's alone.
    fn raise_or_split(
        &mut self,
        group: Group,
        power: Exponent,
        start: usize,
        word: &str,
    ) -> Result<Group, Stop> {
        let halves = match self.parts.as_slice()[group.first..] {
            [Part { atom: Atom::Unit(unit), .. }] if power.twelfths != 12 => {
                unit.row.label.split_of(word)
            }
            _ => None,
        };
        let atoms = halves.and_then(|(_, last)| {
            Some((
                self.usual_atom(&word[..word.len() - last.len()])?,
                self.usual_atom(last)?,
                last.len(),
            ))
        });
        let Some((first, last, last_length)) = atoms else {
            return self.raise(group, power, start);
        };
        let doubt =
            Doubt { span: start..self.cursor.position, split: Some((word.len(), last_length)) };
        if self.choices.pick(2, false, doubt) == 0 {
            return self.raise(group, power, start);
        }
        self.parts.as_mut_slice()[group.first].atom = first;
        let first = Group { kind: first.kind(), is_loose: first.kind().is_none(), ..group };
        let last = self.push(last, start)?;
        let last = self.raise(last, power, start)?;
        self.join(first, last, false, start)
    }

    #[inline(never)]
    fn raise(&mut self, group: Group, power: Exponent, start: usize) -> Result<Group, Stop> {
        if power.twelfths == 12 {
            return Ok(group);
        }
        let before = group.kind.map(|_| self.measurand(group, self.parts.len()));
        // Each unit's own power is held to the limit too, which bounds the factor.
        let raised = self.parts.as_mut_slice()[group.first..].iter_mut().try_for_each(|part| {
            let product = Exponent::new(i32::from(part.power) * i32::from(power.twelfths), 144);
            product.map(|product| part.power = product.twelfths).ok_or(DimensionError::PAST_LIMIT)
        });
        let kind = raised.and_then(|()| match before {
            Some(before) => Ok(before?.raised(power.numerator(), power.denominator())?.kind),
            None => Ok(None),
        });
        self.with_kind(group, kind, start)
    }

    fn join(
        &mut self,
        left: Group,
        right: Group,
        divides: bool,
        start: usize,
    ) -> Result<Group, Stop> {
        let plain =
            Group { kind: None, is_loose: left.is_loose && right.is_loose, is_word: false, ..left };
        let joined = match left.kind.or(right.kind) {
            Some(_) => self.join_kinds(plain, [left, right], divides, start)?,
            None => plain,
        };
        if divides {
            self.parts.as_mut_slice()[right.first..]
                .iter_mut()
                .for_each(|part| part.power = -part.power);
        }
        Ok(joined)
    }

    #[inline(never)]
    fn join_kinds(
        &mut self,
        plain: Group,
        [left, right]: [Group; 2],
        divides: bool,
        start: usize,
    ) -> Result<Group, Stop> {
        let joined = self.measurand(left, right.first).and_then(|left| {
            let right = self.measurand(right, self.parts.len())?;
            if divides { left.over(&right) } else { left.times(&right) }
        });
        self.with_kind(plain, joined.map(|measurand| measurand.kind), start)
    }

    fn with_kind(
        &mut self,
        group: Group,
        kind: Result<Option<&'static QuantityRow>, DimensionError>,
        start: usize,
    ) -> Result<Group, Stop> {
        match kind {
            Ok(kind) => Ok(Group { kind, is_word: false, ..group }),
            Err(error) => self.stop(start..self.cursor.position, Problem::Mismatch(error)),
        }
    }

    /// What a group measures, whose parts end at `end`.
    fn measurand(&self, group: Group, end: usize) -> Result<Measurand, DimensionError> {
        let (_, dimension) =
            product(&self.parts.as_slice()[group.first..end], self.vocabulary.tables.system)?;
        Ok(Measurand { dimension, kind: group.kind, loose: group.is_loose })
    }
}

/// The number before a unit: `0.001`, `1e6` or `10³`. In brackets it needs an exponent, or places
/// and a unit, since the brackets of `5.00 (2)` and `5.0 (0.2)` hold an uncertainty.
fn multiplier(cursor: &mut Cursor<'_>, is_bracketed: bool) -> Option<Multiplier> {
    let whole = Some(cursor.digits()).filter(|digits| !digits.is_empty())?;
    let places = cursor.attempt(|cursor| {
        cursor.eat(".").then(|| cursor.digits()).filter(|places| !places.is_empty())
    });
    let exponent = cursor
        .attempt(|cursor| cursor.eat_one(|c| matches!(c, 'e' | 'E')).then(|| cursor.integer())?);
    let (whole, exponent) = match (whole, places, exponent) {
        ("10", None, None) => match cursor.marked_power().ok()? {
            Some(power) if power.denominator() == 1 => ("1", Some(power.numerator())),
            power => power.is_none().then_some((whole, None))?,
        },
        // This is the 1 of `1/s`.
        ("1", None, None) => return None,
        _ => (whole, exponent),
    };
    let mut ahead = *cursor;
    ahead.spaces();
    let needs_exponent = is_bracketed && !(places.is_some() && starts(ahead));
    let places = places.unwrap_or_default();
    let push = |digits: u64, digit: u8| digits.checked_mul(10)?.checked_add((digit - b'0').into());
    let digits = whole.bytes().chain(places.bytes()).try_fold(0, push)?;
    let ten = exponent.or((!needs_exponent).then_some(0))? - places.len() as i32;
    (digits > 0 && ten.abs() <= 300).then_some(Multiplier { digits, ten: ten as i16 })
}

fn link(cursor: &mut Cursor<'_>) -> Option<Link> {
    match cursor.rest().as_bytes() {
        [] | [b')', ..] => None,
        _ => any_link(cursor),
    }
}

#[inline(never)]
fn any_link(cursor: &mut Cursor<'_>) -> Option<Link> {
    if cursor.attempt(|cursor| (cursor.eat(".") && starts(*cursor)).then_some(())).is_some() {
        return Some(Link::Dot);
    }
    // A full stop that no unit follows at once ends an abbreviation: `5 ft. 11 in.`
    cursor.attempt(|cursor| (cursor.eat(".") && !cursor.sees_digit()).then_some(()));
    cursor.attempt(|cursor| {
        if cursor.eat("-") {
            return starts(*cursor).then_some(Link::Beside);
        }
        cursor.spaces();
        let link = if cursor.eat_one(is_slash) {
            Link::Slash
        } else if cursor.eat_word(&["per"]) {
            Link::Per
        } else if cursor.eat_one(is_times) || cursor.eat_word(&["times"]) {
            Link::Times
        } else {
            return (starts(*cursor) && !cursor.clone().eat_word(&["and"])).then_some(Link::Beside);
        };
        cursor.spaces();
        Some(link)
    })
}

/// `√`, `sqrt`, `square`, `cubic` or `reciprocal`
fn leading_power(cursor: &mut Cursor<'_>) -> Option<Exponent> {
    let twelfths = match cursor.peek()? {
        '√' if cursor.eat("√") => 6,
        's' | 'S' if cursor.eat_word(&["sqrt"]) => 6,
        's' | 'S' if cursor.eat_word(&["square", "sq"]) => 24,
        'c' | 'C' if cursor.eat_word(&["cubic", "cu"]) => 36,
        'r' | 'R' | 'i' | 'I' if cursor.eat_word(&["reciprocal", "inverse"]) => -12,
        _ => return None,
    };
    cursor.eat_one(|c| matches!(c, '.' | '-'));
    cursor.spaces();
    starts(*cursor).then_some(Exponent { twelfths })
}

fn may_start_power(c: char) -> bool {
    !matches!(c, '/' | ')') && (c.is_ascii() || is_superscript(c) || is_space(c) || is_minus(c))
}

/// The digits of `s2` or `s-2`. Those of `1h30min` or `5ft1.5in` start the next part of a sum, if the
/// text may be one.
fn bare_power(cursor: &mut Cursor<'_>, may_be_sum: bool) -> Option<i32> {
    let is_signed = !cursor.sees_digit();
    let is_plus = cursor.sees(|c| c == '+');
    let power = cursor.integer()?;
    let mut ahead = *cursor;
    let goes_on = ahead.eat_one(|c| matches!(c, '.' | '/')) && ahead.sees_digit()
        || may_be_sum && word::starts(*cursor);
    (!is_plus && (is_signed || !goes_on)).then_some(power)
}

/// `squared`, `cubed` or `to the fourth power`
fn trailing_power(cursor: &mut Cursor<'_>) -> Option<i32> {
    cursor.spaces().then_some(())?;
    if cursor.eat_word(&["squared"]) {
        return Some(2);
    }
    if cursor.eat_word(&["cubed"]) {
        return Some(3);
    }
    cursor.eat_word(&["to"]).then_some(())?;
    let mut next = |word: &str| {
        cursor.attempt(|cursor| (cursor.spaces() && cursor.eat_word(&[word])).then_some(()))
    };
    next("the")?;
    let place = ORDINALS.iter().position(|ordinal| next(ordinal).is_some())?;
    next("power");
    Some(place as i32 + 2)
}
