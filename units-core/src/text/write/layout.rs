//! The layout of a value with its unit.

use crate::engine::value::{Shape, Value};
use crate::text::write::buffer::Buffer;
use crate::text::write::number::{Flags, Notation};
use crate::text::write::padding::{Sink, padded, write_unless_empty};
use crate::text::write::unit::{Style, Terms, write_suffix};
use core::fmt::{self, Alignment, Write};

/// Writes the number of a quantity, or all the components of one.
pub(crate) type Numeral<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// Writes a value and its unit, with the formatter's options. With `long`, the unit is in words.
pub(crate) fn write_quantity<K, V: Value<K>>(
    f: &mut fmt::Formatter<'_>,
    value: &V,
    notation: Notation<V::Component>,
    unit: &dyn Terms,
    long: bool,
) -> fmt::Result {
    let flags = Flags::of(f);
    let component = |out: &mut dyn Write, number: &V::Component| notation(out, number, flags);
    write_padded(f, &|out| write_components(out, value, component), unit, long)
}

/// Writes a numeral and its unit, with the formatter's width and style.
pub(crate) fn write_padded(
    f: &mut fmt::Formatter<'_>,
    numeral: Numeral<'_>,
    unit: &dyn Terms,
    long: bool,
) -> fmt::Result {
    let style = Style::of(f);
    padded(f, Alignment::Right, &|out| write_with_unit(out, numeral, unit, style, long))
}

pub(super) fn write_with_unit(
    out: &mut dyn Write,
    numeral: Numeral<'_>,
    unit: &dyn Terms,
    short: Style,
    long: bool,
) -> fmt::Result {
    if !long {
        return numeral(out).and_then(|()| write_suffix(out, unit, short));
    }
    let mut start = Buffer::<2>::new();
    let mut is_short = true;
    numeral(&mut Sink(|text: &str| {
        is_short &= start.write_str(text).is_ok();
        out.write_str(text)
    }))?;
    let is_one = is_short && start.as_str().trim_start_matches(['+', '-']) == "1";
    write_suffix(out, unit, Style::Long { plural: !is_one })
}

pub(super) fn write_components<K, V: Value<K>>(
    out: &mut dyn Write,
    value: &V,
    component: impl Fn(&mut dyn Write, &V::Component) -> fmt::Result,
) -> fmt::Result {
    let (open, close, width) = match V::__SHAPE {
        Shape::Single => ("", "", 1),
        Shape::Row(length) => ("[", "]", length),
        Shape::Square(length) => ("[[", "]]", length),
    };
    let mut result = write_unless_empty(out, open);
    let mut index = 0;
    value.__each_pair(value, |number, _| {
        let between = if index == 0 {
            ""
        } else if index % width == 0 {
            "], ["
        } else {
            ", "
        };
        result = result
            .and_then(|()| write_unless_empty(out, between))
            .and_then(|()| component(out, number));
        index += 1;
    });
    result.and_then(|()| write_unless_empty(out, close))
}
