//! The layout of a value with its unit.

use crate::engine::value::{Shape, Value};
use crate::text::write::buffer::Buffer;
use crate::text::write::number::{Flags, Notation};
use crate::text::write::padding::padded;
use crate::text::write::unit::{Style, Terms, write_suffix};
use core::fmt::{self, Alignment, Write};

/// Writes a value and its unit, with the formatter's options. With `long`, the unit is in words.
pub(crate) fn write_quantity<K, V: Value<K>>(
    f: &mut fmt::Formatter<'_>,
    value: &V,
    notation: Notation<V::Component>,
    unit: &dyn Terms,
    long: bool,
) -> fmt::Result {
    let flags = Flags { plus: f.sign_plus(), precision: f.precision() };
    let style = Style::of(f);
    padded(f, Alignment::Right, &|out| {
        write_components(out, value, notation, flags)?;
        if !long {
            return write_suffix(out, unit, style);
        }
        let mut number = Buffer::<2>::new();
        let one = write_components(&mut number, value, notation, flags).is_ok()
            && number.as_str().trim_start_matches(['+', '-']) == "1";
        write_suffix(out, unit, Style::Long { plural: !one })
    })
}

fn write_components<K, V: Value<K>>(
    out: &mut dyn Write,
    value: &V,
    notation: Notation<V::Component>,
    flags: Flags,
) -> fmt::Result {
    let (open, close, width) = match V::__SHAPE {
        Shape::Single => ("", "", 1),
        Shape::Row(length) => ("[", "]", length),
        Shape::Square(length) => ("[[", "]]", length),
    };
    let mut result = out.write_str(open);
    let mut index = 0;
    value.clone().__each(|component| {
        let between = if index == 0 {
            ""
        } else if index % width == 0 {
            "], ["
        } else {
            ", "
        };
        result = result
            .and_then(|()| out.write_str(between))
            .and_then(|()| notation(out, &component, flags));
        index += 1;
        component
    });
    result.and_then(|()| out.write_str(close))
}
