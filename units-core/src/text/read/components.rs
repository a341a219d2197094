//! A vector or a tensor: its components in brackets, and then one unit.

use crate::engine::value::{Shape, Value};
use crate::number::primitive::Primitive;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::numeral::Numeral;
use crate::text::read::sum::{Target, unit_after_number};
use crate::text::read::total::Total;
use crate::text::read::unit::Place;
use crate::text::read::vocabulary::Vocabulary;

/// `[1, 2, 3] m` or `[[1, 0], [0, 1]] Pa`
pub(super) fn read_components<K, V: Value<K, Component: Primitive>>(
    text: &str,
    vocabulary: Vocabulary<'_>,
    target: &Target,
) -> Result<V, ParseError> {
    let (depth, width, count) = match V::__SHAPE {
        Shape::Square(width) => (2, width, width * width),
        Shape::Row(width) => (1, width, width),
        Shape::Single => (0, 1, 1),
    };
    let mut cursor = Cursor::start(text, MAX_LENGTH.saturating_mul(count.max(1)))?;
    let marks = |cursor: &mut Cursor<'_>, marks: &[(&str, &'static str)]| {
        marks.iter().try_for_each(|&(mark, expected)| {
            cursor.spaces();
            if cursor.eat(mark) { Ok(()) } else { cursor.expected(expected) }
        })
    };
    let open = ("[", "`[`");
    let close = ("]", "`]` after the last component");
    let comma = (",", "`,` and another component");
    // The unit comes last, so the numbers are read twice: to find it, and then to convert them.
    let next = |cursor: &mut Cursor<'_>, index: usize| {
        match index {
            0 => marks(cursor, &[open; 2][..depth]),
            _ if index % width == 0 => marks(cursor, &[close, comma, open]),
            _ => marks(cursor, &[comma]),
        }
        .map(|()| cursor.spaces())
    };
    let mut again = cursor;
    for index in 0..count.max(1) {
        next(&mut cursor, index)?;
        if index < count {
            Numeral::read(&mut cursor, false)?;
        }
    }
    marks(&mut cursor, &[close; 2][..depth])?;
    let (unit, span) = unit_after_number(
        &mut cursor,
        vocabulary,
        Some(&target.measurand.dimension),
        Place::AfterNumber,
    )?;
    if !cursor.is_done() {
        return cursor.expected("the end");
    }
    target.check(&unit, span)?;

    let mut index = 0;
    let mut result = Ok(());
    let value = V::__build(|| {
        let component = next(&mut again, index).and_then(|_| {
            let start = again.position;
            let number = Numeral::read(&mut again, false)?;
            let mut total = Total::new(None);
            let sum = total.add(number, &unit).and_then(|()| total.finish());
            sum.or_else(|error| fail(start..again.position, Problem::Value(error)))
        });
        index += 1;
        component.unwrap_or_else(|error| {
            result = result.clone().and(Err(error));
            V::Component::default()
        })
    });
    result.map(|()| value)
}
