//! Numbers as text, and the layout of a number with its unit.

use super::print::{Style, Terms, write_suffix};
use crate::character::Shape;
use crate::number::{FloatValue, is_near, map_float};
use crate::{Number, Value};
use core::fmt::{self, Alignment, Write};
use core::str::FromStr;

/// Text on the stack. Writing past its end is an error.
#[derive(Clone, Copy)]
pub(crate) struct Buffer<const N: usize> {
    bytes: [u8; N],
    length: u16,
}

impl<const N: usize> Buffer<N> {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; N], length: 0 }
    }

    pub(crate) fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.length.into()]).unwrap_or_default()
    }
}

impl<const N: usize> Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let start = usize::from(self.length);
        self.bytes
            .get_mut(start..start + text.len())
            .ok_or(fmt::Error)?
            .copy_from_slice(text.as_bytes());
        self.length += text.len() as u16;
        Ok(())
    }
}

/// Passes text to a function.
struct Sink<F>(F);

impl<F: FnMut(&str) -> fmt::Result> Write for Sink<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0(text)
    }
}

/// Applies width, fill and alignment to all that `body` writes. It runs twice, once to be measured,
/// so that nothing is allocated.
pub(crate) fn padded(
    f: &mut fmt::Formatter<'_>,
    default: Alignment,
    body: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let Some(mut spare) = f.width() else { return body(f) };
    body(&mut Sink(|text: &str| {
        spare = spare.saturating_sub(text.chars().count());
        Ok(())
    }))?;
    if f.sign_aware_zero_pad() {
        // Zeros go before the first digit; text that has none there, such as NaN, gets spaces.
        return body(&mut Sink(|text: &str| {
            for c in text.chars() {
                if !matches!(c, '+' | '-' | '[') {
                    let fill = if c.is_ascii_digit() { '0' } else { ' ' };
                    (0..core::mem::take(&mut spare)).try_for_each(|_| f.write_char(fill))?;
                }
                f.write_char(c)?;
            }
            Ok(())
        }));
    }
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    body(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// The options of a format string that belong to the number.
#[derive(Clone, Copy)]
pub(crate) struct Flags {
    plus: bool,
    precision: Option<usize>,
}

/// Writes one number in one of `fmt`'s styles.
pub(crate) type Notation<T> = fn(&mut dyn Write, &T, Flags) -> fmt::Result;

macro_rules! notations {
    ($($name:ident $trait:ident $plain:literal $plus:literal $precise:literal $both:literal;)*) => {$(
        pub(crate) fn $name<T: fmt::$trait>(out: &mut dyn Write, value: &T, flags: Flags) -> fmt::Result {
            match (flags.plus, flags.precision) {
                (false, None) => write!(out, $plain, value),
                (true, None) => write!(out, $plus, value),
                (false, Some(places)) => write!(out, $precise, places, value),
                (true, Some(places)) => write!(out, $both, places, value),
            }
        }
    )*};
}

notations! {
    positional Display "{}" "{:+}" "{:.*}" "{:+.*}";
    lower_exp LowerExp "{:e}" "{:+e}" "{:.*e}" "{:+.*e}";
    upper_exp UpperExp "{:E}" "{:+E}" "{:.*E}" "{:+.*E}";
    debug Debug "{:?}" "{:+?}" "{:.*?}" "{:+.*?}";
}

/// As `Display`, but with an exponent for a float that would be a long row of zeros.
pub(crate) fn display<T: Number + fmt::Display>(
    out: &mut dyn Write,
    value: &T,
    flags: Flags,
) -> fmt::Result {
    match value.__float().filter(|_| flags.precision.is_none()) {
        Some(FloatValue::F32(x)) if x != 0.0 && !(1e-6..1e12).contains(&x.abs()) => {
            lower_exp(out, &x, flags)
        }
        Some(FloatValue::F64(x)) if x != 0.0 && !(1e-6..1e12).contains(&x.abs()) => {
            lower_exp(out, &x, flags)
        }
        _ => positional(out, value, flags),
    }
}

/// Writes a value and its unit, with the formatter's options. With `long`, the unit is in words.
pub(crate) fn quantity<K, V: Value<K>>(
    f: &mut fmt::Formatter<'_>,
    value: &V,
    notation: Notation<V::Component>,
    unit: &dyn Terms,
    long: bool,
) -> fmt::Result {
    let flags = Flags { plus: f.sign_plus(), precision: f.precision() };
    let style = Style::of(f);
    padded(f, Alignment::Right, &|out| {
        components(out, value, notation, flags)?;
        if !long {
            return write_suffix(out, unit, style);
        }
        let mut number = Buffer::<2>::new();
        let one = components(&mut number, value, notation, flags).is_ok()
            && number.as_str().trim_start_matches(['+', '-']) == "1";
        write_suffix(out, unit, Style::Long { plural: !one })
    })
}

fn components<K, V: Value<K>>(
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
    let (mut result, mut at) = (out.write_str(open), 0);
    value.clone().__each(|component| {
        let between = if at == 0 {
            ""
        } else if at % width == 0 {
            "], ["
        } else {
            ", "
        };
        result = result
            .and_then(|()| out.write_str(between))
            .and_then(|()| notation(out, &component, flags));
        at += 1;
        component
    });
    result.and_then(|()| out.write_str(close))
}

/// The float with the shortest decimal that `store` takes to within 2 ulp of `stored`. `converted`
/// is `stored` in the unit, with the conversion's rounding in its last digits.
pub(crate) fn shortest<T: Number>(converted: T, stored: &T, store: impl Fn(T) -> T) -> T {
    fn cut<F: fmt::LowerExp + FromStr + Default + Copy>(value: F, digits: usize) -> F {
        let Some(places) = digits.checked_sub(1) else { return F::default() };
        let mut text = Buffer::<32>::new();
        write!(text, "{value:.places$e}")
            .ok()
            .and_then(|()| text.as_str().parse().ok())
            .unwrap_or(value)
    }
    // No digits at all is a zero, which the reading on a scale may be.
    let is_zero = converted.__float().is_some_and(|float| float.to_f64() == 0.0);
    (usize::from(is_zero)..=17)
        .map_while(|digits| map_float(&converted, |x| cut(x, digits), |x| cut(x, digits)))
        .find(|candidate| is_near(&store(candidate.clone()), stored))
        .unwrap_or(converted)
}
