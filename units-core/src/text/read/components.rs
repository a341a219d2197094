//! A vector or a tensor: its components in brackets, and then one unit.

use crate::dynamic::measure::Measure;
use crate::engine::value::{Shape, Value};
use crate::number::digits::FromDigits;
use crate::number::recode::decode;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::numeral::Numeral;
use crate::text::read::sum::unit_after_number;
use crate::text::read::target::Target;
use crate::text::read::total::Counter;
use crate::text::read::unit::Place;
use crate::text::read::vocabulary::Vocabulary;

/// A sign between the numbers, and what an error calls it.
type Mark = (u8, &'static str);

const OPEN: Mark = (b'[', "`[`");
const CLOSE: Mark = (b']', "`]` after the last component");
const COMMA: Mark = (b',', "`,` and another component");

/// `[1, 2, 3] m` or `[[1, 0], [0, 1]] Pa`
pub(super) fn read_components<K, V: Value<K, Component: FromDigits>>(
    text: &str,
    vocabulary: Vocabulary<'_>,
    target: &Target,
) -> Result<V, ParseError> {
    let mut list = List::start(text, V::__SHAPE)?;
    // The unit comes last, but is read first, so that each number is converted as it is met. An
    // error in the list comes before one in the unit, and that before a number that does not fit.
    let unit = list.unit(vocabulary, target);
    let counter = unit.as_ref().ok().map(Counter::of);
    let mut malformed = None;
    let mut unfit = None;
    let value = V::__build(|| {
        let number = match malformed {
            None => list.next().map_err(|error| malformed = Some(error)).ok(),
            Some(_) => None,
        };
        let component = number.zip(counter.as_ref()).and_then(|((number, start), counter)| {
            let span = start..list.cursor.position;
            counter.stored(number).map_err(|error| unfit.get_or_insert((span, error))).ok()
        });
        component.unwrap_or_else(|| decode(Default::default()).expect("every number holds zero"))
    });
    malformed.map_or_else(|| list.close(), Err)?;
    unit?;
    unfit.map_or(Ok(value), |(span, error)| fail(span, Problem::Value(error)))
}

/// The numbers in brackets.
struct List<'a> {
    cursor: Cursor<'a>,
    /// How many brackets are around a number.
    depth: usize,
    width: usize,
    /// How many numbers of this row were read, unless the list is yet to be opened.
    column: Option<usize>,
}

impl<'a> List<'a> {
    fn start(text: &'a str, shape: Shape) -> Result<Self, ParseError> {
        let (depth, width, count) = match shape {
            Shape::Square(width) => (2, width, width * width),
            Shape::Row(width) => (1, width, width),
            Shape::Single => (0, 1, 1),
        };
        let cursor = Cursor::start(text, MAX_LENGTH.saturating_mul(count.max(1)))?;
        Ok(Self { cursor, depth, width, column: None })
    }

    /// The unit after the bracket that ends a well-formed list.
    fn unit(&self, vocabulary: Vocabulary<'_>, target: &Target) -> Result<Measure, ParseError> {
        let text = self.cursor.text;
        let inner_brackets = if self.depth == 2 { self.width.max(1) } else { 0 };
        let last = text.match_indices(']').nth(inner_brackets);
        let mut cursor = Cursor { text, position: last.map_or(text.len(), |(at, _)| at + 1) };
        let expected = Some(&target.measurand.dimension);
        let (unit, span) =
            unit_after_number(&mut cursor, vocabulary, expected, Place::AfterNumber)?;
        if !cursor.is_done() {
            return cursor.expected("the end");
        }
        target.check(&unit, span)?;
        Ok(unit)
    }

    /// The next number, and where it starts.
    #[inline(always)]
    fn next(&mut self) -> Result<(Numeral<'a>, usize), ParseError> {
        match &mut self.column {
            Some(column) if *column < self.width => {
                *column += 1;
                self.mark(COMMA)?;
            }
            _ => self.open_row()?,
        }
        self.cursor.spaces();
        let start = self.cursor.position;
        Ok((Numeral::read(&mut self.cursor, false)?, start))
    }

    fn open_row(&mut self) -> Result<(), ParseError> {
        match self.column.replace(1) {
            None => self.marks(&[OPEN; 2][..self.depth]),
            Some(_) => self.marks(&[CLOSE, COMMA, OPEN]),
        }
    }

    fn close(&mut self) -> Result<(), ParseError> {
        if self.column.is_none() {
            self.open_row()?;
        }
        self.marks(&[CLOSE; 2][..self.depth])
    }

    fn marks(&mut self, marks: &[Mark]) -> Result<(), ParseError> {
        marks.iter().try_for_each(|&mark| self.mark(mark))
    }

    #[inline(always)]
    fn mark(&mut self, (sign, name): Mark) -> Result<(), ParseError> {
        self.cursor.spaces();
        if self.cursor.eat_one(|c| c == char::from(sign)) {
            Ok(())
        } else {
            self.cursor.expected(name)
        }
    }
}
